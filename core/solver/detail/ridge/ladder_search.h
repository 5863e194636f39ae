#pragma once

#include "core/solver/detail/optimum.h"
#include "core/solver/detail/ridge/feasibility.h"

namespace pricelot::detail {

/// The best policy of a tightened region, by branch and bound on its price steps and packs.
Optimum optimise(const Item& item, const Region& region, double toBeat);

} // namespace pricelot::detail
