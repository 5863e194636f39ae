#include "core/sales/detail/cells.h"

#include "core/sales/detail/columns/headers.h"
#include "core/table/detail/text.h"

#include <QString>

namespace pricelot::detail {
namespace {

bool hasLetters(std::string_view text, std::string_view lowerCase) {
    return !std::ranges::search(text, lowerCase, [](char a, char b) { return (a | 0x20) == b; }).empty();
}

} // namespace

std::optional<double> parseSigned(std::string_view cell, DecimalMark mark) {
    if (const std::optional<double> value = parseNumber(cell, mark)) {
        return value;
    }
    if (cell.starts_with('\'')) {
        return parseNumber(cell.substr(1), mark);
    }
    if (cell.ends_with('-')) {
        if (const std::optional<double> size = parseNumber(cell.substr(0, cell.size() - 1), mark); size >= 0.0) {
            return -*size;
        }
    }
    return std::nullopt;
}

std::optional<double> parseFigure(std::string_view cell, DecimalMark mark) {
    if (cell.ends_with('%')) {
        cell = trimmed(cell.substr(0, cell.size() - 1));
    }
    return parseSigned(cell, mark);
}

std::optional<CountedUnits> parseQuantity(std::string_view cell, DecimalMark mark) {
    if (const std::optional<double> count = parseSigned(cell, mark)) {
        return CountedUnits{*count};
    }
    const std::size_t end = cell.find_first_not_of("0123456789.,- ");
    if (end == std::string_view::npos || std::isalpha(static_cast<unsigned char>(cell[end])) == 0 ||
        std::ranges::any_of(cell.substr(end), isDigit)) {
        return std::nullopt;
    }
    if (const std::optional<double> count = parseSigned(trimmed(cell.substr(0, end)), mark)) {
        return CountedUnits{*count, cell.substr(end)};
    }
    return std::nullopt;
}

std::optional<bool> parseYesOrNo(std::string_view cell, DecimalMark mark) {
    if (const std::optional<double> value = parseTypedNumber(cell, mark)) {
        return *value != 0;
    }
    const Keywords words(cell);
    if (words.has("=y =yes =true =t =x =ja =oui =si =sí =wahr =vrai =j =verdadero =out =oos =outofstock =delivered")) {
        return true;
    }
    const bool isDash = cell.find_first_not_of("-_. ") == std::string_view::npos;
    if (isDash || words.has("=n =no =false =f =nein =non =falsch =faux =falso =none =na =null")) {
        return false;
    }
    return std::nullopt;
}

bool hasCurrencySign(std::string_view cell) {
    return cell.find_first_not_of("0123456789.,-+()' %eE") != std::string_view::npos &&
           Keywords(cell).has("money *usd *eur *gbp *chf *kr *zł *kč *cad *aud");
}

OrderState orderStateOf(std::string_view cell) {
    const Keywords words(cell);
    if (words.has("not partially partial partly")) {
        return OrderState::Sold;
    }
    if (words.has("*cancel void voided *storn *annul *anulad failed declined rejected expired abandoned deleted draft "
                  "quote quotation estimate")) {
        return OrderState::Cancelled;
    }
    if (words.has("refunded returned")) {
        return OrderState::Refunded;
    }
    if (words.has("return refund credit+memo credit+note retoure gutschrift")) {
        return OrderState::Returned;
    }
    return OrderState::Sold;
}

TotalLabel totalLabelOf(std::string_view cell) {
    // Nearly every row ends here, which keeps a large file quick.
    if (!hasLetters(cell, "tota") && !hasLetters(cell, "sum") && !hasLetters(cell, "gesamt")) {
        return TotalLabel::None;
    }
    const Keywords words(cell);
    if (words.has("=total =totals =grandtotal subtotal subtotals sub+total =sum =summe =gesamt =gesamtsumme "
                  "zwischensumme =gesamtergebnis =totale =totaal") ||
        hasLetters(cell.substr(0, 10), "total for ")) {
        return TotalLabel::Certain;
    }
    if (words.has("total totals summe gesamt")) {
        return TotalLabel::Possible;
    }
    return TotalLabel::None;
}

std::string plainName(std::string_view name) {
    return QString::fromUtf8(name).replace(QChar::Nbsp, u' ').normalized(QString::NormalizationForm_C).toStdString();
}

} // namespace pricelot::detail
