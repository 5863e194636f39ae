#pragma once

#include "core/model/breaks.h"
#include "core/model/detail/credit.h"
#include "core/model/detail/warehouse.h"

// The profit formula. An effect on the money is one more line in `chargeUnit` or `chargePeriod`.
namespace pricelot::detail {

using CashPart = double CashFlow::*;

/// Calls `charge(part, amount)` for each cost that one unit of a stream's demand causes, its purchase aside.
template <typename Number, typename UnitCost, typename Charge>
void chargeUnit(const Item& item, const Flows<Number>& flows, const Stream<Number>& unit, const UnitCost& unitCost,
                Charge charge) {
    const Decisions<Number>& decisions = flows.decisions();
    const double lostShare = item.lostShare.value_or(0);
    if (item.holdingCost > 0) {
        charge(&CashFlow::holding, item.holdingCost * unit.aged);
    }
    if (item.holdingRate) {
        charge(&CashFlow::holding, (*item.holdingRate * unitCost) * unit.stock);
    }
    if (item.spoilageRate > 0) {
        charge(&CashFlow::spoilage, (*item.spoilageRate * (unitCost + item.disposalCost.value_or(0))) * unit.stock);
    }
    // Without a backorder cost no wait is planned, and one by chance is free.
    if (lostShare < 1 && (decisions.hasShortage || (decisions.chance && item.backorderCost < infinity))) {
        charge(&CashFlow::waiting, item.backorderCost * (1 - lostShare) * unit.waiting);
    }
    if (item.lostSaleCost > 0) {
        charge(&CashFlow::lostSales, *item.lostSaleCost * (1 - unit.sold));
    }
    if (hasCredit(item)) {
        const auto [earning, owing] = creditTimes(item, decisions, unit);
        charge(&CashFlow::interest, (item.interestCharged.value_or(0) * unitCost) * owing -
                                        (item.interestEarned.value_or(0) * netShare(item) * decisions.price) * earning);
    }
    if (item.defectShare > 0) {
        charge(&CashFlow::defects, (*item.defectShare * (unitCost - item.defectRefund.value_or(0))) * unit.bought);
    }
    if (item.carbonPrice > 0) {
        charge(&CashFlow::carbon, *item.carbonPrice * flows.unitEmissions(unit));
    }
    if (item.plan.chargesStock()) {
        charge(&CashFlow::holding, (item.plan.perStockValue * unitCost + item.plan.perStockUnit) * unit.peak);
    }
    if (item.plan.purchaseCredit > 0) {
        charge(&CashFlow::ordering, (-item.plan.purchaseCredit * unitCost) * unit.bought);
    }
}

/// The same for the costs of a period that no single unit causes.
template <typename Number, typename Charge>
void chargePeriod(const Item& item, const Flows<Number>& flows, Charge charge) {
    charge(&CashFlow::ordering, item.orderCost * flows.decisions().frequency);
    if (item.carbonPrice > 0) {
        charge(&CashFlow::carbon, *item.carbonPrice * flows.orderEmissions());
    }
    if (const auto& advertising = flows.decisions().advertising) {
        charge(&CashFlow::advertising, advertising->spend);
    }
    if (hasWarehouse(item)) {
        charge(&CashFlow::warehouse, warehouseCost(item, flows));
    }
}

/// p̄, the mean invoice price of an order that lies in this tier.
template <typename Number> Number paidUnitCost(const Tier& tier, const Number& quantity) {
    if (tier.surcharge == 0) {
        return Number(tier.unitCost);
    }
    return tier.unitCost + tier.surcharge * apply(Reciprocal{}, knownWithin(quantity, tier.quantity));
}

/// The worth of a unit is worked out first and multiplied by the demand last, which keeps bounds tight.
template <typename Number, typename UnitCost>
Number profitAtCost(const Item& item, const Flows<Number>& flows, const UnitCost& unitCost) {
    const Decisions<Number>& decisions = flows.decisions();
    const Number margin = (item.taxRate ? netShare(item) * decisions.price : decisions.price) - unitCost;
    // Over a wide box the bound on one cost can spoil that on the whole profit. Its lowest value then stands for it.
    const double price = spanOf(decisions.price).low;
    bool isCeiling = false;
    const auto addTo = [&](Number& total, double revenue) {
        return [&, revenue](CashPart, const Number& cost) {
            const bool isLeftOut = isLoose(cost, revenue);
            total = isLeftOut ? total + spanOf(cost).low : total + cost;
            isCeiling = isCeiling || isLeftOut;
        };
    };
    Number periodCosts{};
    chargePeriod(item, flows, addTo(periodCosts, price * spanOf(decisions.evenDemand).low));
    Number profit = -1.0 * periodCosts;
    flows.forEachStream([&](const Stream<Number>& unit) {
        const Number gross = margin * unit.sold;
        Number costs{};
        chargeUnit(item, flows, unit, unitCost, addTo(costs, price));
        // Costs that range widely hide how price and demand move against each other. Their lowest value does not.
        profit = profit + atMost(unit.demand * (gross - costs), unit.demand * (gross - spanOf(costs).low));
    });
    return isCeiling ? asCeiling(profit) : profit;
}

/// The profit per period, if the order lies in this tier.
template <typename Number> Number profitOf(const Item& item, const Flows<Number>& flows, const Tier& tier) {
    if (tier.surcharge == 0) {
        return profitAtCost(item, flows, tier.unitCost);
    }
    return profitAtCost(item, flows, paidUnitCost(tier, flows.quantity()));
}

} // namespace pricelot::detail
