#pragma once

#include "core/analysis/fit.h"

#include <span>

namespace pricelot::detail {

struct Regression {
    Demand demand;
    double unexplained = 0; ///< The sum of squared residuals.
    double total = 0;       ///< The sum of squares about the mean sales.
    double meanPrice = 0;
    double priceSpread = 0; ///< The sum of squares of the prices that the other terms do not explain.
};

/// units = α − β·price. With a single price, β is 0.
Regression fitLine(std::span<const Observation> observations);

/// All four parameters, for observations that each have a cycle.
Regression fitPattern(std::span<const Observation> observations);

/// The share of a cycle's pattern demand that falls in the observation's period, times the cycle's length.
double patternWeight(const Observation& observation, double index);

} // namespace pricelot::detail
