#include "core/sheet/detail/number_text.h"

#include "core/sheet/detail/text.h"
#include "core/sheet/detail/words.h"

#include <QString>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace pricelot::detail {
namespace {

// Longer signs come first, so that "US$" is not cut to "US".
constexpr auto currencies = std::to_array<std::string_view>(
    {"US$", "CA$", "AU$", "NZ$", "HK$", "MX$", "NT$", "R$",  "C$",  "A$",  "S$",  "$",   "€",   "£",   "¥",
     "￥",  "₹",   "₩",   "₽",   "₺",   "₪",   "₫",   "₱",   "₴",   "₦",   "฿",   "円",  "元",  "원",  "zł",
     "Kč",  "kr.", "kr",  "Fr.", "Ft",  "lei", "Rs.", "Rs",  "RMB", "RM",  "Rp.", "Rp",  "KSh", "TL",  "USD",
     "EUR", "GBP", "CHF", "JPY", "CNY", "CAD", "AUD", "NZD", "SEK", "NOK", "DKK", "PLN", "CZK", "HUF", "INR",
     "BRL", "MXN", "ZAR", "AED", "SAR", "SGD", "HKD", "KRW", "TRY", "PKR", "NGN", "KES", "PHP", "IDR", "THB"});

} // namespace

std::string_view takeCurrency(std::string_view& text) {
    for (const std::string_view sign : currencies) {
        if (text.ends_with(sign)) {
            text = trimmed(text.substr(0, text.size() - sign.size()));
            return sign;
        }
        if (text.starts_with(sign)) {
            text = trimmed(text.substr(sign.size()));
            return sign;
        }
    }
    return {};
}

std::string_view currencyIn(std::string_view cell) {
    cell = trimmed(cell);
    if (cell.empty() || (isDigit(cell.front()) && isDigit(cell.back()))) {
        return std::string_view();
    }
    return takeCurrency(cell);
}

std::string_view currencyNamed(std::string_view word) {
    const auto* sign = std::ranges::find_if(currencies, [&](std::string_view each) {
        const bool isCode = each.size() == 3 && each.back() >= 'A' && each.back() <= 'Z';
        return each == word || (isCode && qstrnicmp(each.data(), 3, word.data(), std::ssize(word)) == 0);
    });
    if (sign == currencies.end()) {
        return std::string_view();
    }
    return *sign;
}

std::string withPlainDigits(std::string_view text) {
    QString plain = QString::fromUtf8(text);
    for (QChar& each : plain) {
        constexpr char16_t fullWidthOffset = u'！' - u'!';
        if (each.isDigit()) {
            each = QChar(u'0' + each.digitValue());
        } else if (each >= u'！' && each <= u'～') {
            each = QChar(each.unicode() - fullWidthOffset);
        } else if (each == u'\u3000') {
            each = u' ';
        }
    }
    return plain.toStdString();
}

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
