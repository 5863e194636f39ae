#pragma once

#include "core/solver/solve.h"

namespace pricelot::detail {

/// `solve` by the general search, even for an item that the ridge covers. It lets each method check the other.
Solution solveByBoxes(const Item& item);

/// Of the policies that obey all the rules of a valid item but its cap, one that emits the least.
std::optional<Outcome> cleanestPolicy(const Item& item);

} // namespace pricelot::detail
