#include "core/solver/detail/ridge/paper_form.h"

#include "core/model/breaks.h"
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

} // namespace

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
