#pragma once

#include "core/analysis/fit.h"
#include "ui/common/format.h"
#include "ui/plots/chart.h"

namespace pricelot {

/// Sales against price, with the fitted line and its confidence band.
Chart salesChart(const DemandFit& fit, const Units& units);

/// What the price leaves unexplained, by period of the cycle, with the fitted pattern.
Chart patternChart(const DemandFit& fit, const Units& units);

} // namespace pricelot
