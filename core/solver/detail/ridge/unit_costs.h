#pragma once

#include "core/model/formulas.h"
#include "core/model/policy.h"

// The paper's Eq. 1 in the terms that the ridge and the paper's procedure work with.
namespace pricelot::detail {

/// Mean cost per unit sold.
struct MeanCost {
    double holding = 0;
    double waiting = 0;

    [[nodiscard]] double total() const { return holding + waiting; }
};

/// The part of Eq. 1 that depends on the timing alone.
struct UnitCosts {
    MeanCost flat;               ///< u
    MeanCost pattern;            ///< v
    double lastUnitHolding = 0;  ///< H = h·τ^δ
    double flatFromStock = 0;    ///< x = τ/T, the share of flat demand that is served from stock
    double patternFromStock = 0; ///< x^(1/n), the same for patterned demand
    double patternWaiting = 0;   ///< 1 − x^(1/n), with all its digits
};

/// `lastUnitHolding` is h·τ^δ, which the solver already has.
UnitCosts unitCosts(const Item& item, const Timing& timing, double lastUnitHolding);
UnitCosts unitCosts(const Item& item, const Timing& timing);

/// K/T + a·u + γ·v: ordering, holding and waiting, per period.
inline double inventoryCost(const Item& item, double flat, double cycle, const UnitCosts& costs) {
    return item.orderCost / cycle + flat * costs.flat.total() + item.patternDemand * costs.pattern.total();
}

/// (s − p)(a + γ): the profit per period before inventory costs.
inline double margin(const Item& item, double price, double flat) {
    return (price - item.unitCost) * (flat + item.patternDemand);
}

/// (α + βp + γ)/(2β) + u/2: the top of the profit's parabola in the price (Eq. 16). Needs β > 0.
inline double topPrice(const Item& item, double flatUnitCost) {
    return ((item.baseDemand + item.patternDemand) / item.priceSensitivity + item.unitCost + flatUnitCost) / 2;
}

/// `evaluate` for a caller that knows a = α − βs to more digits than the price can carry.
Outcome outcomeOf(const Item& item, const Policy& policy, double flat, const UnitCosts& costs);

} // namespace pricelot::detail
