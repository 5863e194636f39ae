#pragma once

#include "core/model/policy.h"
#include "core/numeric/parallel.h"

#include <vector>

namespace pricelot {

/// From the least that the item's other rules let it emit to what it would emit were carbon free and uncapped.
/// Empty if it emits nothing or has no policy.
std::optional<Interval> rangeOfEmissions(const Item& item);

/// For each of a row of caps, lowest first, the policy that earns the most before the carbon price. Each is solved
/// afresh, and then valued with that price. The caps reach down to half of what the item's best policy emits.
std::vector<Outcome> carbonCurve(const Item& item, const Progress& progress);

} // namespace pricelot
