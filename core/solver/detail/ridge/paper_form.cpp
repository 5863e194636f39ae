#include "core/solver/detail/ridge/paper_form.h"

#include "core/model/breaks.h"
#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/uncertainty.h"

namespace pricelot::detail {

std::optional<Item> paperFormOf(const Item& item, const Region& region) {
    PriceResponse response = priceResponseOf(item);
    if (response.curve != DemandCurve::Linear && region.price.width() == 0) {
        response = {.level = response.at(region.price.low)};
    }
    const double exponent = item.holdingCost > 0 ? item.holdingExponent : 1;
    const bool hasOtherCosts = item.spoilageRate > 0 || (item.lostShare > 0 && region.wait.high > 0) ||
                               hasBreaks(item) || isRandom(item) || (item.holdingRate && exponent != 1) ||
                               hasCredit(item) || item.productionRate || item.defectShare > 0 || hasEmissions(item) ||
                               hasAdvertising(item) || hasWarehouse(item);
    const bool hasOtherLimits = region.fillRate != unlimited;
    if (response.curve != DemandCurve::Linear || response.level + item.patternDemand == 0 || hasOtherCosts ||
        hasOtherLimits) {
        return std::nullopt;
    }
    // Only where stock runs down evenly to 0 is a charge on its peak the same as a dearer holding.
    const bool isSawtooth = exponent == 1 && region.wait.high == 0 && !hasPattern(item);
    if (item.orderCost <= 0 || item.plan.purchaseCredit > 0 || (item.plan.chargesStock() && !isSawtooth)) {
        return std::nullopt;
    }
    const double peakCharge = item.plan.perStockValue * item.unitCost + item.plan.perStockUnit;
    return Item{response.level,
                response.sensitivity,
                item.patternDemand,
                item.patternIndex,
                item.orderCost,
                item.unitCost,
                item.holdingCost + item.holdingRate.value_or(0) * item.unitCost + 2 * peakCharge,
                exponent,
                item.backorderCost};
}

} // namespace pricelot::detail
