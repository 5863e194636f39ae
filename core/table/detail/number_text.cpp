#include "core/table/detail/number_text.h"

#include "core/table/detail/text.h"
#include "core/table/detail/words.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace pricelot::detail {

NumberAndWords splitAfterNumber(std::string_view cell) {
    const bool isAscii = std::ranges::all_of(cell, [](char each) { return static_cast<unsigned char>(each) < 0x80; });
    const std::string text = isAscii ? std::string(cell) : withPlainDigits(cell);
    std::size_t end = std::min(text.find_first_of("0123456789"), text.size());
    for (std::size_t next = end; next != std::string::npos; next = text.find_first_of("0123456789", end)) {
        constexpr auto joints =
            std::to_array<std::string_view>({"", ".", ",", "'", "’", "e", "e-", "e+", "E", "E-", "E+"});
        if (next == text.size() ||
            std::ranges::count(joints, trimmed(std::string_view(text).substr(end, next - end))) == 0) {
            break;
        }
        end = next + 1;
    }
    return {text.substr(0, end), std::string(trimmed(std::string_view(text).substr(end)))};
}

std::string restyled(std::string_view cell, DecimalMark from, DecimalMark to) {
    if (const std::optional<double> value = parseNumber(cell, from)) {
        return numberText(*value, to);
    }
    const NumberAndWords parts = splitAfterNumber(cell);
    const std::optional<double> value = parseNumber(parts.number, from);
    if (from == to || !value || !onlyUnitIn(parts.words)) {
        return std::string(cell);
    }
    return numberText(*value, to) + (parts.words.starts_with('%') ? "" : " ") + parts.words;
}

double withPointMoved(double value, int places) {
    if (!std::isfinite(value)) {
        return value;
    }
    std::array<char, 32> buffer{};
    std::string text(buffer.data(),
                     std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::scientific).ptr);
    const std::size_t exponent = text.find('e') + 1;
    text = text.substr(0, exponent) + std::to_string(std::stoi(text.substr(exponent)) + places);
    double moved = value * std::pow(10.0, places);
    std::from_chars(text.data(), text.data() + text.size(), moved);
    return moved;
}

} // namespace pricelot::detail
