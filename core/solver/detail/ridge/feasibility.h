#pragma once

#include "core/model/detail/domains.h"
#include "core/model/detail/region.h"

// The rules as the ridge meets them: for the paper's items, the best price and τ within them are known exactly.
namespace pricelot::detail {

enum class Feasibility { Feasible, Infeasible, Unknown };

/// Moves the price and quantity limits inwards to values that some allowed policy takes.
/// With both ladders and a narrow cycle that is a walk from rung to rung, cut off after `rounds`.
Feasibility tighten(const Item& item, Region& region, int rounds);

/// Enough rounds to settle any catalogue item, and few enough to stay prompt.
inline constexpr int thoroughRounds = 2'000'000;

/// The cycles at which some price of the region gives an allowed quantity.
Interval usableCycles(const Item& item, const Region& region);

/// The cheapest way to divide a cycle: Eq. 15, clipped to the shelf life and the longest wait.
Timing bestTiming(const Item& item, const Region& region, double cycle);

/// A price with its flat demand a = α − βs, each to full precision.
struct Pricing {
    double price = 0;
    double flat = 0;
};

/// The best price when a unit of flat demand costs u to hold or keep waiting (Eq. 16), clipped to the price limits.
Pricing bestPricing(const Item& item, const Region& region, double flatUnitCost);

/// The nearest price at which this cycle's order obeys the quantity limits.
Pricing withinQuantity(const Item& item, const Region& region, Pricing pricing, double cycle);

} // namespace pricelot::detail
