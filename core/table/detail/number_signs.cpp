#include "core/table/detail/number_signs.h"

#include "core/table/detail/text.h"

#include <QString>

#include <algorithm>
#include <array>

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

} // namespace pricelot::detail
