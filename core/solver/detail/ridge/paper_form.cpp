#include "core/solver/detail/ridge/paper_form.h"

#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/uncertainty.h"

namespace pricelot::detail {
namespace {

/// Where stock runs down evenly, other costs of holding and waiting give the same best policies and profits as a
/// charge on the peak stock does.
std::optional<Item> withPeakCharge(Item form, const Region& region, double charge) {
    if (form.holdingExponent != 1 || hasPattern(form)) {
        return std::nullopt;
    }
    if (region.wait.high == 0) {
        form.holdingCost += 2 * charge;
        return form;
    }
    // For any cycle, stock should then last this share of it.
    const double share = (form.backorderCost - charge) / (form.holdingCost + form.backorderCost);
    if (region.wait != unlimited || region.age != unlimited || !(1e-3 < share && share < 1 - 1e-6)) {
        return std::nullopt;
    }
    const double cost = form.backorderCost * (1 - share) + charge * share;
    form.holdingCost = cost / share;
    form.backorderCost = cost / (1 - share);
    return form;
}

template <auto... Members> void reset(Item& item) {
    static constexpr Item blank;
    ((item.*Members = blank.*Members), ...);
}

/// Takes away all that the ridge can do, and all that has no effect on this item. Anything that is left, such as an
/// input that is newer than this list, sends the item to the general search.
bool hasOnlyPaperEffects(const Item& item, const Region& region) {
    Item rest = item;
    reset<&Item::baseDemand, &Item::priceSensitivity, &Item::patternDemand, &Item::patternIndex, &Item::orderCost,
          &Item::unitCost, &Item::holdingCost, &Item::holdingExponent, &Item::backorderCost, &Item::currentDemand,
          &Item::elasticity, &Item::demandCurve, &Item::plan>(rest);
    // The rules are in the region.
    reset<&Item::fixedPrice, &Item::minPrice, &Item::maxPrice, &Item::priceStep, &Item::priceEnding, &Item::minOrder,
          &Item::maxOrder, &Item::packSize, &Item::minCycle, &Item::maxCycle, &Item::shelfLife, &Item::maxWait,
          &Item::maxPriceChange, &Item::fillRate, &Item::serviceLevel>(rest);
    // These are no part of one item's profit.
    reset<&Item::leadTime, &Item::currentPrice, &Item::currentOrderQuantity, &Item::stockOnHand, &Item::onOrder,
          &Item::supplierOrderCost, &Item::supplierMinValue, &Item::unitSpace, &Item::stockBudget, &Item::spaceLimit,
          &Item::breakType, &Item::orderEvery, &Item::salvageValue, &Item::orderBudget, &Item::reserved,
          &Item::exchangeRate, &Item::diversion, &Item::fullPrice>(rest);
    if (item.taxRate == 0) {
        reset<&Item::taxRate>(rest);
    }
    if (item.holdingCost <= 0 || item.holdingExponent == 1) {
        reset<&Item::holdingRate>(rest);
    }
    if (!(item.spoilageRate > 0)) {
        reset<&Item::spoilageRate, &Item::disposalCost>(rest);
    }
    if (!(item.lostShare > 0 && region.wait.high > 0)) {
        reset<&Item::lostShare, &Item::lostSaleCost>(rest);
    }
    if (!isRandom(item)) {
        reset<&Item::demandSd, &Item::leadTimeSd>(rest);
    }
    if (!hasCredit(item)) {
        reset<&Item::creditPeriod, &Item::interestEarned, &Item::interestCharged>(rest);
    }
    if (!(item.defectShare > 0)) {
        reset<&Item::defectShare, &Item::defectRefund>(rest);
    }
    if (!hasEmissions(item)) {
        reset<&Item::carbonPerUnit, &Item::carbonPerOrder, &Item::carbonPerHolding, &Item::carbonPrice,
              &Item::maxEmissions>(rest);
    }
    if (!hasAdvertising(item)) {
        reset<&Item::advertisingLift, &Item::advertisingHalfSpend>(rest);
    }
    if (!hasWarehouse(item)) {
        reset<&Item::warehouseOrderCost, &Item::warehouseHoldingCost>(rest);
    }
    return rest == Item() && region.fillRate == unlimited;
}

} // namespace

std::optional<Item> paperFormOf(const Item& item, const Region& region) {
    PriceResponse response = priceResponseOf(item);
    if (response.curve != DemandCurve::Linear && region.price.width() == 0) {
        response = {.level = response.at(region.price.low)};
    }
    const double exponent = item.holdingCost > 0 ? item.holdingExponent : 1;
    if (response.curve != DemandCurve::Linear || response.level + item.patternDemand == 0 ||
        !hasOnlyPaperEffects(item, region)) {
        return std::nullopt;
    }
    if (item.orderCost <= 0 || item.plan.purchaseCredit > 0) {
        return std::nullopt;
    }
    const Item form{response.level,
                    response.sensitivity,
                    item.patternDemand,
                    item.patternIndex,
                    item.orderCost,
                    item.unitCost,
                    item.holdingCost + item.holdingRate.value_or(0) * item.unitCost,
                    exponent,
                    item.backorderCost};
    if (item.plan.chargesStock()) {
        return withPeakCharge(form, region, item.plan.perStockValue * item.unitCost + item.plan.perStockUnit);
    }
    return form;
}

} // namespace pricelot::detail
