#pragma once

#include "core/solver/detail/general/policy_space.h"

namespace pricelot::detail {

/// What a local model proves about its box. Places are in y, from −1 to 1.
struct BoxBound {
    double highest = -infinity; ///< No allowed policy in the box earns more.
    Box kept{};                 ///< Outside it, no allowed policy beats the profit to beat.

    // These only guide the search.
    Vector likelyBest{};
    double likelyProfit = -infinity; ///< What the best allowed policy earns at least, ladders aside, if all is well.
    Vector curvature{};              ///< How much each coordinate adds to the quadratic terms; 0 in a wide box.
};

/// Charges each limit with a multiplier, and bounds the quadratic that results. Empty if nothing can beat `toBeat`.
std::optional<BoxBound> boundBox(const LocalModel& model, const Region& region, double toBeat);

} // namespace pricelot::detail
