#include "core/model/breaks.h"
#include "core/solver/solve.h"
#include "tests/support/items.h"

namespace pricelot::test {

Item withFurtherEffects(Item item, const Uniform& uniform, double chance) {
    const double sales = item.currentDemand.value();
    const double price = item.currentPrice.value();
    const double holding = item.holdingCost + item.holdingRate.value_or(0) * item.unitCost;
    const double cycle = std::sqrt(2 * item.orderCost / (holding * sales));
    if (uniform() < chance) {
        item.creditPeriod = cycle * logUniform(uniform, 0.1, 3);
        item.interestCharged = holding / item.unitCost * logUniform(uniform, 0.1, 2);
        item.interestEarned = *item.interestCharged * logUniform(uniform, 0.1, 1.5);
    }
    if (uniform() < chance / 2) {
        item.productionRate = sales * logUniform(uniform, 0.9, 10);
        item.spoilageRate = item.disposalCost = item.lostShare = item.lostSaleCost = std::nullopt;
        item.patternIndex = 1;
    }
    if (uniform() < chance) {
        item.defectShare = logUniform(uniform, 0.005, 0.2);
        item.defectRefund = lowestUnitCost(item) * std::floor(3 * uniform()) / 2;
    }
    if (uniform() < chance) {
        item.advertisingLift = logUniform(uniform, 0.05, 1.5);
        item.advertisingHalfSpend =
            *item.advertisingLift * sales * (price - item.unitCost) * logUniform(uniform, 0.01, 1.5);
    }
    if (uniform() < chance) {
        item.warehouseOrderCost = item.orderCost * logUniform(uniform, 0.3, 50);
        item.warehouseHoldingCost = holding * logUniform(uniform, 0.05, 1.2);
    }
    if (uniform() < chance) {
        item.carbonPerUnit = 1;
        item.carbonPerOrder = sales * cycle * logUniform(uniform, 0.05, 2);
        item.carbonPerHolding = logUniform(uniform, 0.05, 1) / cycle;
        item.carbonPrice = item.unitCost * logUniform(uniform, 0.002, 0.08);
        if (uniform() < chance) {
            const std::optional<Outcome> uncapped = solve(item).best;
            item.maxEmissions = (uncapped ? uncapped->emissions : sales) * logUniform(uniform, 0.75, 1.05);
        }
    }
    return item;
}

Item randomMixture(const Uniform& uniform) {
    const Item item = randomRuledGoods(uniform);
    return withFurtherEffects(uniform() > 0.6 ? withRandomDemand(item, uniform) : item, uniform, uniform());
}

Item randomPoorSeller(const Uniform& uniform) {
    Item item = randomMixture(uniform);
    const double margin = item.currentPrice.value() - item.unitCost;
    const double holding = item.holdingCost + item.holdingRate.value_or(0) * item.unitCost;
    // At the first of these costs, Harris's order just earns nothing.
    item.orderCost = margin * margin * item.currentDemand.value() / (2 * holding) * logUniform(uniform, 0.03, 5);
    if (!item.productionRate && uniform() > 0.4) {
        item.lostShare = 1;
        item.lostSaleCost = uniform() > 0.5 ? 0 : item.unitCost * uniform();
    }
    if (!item.maxOrder && uniform() > 0.6) {
        item.minOrder = std::sqrt(2 * item.orderCost * *item.currentDemand / holding) * logUniform(uniform, 0.3, 3);
    }
    return item;
}

} // namespace pricelot::test
