#pragma once

#include "core/plan/detail/joint_order.h"

namespace pricelot::detail::planning {

/// The best schedule of a supplier, with its bound, by branch and bound on the supplier's cycle. It starts from the
/// best that is known, and ends within `gap`, a share of the inventory cost. Empty if there is no schedule.
std::optional<Response> searchCycles(const JointOrder& order, std::optional<Response> best, double gap);

} // namespace pricelot::detail::planning
