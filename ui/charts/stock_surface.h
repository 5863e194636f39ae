#pragma once

#include "ui/document/exploration.h"
#include "ui/plots/chart.h"

namespace pricelot {

/// I(s,t) over one cycle and a range of prices, with τ and T as in the best policy. It is for a `SurfaceView`.
Chart netStockSurface(const Scene& scene);

} // namespace pricelot
