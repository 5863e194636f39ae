#include "core/model/detail/unit_costs.h"

#include "core/model/formulas.h"

namespace pricelot::detail {
namespace {

/// The mean wait of patterned demand as a share of T: the integral of (1 − ξ) d(ξ^(1/n)) from x to 1.
double patternWaitShare(double n, double y, const UnitCosts& costs) {
    const double m = 1 / n;
    if (y * std::max(m, 1.0) < 1e-3) {
        // The closed form's two terms cancel for a short wait, so sum its series instead.
        return m * y * y * (0.5 - (m - 1) * y * (1.0 / 3 - (m - 2) * y * (0.125 - (m - 3) * y / 30)));
    }
    return (n * costs.patternWaiting - costs.patternFromStock * y) / (n + 1);
}

} // namespace

UnitCosts unitCosts(const Item& item, const Timing& timing, double lastUnitHolding) {
    const double n = item.patternIndex;
    const double delta = item.holdingExponent;
    UnitCosts costs{.flat = {},
                    .pattern = {},
                    .lastUnitHolding = lastUnitHolding,
                    .flatFromStock = timing.stockout / timing.cycle,
                    .patternFromStock = 1};
    if (timing.wait > 0) {
        const double y = timing.wait / timing.cycle;
        const double exponent = (y < 0.5 ? std::log1p(-y) : std::log(costs.flatFromStock)) / n;
        if (exponent > -0.5) {
            costs.patternWaiting = -std::expm1(exponent);
            costs.patternFromStock = 1 - costs.patternWaiting;
        } else {
            costs.patternFromStock = std::exp(exponent);
            costs.patternWaiting = 1 - costs.patternFromStock;
        }
        costs.flat.waiting = item.backorderCost * timing.wait * y / 2;
        costs.pattern.waiting = item.backorderCost * timing.cycle * patternWaitShare(n, y, costs);
    }
    costs.flat.holding = lastUnitHolding * costs.flatFromStock / (delta + 1);
    costs.pattern.holding = lastUnitHolding * costs.patternFromStock / (1 + n * delta);
    return costs;
}

UnitCosts unitCosts(const Item& item, const Timing& timing) {
    return unitCosts(item, timing, costOfHolding(item, timing.stockout));
}

Outcome outcomeOf(const Item& item, const Policy& policy, double flat, const UnitCosts& costs) {
    const Timing& timing = policy.timing;
    const double pattern = item.patternDemand;
    // A kind of demand that is absent costs nothing, even where waiting is infinitely dear.
    const auto cost = [](double demand, double each) { return demand == 0 ? 0 : demand * each; };
    CashFlow cash{.revenue = policy.price * (flat + pattern),
                  .purchasing = item.unitCost * (flat + pattern),
                  .ordering = item.orderCost / timing.cycle,
                  .holding = cost(flat, costs.flat.holding) + cost(pattern, costs.pattern.holding),
                  .waiting = cost(flat, costs.flat.waiting) + cost(pattern, costs.pattern.waiting)};
    cash.profit = margin(item, policy.price, flat) - cash.inventoryCost();
    return {.policy = policy,
            .orderQuantity = flat * timing.cycle + pattern * timing.cycle,
            .backorderLevel = flat * timing.wait + pattern * timing.cycle * costs.patternWaiting,
            .maxInventory = flat * timing.stockout + pattern * timing.cycle * costs.patternFromStock,
            .cash = cash};
}

} // namespace pricelot::detail
