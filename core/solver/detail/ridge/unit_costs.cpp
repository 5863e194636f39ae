#include "core/solver/detail/ridge/unit_costs.h"

#include "core/model/detail/functions.h"

namespace pricelot::detail {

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
        const PatternSplit split = splitPattern(n, costs.flatFromStock, y);
        costs.patternFromStock = split.fromStock;
        costs.patternWaiting = split.unserved;
        costs.flat.waiting = item.backorderCost * timing.wait * y / 2;
        costs.pattern.waiting = item.backorderCost * timing.cycle * split.meanWait;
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
    const double maxInventory = flat * timing.stockout + pattern * timing.cycle * costs.patternFromStock;
    const double quantity = flat * timing.cycle + pattern * timing.cycle;
    return {.policy = policy,
            .orderQuantity = quantity,
            .backorderLevel = flat * timing.wait + pattern * timing.cycle * costs.patternWaiting,
            .maxInventory = maxInventory,
            .cash = cash,
            .paidUnitCost = item.unitCost,
            .fillRate = timing.wait > 0 && quantity > 0 ? maxInventory / quantity : 1,
            .serviceLevel = timing.wait > 0 ? 0.0 : 1.0,
            .safetyStock = -(flat + pattern) * timing.wait};
}

} // namespace pricelot::detail
