#pragma once

#include "core/solver/detail/ridge/ridge.h"

namespace pricelot::detail {

struct Maximum {
    RidgePoint point;
    double profit = 0;
    /// No policy in the region earns more than this, or than the profit that was to be beaten.
    double bound = 0;
};

/// The global maximum of the ridge over a non-empty region. Parts that cannot beat `toBeat` are not explored.
Maximum maximiseRidge(const Item& item, const Region& region, double toBeat);

} // namespace pricelot::detail
