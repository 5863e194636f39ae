#include "core/lists/detail/list_cells.h"

#include "core/table/date_text.h"
#include "core/table/detail/glossary.h"
#include "core/table/detail/text.h"
#include "core/table/numbers.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace pricelot::detail {
namespace {

bool isOneOf(std::string_view word, std::string_view list) { return std::ranges::count(partsOf(list, " "), word) > 0; }

} // namespace

std::vector<std::string_view> partsOf(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(separators), text.size());
        if (const std::string_view part = trimmed(text.substr(0, end)); !part.empty()) {
            parts.push_back(part);
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return parts;
}

std::string withOptions(std::string_view name, std::span<const std::string_view> options) {
    std::string text(trimmed(name));
    std::string_view separator = text.empty() ? "" : " - ";
    for (const std::string_view option : options) {
        if (!trimmed(option).empty() && keyOf(option) != "defaulttitle" && keyOf(option) != "regular") {
            text.append(std::exchange(separator, " / ")).append(trimmed(option));
        }
    }
    return text;
}

bool allowsFractions(std::string_view unit) {
    std::string word = keyOf(plainLetters(unit));
    if (word.size() > 2 && word.ends_with('s')) {
        word.pop_back();
    }
    return isOneOf(word,
                   "kg kilo kilogram kilogramme kilogramm kilogramo g gr gram gramme gramm gramo mg t ton tonne lb "
                   "pound oz ounce l lt ltr litre liter litro ml cl dl hl gal gallon "
                   "floz pint qt m metre meter metro lfm cm mm ft foot feet yd yard inch inche m2 m3 sqm sqft qm");
}

std::optional<double> unitsInPack(std::string_view unit) {
    const std::string words = plainLetters(trimmed(unit));
    // The count comes before a size, as in "6 x 750 ml".
    static const QRegularExpression times(R"((\d+)\s*[x×*]\s*\d)");
    static const QRegularExpression lone(R"(^\D*(\d+(?:[.,]\d{1,2})?)\D*$)");
    for (const QRegularExpression& pattern : {times, lone}) {
        if (const QRegularExpressionMatch match = pattern.match(QString::fromStdString(words)); match.hasMatch()) {
            const double count =
                match.captured(1).replace(',', '.').toDouble() * (words.find("doz") == std::string::npos ? 1 : 12);
            return count > 0 ? std::optional(count) : std::nullopt;
        }
    }
    const std::string word = keyOf(words);
    if (isOneOf(word, "dozen dozens doz dz dutzend docena douzaine")) {
        return 12;
    }
    if (isOneOf(word, "unit units unit(s) each ea pc pcs piece pieces item single stuck stk st unite unites unidad "
                      "unidades ud uds pieza pza") ||
        allowsFractions(word)) {
        return 1;
    }
    return std::nullopt;
}

std::optional<std::bitset<7>> weekdaysIn(std::string_view text) {
    static const QRegularExpression through(R"(\s*(-|–|\b(to|through|bis|a|au)\b)\s*)");
    const std::string plain =
        QString::fromStdString(plainLetters(text)).replace(through, "-").remove('.').toStdString();
    if (isOneOf(keyOf(plain), "daily everyday any taglich diario touslesjours")) {
        return std::bitset<7>().set();
    }
    if (isOneOf(keyOf(plain), "weekdays werktags")) {
        return 0b0011111;
    }
    std::bitset<7> days;
    for (const std::string_view part : partsOf(plain, " ,;/&+|")) {
        if (isOneOf(part, "and und y et every")) {
            continue;
        }
        const std::size_t dash = part.find('-');
        const std::optional<std::size_t> first = weekdayNamed(part.substr(0, dash));
        const std::optional<std::size_t> last = weekdayNamed(part.substr(dash + 1));
        if (!first || !last) {
            return std::nullopt;
        }
        for (std::size_t day = *first; day <= *last + (*last < *first ? 7 : 0); ++day) {
            days.set(day % 7);
        }
    }
    return days.any() ? std::optional(days) : std::nullopt;
}

std::optional<std::vector<double>> markdownStepsIn(std::string_view text) {
    std::vector<double> steps;
    // With other separators, a comma between digits is a decimal one.
    const bool hasDecimalCommas = text.find_first_of(";/|") != std::string_view::npos || text.starts_with("0,");
    for (const std::string_view part : partsOf(text, hasDecimalCommas ? " ;/|%" : " ,%")) {
        if (part != "and" && part != ",") {
            steps.push_back(parseTypedNumber(part, DecimalMark::Point).value_or(-1));
        }
    }
    std::ranges::sort(steps);
    if (steps.empty() || steps.front() <= 0 || steps.back() >= 100) {
        return std::nullopt;
    }
    if (steps.back() >= 1 || text.find('%') != std::string_view::npos) {
        std::ranges::for_each(steps, [](double& step) { step /= 100; });
    }
    return steps;
}

DateOrder dateOrderOf(std::span<const std::string_view> cells, std::string_view header,
                      std::optional<DateOrder> chosen) {
    if (chosen) {
        return *chosen;
    }
    int dayFirstBy = 0;
    std::string_view inDoubt;
    for (const std::string_view cell : cells) {
        const std::optional<Day> dayFirst = parseDay(cell, DateOrder::DayFirst);
        const std::optional<Day> monthFirst = parseDay(cell, DateOrder::MonthFirst);
        dayFirstBy += static_cast<int>(dayFirst.has_value()) - static_cast<int>(monthFirst.has_value());
        // Nobody writes the month first between dots.
        if (dayFirst && monthFirst && dayFirst != monthFirst && inDoubt.empty() &&
            cell.find('.') == std::string_view::npos) {
            inDoubt = cell;
        }
    }
    if (dayFirstBy == 0 && !inDoubt.empty()) {
        throw SheetError({say("%1 has dates such as %2, in which the day or the month may come first", inQuotes(header),
                              inQuotes(inDoubt)),
                          "say which with --date-order day-first or --date-order month-first"},
                         Remedy::DateOrder);
    }
    return dayFirstBy < 0 ? DateOrder::MonthFirst : DateOrder::DayFirst;
}

} // namespace pricelot::detail
