#pragma once

#include "core/demand/fit_result.h"
#include "core/demand/history.h"

#include <span>

namespace pricelot::detail {

inline constexpr std::size_t enoughRows = 8;
inline constexpr double poorRSquared = 0.3;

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

/// For each period, its place between two known deliveries; the cycle is 0 if it has none, or shows no demand.
std::vector<Observation> placesInCycles(const std::vector<SalesPeriod>& periods);

/// The t that leaves this much probability in the two tails together.
double criticalT(double freedom, double tails);
/// Whether a slope is above 0, by a test of both tails at 5%.
bool isSignificant(double slope, double error, double freedom);

inline double lineFreedom(std::size_t observations, PatternFinding pattern) {
    return static_cast<double>(observations) - (pattern == PatternFinding::Found ? 4 : 2);
}

} // namespace pricelot::detail
