#include "core/model/wording.h"

#include <array>
#include <charconv>
#include <cmath>
#include <string_view>

namespace pricelot {

void appendExactText(std::string& out, double value) {
    std::array<char, 48> buffer{};
    const double size = std::abs(value);
    const bool plain = size == 0 || (size >= 1e-5 && size < 1e15);
    const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
    // Adding 0 turns -0 into 0.
    const char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0, format).ptr;
    const std::string_view text(buffer.data(), end);
    const std::size_t plus = plain ? std::string_view::npos : text.find('+');
    out += text.substr(0, plus);
    if (plus != std::string_view::npos) {
        out += text.substr(plus + 1);
    }
}

std::string exactText(double value) {
    std::string text;
    appendExactText(text, value);
    return text;
}

double roundToDigits(double value, int digits) {
    std::array<char, 48> buffer{};
    const char* end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::scientific, digits - 1)
            .ptr;
    std::from_chars(buffer.data(), end, value);
    return value;
}

std::string roundedText(double value) { return exactText(roundToDigits(value, 6)); }

std::string listInWords(std::span<const std::string> parts) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i > 0) {
            text += i + 1 == parts.size() ? " and " : ", ";
        }
        text += parts[i];
    }
    return text;
}

} // namespace pricelot
