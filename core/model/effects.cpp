#include "core/model/effects.h"

#include "core/model/breaks.h"
#include "core/model/detail/advertising.h"
#include <algorithm>

namespace pricelot {

double demandLift(const Item& item, double spend) {
    if (!hasAdvertising(item)) {
        return 1;
    }
    return detail::advertisingAt(item, detail::effortOf(item, spend)).lift;
}

Item advertised(Item item, double spend) {
    const double lift = demandLift(item, spend);
    item.baseDemand *= lift;
    item.priceSensitivity *= lift;
    item.patternDemand *= lift;
    if (item.currentDemand) {
        *item.currentDemand *= lift;
    }
    item.advertisingLift = item.advertisingHalfSpend = std::nullopt;
    return item;
}

bool isInSuppliersCurrency(Parameter parameter) {
    using enum Parameter;
    return parameter == UnitCost || parameter == DefectRefund || parameter == SupplierMinValue ||
           std::ranges::count(breakInputs(), parameter, &BreakInputs::cost) > 0;
}

} // namespace pricelot
