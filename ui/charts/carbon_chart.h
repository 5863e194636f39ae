#pragma once

#include "ui/plots/chart.h"
#include "ui/text/units.h"

namespace pricelot {

/// Profit against emissions, from `carbonCurve`. The item has no best policy if its cap cannot be met.
Chart carbonChart(const Item& item, const std::optional<Outcome>& best, const std::vector<Outcome>& curve,
                  const Units& units);

} // namespace pricelot
