#include "core/table/detail/workbook/cell_format.h"

#include "core/model/wording.h"
#include "core/table/detail/number_text.h"
#include "core/table/detail/text.h"
#include "core/table/detail/words.h"

#include <QDate>

#include <algorithm>
#include <cmath>

namespace pricelot::detail {
namespace {

constexpr long long secondsInDay = 86400;

/// The section of a format for positive numbers, taken apart.
struct FormatParts {
    std::string symbols;  ///< Outside quotes and brackets, in lower case.
    std::string pattern;  ///< As shown, with a zero byte for each 0.
    std::string literals; ///< Those after the last digit.
    std::string currency;
    bool isElapsed = false;

    void addLiteral(std::string_view text) {
        pattern += text;
        literals += text;
    }

    void addBracket(std::string_view inside) {
        if (inside.starts_with('$')) {
            currency = inside.substr(1, inside.find('-') - 1);
        } else if (inside.find_first_not_of("hHmMsS") == std::string_view::npos) {
            isElapsed = true;
        }
    }

    void addSymbol(char symbol) {
        symbols += static_cast<char>(std::tolower(static_cast<unsigned char>(symbol)));
        pattern += symbol == '0' ? '\0' : symbol;
        if (symbol == '0' || symbol == '#') {
            literals.clear();
        }
    }
};

FormatParts partsOf(std::string_view code) {
    FormatParts parts;
    for (std::size_t i = 0; i < code.size() && code[i] != ';'; ++i) {
        const auto takeUntil = [&](char closer) {
            const std::size_t start = i + 1;
            i = std::min(code.find(closer, start), code.size());
            return code.substr(start, i - start);
        };
        if (code[i] == '"') {
            parts.addLiteral(takeUntil('"'));
        } else if (code[i] == '[') {
            parts.addBracket(takeUntil(']'));
        } else if (code[i] == '\\') {
            parts.addLiteral(code.substr(++i, 1));
        } else if (code[i] == '_' || code[i] == '*') {
            ++i; // Padding, as wide as the next character.
        } else {
            parts.addSymbol(code[i]);
        }
    }
    return parts;
}

std::string clockText(long long seconds) {
    return QString::asprintf("%02lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60).toStdString();
}

std::string serialDateText(double serial, DateSystem dates) {
    const long long seconds = std::llround(serial * secondsInDay);
    const long long days = seconds / secondsInDay;
    if (days == 0) {
        return clockText(seconds);
    }
    // Excel counts a 29 February 1900 that never was.
    QDate epoch(1899, 12, days < 60 ? 31 : 30);
    if (dates == DateSystem::From1904) {
        epoch = QDate(1904, 1, 1);
    }
    std::string date = epoch.addDays(days).toString(Qt::ISODate).toStdString();
    if (seconds % secondsInDay == 0) {
        return date;
    }
    return date + ' ' + clockText(seconds % secondsInDay);
}

std::string codeText(double value, std::string pattern) {
    std::string digits = std::to_string(std::llround(value));
    for (std::size_t i = pattern.size(), first = pattern.find('\0'); i-- > first;) {
        if (pattern[i] == '\0') {
            const std::size_t kept = i == first || digits.empty() ? 0 : digits.size() - 1;
            pattern.replace(i, 1, digits.empty() ? "0" : digits.substr(kept));
            digits.resize(kept);
        }
    }
    return pattern;
}

} // namespace

CellFormat CellFormat::ofCode(std::string_view code) {
    constexpr std::size_t longestCode = 255;
    FormatParts parts = partsOf(code.substr(0, longestCode));
    const auto hasAny = [&](const char* symbols) { return parts.symbols.find_first_of(symbols) != std::string::npos; };
    if (parts.isElapsed) {
        return {Kind::Duration};
    }
    if (hasAny("dmyhs") && parts.symbols.find("standard") == std::string::npos) {
        return {Kind::Date};
    }
    CellFormat format{.unit = std::string(trimmed(parts.literals)), .currency = parts.currency};
    if (format.currency.empty()) {
        std::string shown = parts.pattern;
        std::erase_if(shown, [](char each) { return std::string_view("\0#,?() ", 7).find(each) != std::string::npos; });
        std::erase(shown, '.');
        format.currency = currencyNamed(shown);
    }
    if (!bearsOnValue(format.unit)) {
        format.unit.clear();
    }
    if (hasAny("%")) {
        format.kind = Kind::Percentage;
    } else if (std::ranges::count(parts.symbols, '0') > 1 && !hasAny(".,#?e/") && format.currency.empty()) {
        return {Kind::Code, parts.pattern};
    }
    return format;
}

CellFormat CellFormat::builtIn(std::size_t id) {
    const auto isIn = [id](std::size_t first, std::size_t last) { return id >= first && id <= last; };
    if (isIn(9, 10)) {
        return {Kind::Percentage};
    }
    if (id == 46) {
        return {Kind::Duration};
    }
    return {isIn(14, 22) || isIn(27, 36) || isIn(45, 47) || isIn(50, 58) ? Kind::Date : Kind::Number};
}

std::string cellTextOf(double value, const CellFormat& format, DateSystem dates) {
    constexpr double lastSerial = 2'950'000;
    const bool isSerial = value >= 0 && value < lastSerial;
    if (format.kind == CellFormat::Kind::Date && isSerial) {
        return serialDateText(value, dates);
    }
    if (format.kind == CellFormat::Kind::Duration && isSerial) {
        return exactText(static_cast<double>(std::llround(value * secondsInDay)) / 3600) + " hours";
    }
    if (format.kind == CellFormat::Kind::Code && value >= 0 && value < 1e18 && value == std::floor(value)) {
        return codeText(value, format.pattern);
    }
    std::string text =
        format.kind == CellFormat::Kind::Percentage ? exactText(withPointMoved(value, 2)) + '%' : exactText(value);
    if (!format.unit.empty()) {
        text += ' ' + format.unit;
    }
    return text;
}

std::string tidyIsoDate(std::string_view text) {
    const std::size_t split = std::min(text.find('T'), text.size());
    std::string date(text.substr(0, split));
    const bool isMidnight = text.find_first_not_of("T0:.Z", split) == std::string_view::npos;
    if (isMidnight) {
        return date;
    }
    return date + ' ' + std::string(text.substr(split + 1, 8));
}

} // namespace pricelot::detail
