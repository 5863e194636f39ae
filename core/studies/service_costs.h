#pragma once

#include "core/model/parameters.h"
#include "core/numeric/parallel.h"

#include <vector>

namespace pricelot {

struct ServicePoint {
    double target = 0; ///< A whole number of points: 0.96.
    double cost = 0;   ///< The profit per period that raising the target from the point below gives up.
};

struct ServiceCosts {
    Parameter measure = Parameter::ServiceLevel; ///< The fill rate if that is the item's only target.
    std::vector<ServicePoint> points{};
};

/// From 81% to 99%, each solved afresh. Targets that no policy can meet are left out.
ServiceCosts serviceCosts(const Item& item, const Progress& progress);

} // namespace pricelot
