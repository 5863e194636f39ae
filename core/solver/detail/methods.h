#pragma once

#include "core/solver/solve.h"

namespace pricelot::detail {

/// `solve` by the general search, even for an item that the ridge covers. It lets each method check the other.
Solution solveByBoxes(const Item& item);

} // namespace pricelot::detail
