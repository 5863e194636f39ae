#include "core/table/detail/workbook/typed_cells.h"

#include "core/table/detail/number_text.h"

#include <QDate>

#include <cmath>

namespace pricelot::detail {
namespace {

TypedCell typedLosslessly(std::string_view cell, DecimalMark mark) {
    // A spreadsheet would show a longer number, such as a bar code, with an exponent.
    constexpr double longestShown = 1e11;
    const bool isPercentage = cell.ends_with('%');
    const std::string_view digits = cell.substr(0, cell.size() - static_cast<std::size_t>(isPercentage));
    if (const std::optional<double> value = parseNumber(digits, mark); value && std::abs(*value) < longestShown) {
        std::string shortest = numberText(*value, mark);
        const char point = mark == DecimalMark::Point ? '.' : ',';
        if (digits.size() > shortest.size() && shortest.find(point) == std::string::npos) {
            shortest += point;
        }
        // 4.50 is a number, but 0017 and 1e5 are codes.
        if (digits.starts_with(shortest) && digits.find_first_not_of('0', shortest.size()) == std::string_view::npos &&
            digits.find('e') == std::string_view::npos) {
            if (isPercentage) {
                return TypedCell{TypedCell::Kind::Percentage, {}, withPointMoved(*value, -2)};
            }
            return TypedCell{TypedCell::Kind::Number, {}, *value};
        }
    }
    if (cell.size() == 10 && cell[4] == '-' && cell[7] == '-') {
        if (const QDate date = QDate::fromString(QString::fromUtf8(cell), Qt::ISODate); date.year() > 1900) {
            return {TypedCell::Kind::Date, {}, static_cast<double>(QDate(1899, 12, 30).daysTo(date))};
        }
    }
    return {TypedCell::Kind::Text, cell};
}

} // namespace

void TypedRows::number(double value) {
    if (std::isfinite(value)) {
        TypedCell{TypedCell::Kind::Number, {}, value}.appendTo(out_);
    } else {
        text(numberText(value, DecimalMark::Point));
    }
}

void TypedRows::carried(std::string_view cell, DecimalMark mark) { typedLosslessly(cell, mark).appendTo(out_); }

} // namespace pricelot::detail
