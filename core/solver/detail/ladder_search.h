#pragma once

#include "core/solver/detail/region.h"

namespace pricelot::detail {

struct Optimum {
    std::optional<Outcome> outcome; ///< Empty if no policy beats the profit that was to be beaten.
    double bound = -infinity;
    bool isProved = true; ///< False if the search stopped at its work limit, which leaves the bound loose.
};

/// The best policy of a tightened region, by branch and bound on its price steps and packs.
Optimum optimise(const Item& item, const Region& region, double toBeat);

} // namespace pricelot::detail
