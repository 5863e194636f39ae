#pragma once

#include "ui/common/format.h"
#include "ui/plots/chart.h"

namespace pricelot {

/// Profit against emissions, from `carbonCurve`. The item has no best policy if its cap cannot be met.
Chart carbonChart(const Item& item, const std::optional<Outcome>& best, const std::vector<Outcome>& curve,
                  const Units& units);

} // namespace pricelot
