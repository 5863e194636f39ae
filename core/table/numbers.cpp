#include "core/table/numbers.h"

#include "core/model/item.h"
#include "core/model/wording.h"
#include "core/table/detail/number_signs.h"
#include "core/table/detail/text.h"

#include <algorithm>
#include <charconv>

namespace pricelot {
namespace {

using detail::isDigit;
using detail::trimmed;

bool takePrefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text = found ? trimmed(text.substr(prefix.size())) : text;
    return found;
}

/// 1 or −1, or 0 if there is no sign.
int takeSign(std::string_view& text) {
    if (takePrefix(text, "-") || takePrefix(text, "−")) {
        return -1;
    }
    return takePrefix(text, "+") ? 1 : 0;
}

bool meansInfinity(std::string_view text) {
    const auto is = [&](std::string_view word) {
        return std::ranges::equal(text, word, [](char a, char b) { return (a | 0x20) == b; });
    };
    return is("inf") || is("infinity") || text == "∞";
}

std::string_view leadingDigits(std::string_view text) {
    return {text.begin(), std::ranges::find_if_not(text, isDigit)};
}

std::string_view leadingSeparator(std::string_view text, DecimalMark mark) {
    for (const std::string_view separator :
         {mark == DecimalMark::Point ? "," : ".", "'", "’", " ", "\u00A0", "\u202F", "\u2009"}) {
        if (text.starts_with(separator)) {
            return separator;
        }
    }
    return {};
}

/// Moves the whole part to `digits`. Groups have three digits, or two and then three as in India.
bool takeWholePart(std::string_view& text, DecimalMark mark, std::string& digits) {
    digits = leadingDigits(text);
    text.remove_prefix(digits.size());
    const std::string_view separator = leadingSeparator(text, mark);
    if (separator.empty()) {
        return true;
    }
    if (digits.empty() || digits.size() > 3 || digits.front() == '0') {
        return false;
    }
    const bool mayBeIndian = separator == "," && digits.size() < 3;
    std::size_t pairs = 0;
    std::size_t triples = 0;
    while (text.starts_with(separator)) {
        const std::string_view group = leadingDigits(text.substr(separator.size()));
        if (group.size() == 3) {
            ++triples;
        } else if (group.size() == 2 && mayBeIndian && triples == 0) {
            ++pairs;
        } else {
            return false;
        }
        digits += group;
        text.remove_prefix(separator.size() + group.size());
    }
    return pairs == 0 || triples == 1;
}

std::optional<double> parsePlain(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc() && end == text.data() + text.size()) {
        return value;
    }
    return std::nullopt;
}

std::optional<double> parseUnsigned(std::string_view text, DecimalMark mark) {
    std::string plain;
    if (!takeWholePart(text, mark, plain)) {
        return std::nullopt;
    }
    if (text.starts_with(mark == DecimalMark::Point ? '.' : ',')) {
        plain += '.';
        text.remove_prefix(1);
    }
    if (plain.empty() || text.starts_with('.')) {
        return std::nullopt;
    }
    return parsePlain(plain.append(text));
}

} // namespace

std::optional<double> parseNumber(std::string_view text, DecimalMark mark) {
    // Nearly every cell of a large file is this simple.
    if (!text.empty() && isDigit(text.front()) &&
        (mark == DecimalMark::Point || text.find('.') == std::string_view::npos)) {
        if (const std::optional<double> value = parsePlain(text)) {
            return value;
        }
    }
    std::string plain;
    if (std::ranges::any_of(text, [](char each) { return static_cast<unsigned char>(each) >= 0x80; })) {
        plain = detail::withPlainDigits(text);
        text = plain;
    }
    text = trimmed(text);
    int sign = 0;
    if (text.size() > 2 && text.starts_with('(') && text.ends_with(')')) {
        sign = -1; // as accountants write it
        text = trimmed(text.substr(1, text.size() - 2));
    }
    sign = sign != 0 ? sign : takeSign(text);
    if (!text.empty() && !(isDigit(text.front()) && isDigit(text.back())) && !detail::takeCurrency(text).empty() &&
        sign == 0) {
        sign = takeSign(text);
    }
    const std::optional<double> size = meansInfinity(text) ? infinity : parseUnsigned(text, mark);
    return size && sign < 0 ? -*size : size;
}

std::optional<double> parseTypedNumber(std::string_view text, DecimalMark preferred) {
    const std::optional<double> value = parseNumber(text, preferred);
    if (value) {
        return value;
    }
    return parseNumber(text, preferred == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point);
}

std::string numberText(double value, DecimalMark mark) {
    std::string text;
    appendNumberText(text, value, mark);
    return text;
}

void appendNumberText(std::string& out, double value, DecimalMark mark) {
    const auto start = static_cast<std::ptrdiff_t>(out.size());
    appendExactText(out, value);
    if (mark == DecimalMark::Comma) {
        std::replace(out.begin() + start, out.end(), '.', ',');
    }
}

} // namespace pricelot
