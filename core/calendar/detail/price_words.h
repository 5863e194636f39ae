#pragma once

#include "core/model/phrase.h"
#include "core/model/wording.h"

#include <cmath>

namespace pricelot::detail {

/// A price under a tenth keeps three digits.
inline double toCents(double price) {
    return price < 0.1 ? roundToDigits(price, 3) : std::round(100 * price + 1e-7) / 100;
}

inline Phrase::Term priceTerm(double price) { return Amount{price, Dimension::Price}; }

inline Phrase::Term moneyTerm(double money) {
    return Amount{std::abs(money) < 100 ? std::round(100 * money) / 100 + 0.0 : std::round(money), Dimension::Money};
}

inline Phrase unknownResponse() { return {translatable("nothing is known of how its sales answer to the price")}; }

} // namespace pricelot::detail
