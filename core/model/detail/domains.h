#pragma once

#include "core/model/parameters.h"

namespace pricelot::detail {

/// Within these magnitudes every product in the model stays finite.
inline constexpr Interval magnitudes{1e-12, 1e15};

/// Values this close, relatively, count as equal: decimal inputs such as 0.1 are not exact in binary.
inline constexpr double slack = 1e-12;

inline bool exceeds(double value, double limit, double tolerance = slack) {
    return value > limit + tolerance * std::abs(limit);
}

/// With room for the rounding of a whole calculation.
inline bool isWithin(double value, Interval range) {
    constexpr double rounding = 1e-9;
    return !exceeds(value, range.high, rounding) && !exceeds(range.low, value, rounding);
}

inline bool contains(const Domain& domain, double value) {
    return domain.finite.contains(domain.allowsNegative ? std::abs(value) : value) ||
           (value == 0 && domain.allowsZero) || (value == infinity && domain.allowsInfinity);
}

/// Whether every input is allowed, taken singly. The table is unrolled for it, because every solve asks.
bool isWithinDomains(const Item& item);

} // namespace pricelot::detail
