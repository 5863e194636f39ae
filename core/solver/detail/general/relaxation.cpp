#include "core/solver/detail/general/relaxation.h"

#include "core/model/breaks.h"
#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/formulas.h"

namespace pricelot::detail {

Relaxation relaxationOf(const Item& item, const Region& region) {
    Relaxation relaxed{withoutBreaks(item), region};
    relaxed.region.prices = relaxed.region.packs = std::nullopt;
    const double most = highestDemand(item, region);
    if (hasAdvertising(item) && !hasPattern(item) && most < infinity) {
        // The demand becomes `most` over the price.
        Item& plain = relaxed.item;
        plain.advertisingLift = plain.advertisingHalfSpend = std::nullopt;
        plain.baseDemand = plain.priceSensitivity = plain.patternDemand = 0;
        plain.demandCurve = DemandCurve::ConstantElasticity;
        plain.currentDemand = most;
        plain.currentPrice = plain.elasticity = 1;
        relaxed.region.price = {1, most / meanDemand(item, region.price.high)};
    }
    return relaxed;
}

} // namespace pricelot::detail
