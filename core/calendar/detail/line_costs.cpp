#include "core/calendar/detail/line_costs.h"

#include "core/model/effects.h"
#include "core/model/uncertainty.h"

#include <algorithm>

namespace pricelot::detail {

LineCosts::LineCosts(const StockLine& line) : tiers(tiersOf(line.item)) {
    const Item& item = line.item;
    sound = soundShare(item);
    for (Tier& tier : tiers) {
        tier.unitCost -= (1 - sound) * item.defectRefund.value_or(0);
    }
    holding = (item.holdingCost + item.holdingRate.value_or(0) * item.unitCost) / line.periodDays;
    if (item.holdingCost == 0 && !item.holdingRate) {
        holding = usualHoldingRate * item.unitCost / 365;
    }
    // With nothing to weigh against it, an order cost would call for an endless order.
    perOrder = holding > 0 ? item.orderCost : 0;
    const bool hasWaitingCost = item.backorderCost < infinity;
    lostShare = item.lostShare.value_or(hasWaitingCost ? 0 : 1);
    waiting = hasWaitingCost ? item.backorderCost / line.periodDays : 0;
    const double price = netShare(item) * item.currentPrice.value_or(0);
    ofLostSale = (price > 0 ? price : item.unitCost) + item.lostSaleCost.value_or(0);
    spoilageRate = item.spoilageRate.value_or(0) / line.periodDays;
    disposal = item.disposalCost.value_or(0);
    // Or else it would pay to order for the salvage alone.
    salvage = std::min(item.salvageValue.value_or(0), tiers.back().unitCost);
    shelfLife = item.shelfLife.value_or(infinity) * line.periodDays;

    const bool hasShortageCost = item.lostSaleCost || hasWaitingCost;
    const bool shortageCosts = waiting > 0 || (lostShare > 0 && (price > 0 || item.lostSaleCost > 0));
    const bool canWeigh = shortageCosts && (item.unitCost > 0 || holding > 0);
    if (!canWeigh || (!hasShortageCost && (item.serviceLevel || item.fillRate))) {
        fillRate = item.fillRate;
        serviceLevel = fillRate ? item.serviceLevel : item.serviceLevel.value_or(assumedServiceLevel);
        const double odds = 1 / (1 - std::max(serviceLevel.value_or(0), fillRate.value_or(0)));
        worthOfSale = std::max({ofLostSale - item.unitCost, odds * holding * line.chances.meanStep(), 1e-3});
        ofLostSale = item.unitCost;
        waiting = 0;
    }
}

double LineCosts::ofOrder(double quantity) const {
    if (quantity <= 0) {
        return 0;
    }
    const auto next =
        std::ranges::find_if(tiers, [&](const Tier& tier) { return tier.quantity.low > quantity * (1 + 1e-10); });
    return perOrder + (next - 1)->invoiceFor(quantity);
}

} // namespace pricelot::detail
