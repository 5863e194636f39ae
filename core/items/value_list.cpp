#include "core/items/value_list.h"

#include "core/studies/sweep.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QLocale>

namespace pricelot {
namespace {

std::vector<double> numbersBetween(char separator, std::string_view text, DecimalMark mark) {
    std::vector<double> numbers;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        const std::string_view part = detail::trimmed(text.substr(start, end - start));
        const std::optional<double> number = parseNumber(part, mark);
        // The "000" of "1,000" is a thousands group, and a space hides two numbers in one.
        const bool isMisleading =
            (part.size() > 1 && part[0] == '0' && detail::isDigit(part[1])) || part.find(' ') != std::string_view::npos;
        if (!number || isMisleading) {
            const std::string fault = part.empty() ? detail::say("a value is empty")
                                                   : detail::say("%1 is not a number", detail::inQuotes(part));
            throw SheetError(detail::say("%1; give a list such as %2 or a range from:to:count", fault,
                                         valuesText({1, 1.5, 2}, mark)));
        }
        numbers.push_back(*number);
        start = end + 1;
    }
    return numbers;
}

} // namespace

std::vector<double> parseValues(std::string_view text, DecimalMark mark, std::size_t most) {
    const auto limit = [&](double count) {
        if (count > static_cast<double>(most)) {
            throw SheetError(detail::say("that is more than %1 points, which is the limit", countInWords(most)));
        }
    };
    if (text.find(':') == std::string_view::npos) {
        const bool usesSemicolons = mark == DecimalMark::Comma || text.find(';') != std::string_view::npos;
        std::vector<double> values = numbersBetween(usesSemicolons ? ';' : ',', text, mark);
        limit(static_cast<double>(values.size()));
        return values;
    }
    const std::vector<double> parts = numbersBetween(':', text, mark);
    if (parts.size() != 3 || !std::isfinite(parts[1] - parts[0])) {
        throw SheetError(detail::say("a range is three finite numbers, from:to:count"));
    }
    const double count = parts[2];
    if (count != std::floor(count) || count < (parts[0] == parts[1] ? 1 : 2)) {
        throw SheetError(detail::say("the count of a range from:to:count must be a whole number, at least 2"));
    }
    limit(count);
    return evenSteps({parts[0], parts[1]}, static_cast<std::size_t>(count));
}

std::string valuesText(const std::vector<double>& values, DecimalMark mark) {
    if (values.size() > 6 && values == evenSteps({values.front(), values.back()}, values.size())) {
        return numberText(values.front(), mark) + ":" + numberText(values.back(), mark) + ":" +
               std::to_string(values.size());
    }
    std::string text;
    for (const double value : values) {
        if (!text.empty()) {
            text += mark == DecimalMark::Point ? ", " : "; ";
        }
        text += numberText(value, mark);
    }
    return text;
}

std::string countInWords(std::size_t count) {
    return QLocale(QLocale::English).toString(qulonglong{count}).toStdString();
}

} // namespace pricelot
