#pragma once

#include "core/plan/detail/relaxation.h"

namespace pricelot::detail::planning {

/// The best allocation within the limits that is found from the relaxation's. Packs, breaks, multiples and dropped
/// items make the stock jump past a limit, so it exchanges options, and branches on the jumps while that may pay.
std::optional<Allocation> repaired(const std::vector<Block>& blocks, const Relaxed& relaxed, StockLimits limits,
                                   Options& options);

} // namespace pricelot::detail::planning
