#pragma once

#include "core/model/policy.h"

namespace pricelot::detail {

/// What a search finds.
struct Optimum {
    std::optional<Outcome> outcome; ///< Empty if no policy beats the profit that was to be beaten.
    double bound = -infinity;
    bool isProved = true; ///< False if the search stopped at its work limit, which leaves the bound loose.
};

} // namespace pricelot::detail
