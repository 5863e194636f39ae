#pragma once

#include "core/demand/curve_fit.h"
#include "ui/plots/chart.h"
#include "ui/text/units.h"

namespace pricelot {

struct SalesDot {
    Point at;
    std::size_t period = 0; ///< Its place in the history.
};

/// A chart, and the period behind each of its dots.
struct SalesChart {
    Chart chart{};
    std::vector<SalesDot> dots{};
};

struct SalesCharts {
    SalesChart overTime; ///< With the fitted sales of each period.
    SalesChart byPrice;  ///< With the curve and its confidence band.
};

SalesCharts salesCharts(const SalesHistory& history, const CurveFit& fit, const Units& units);

/// What the price leaves unexplained, by period of the cycle, with the fitted pattern.
Chart patternChart(const FittedLine& fit, const Units& units);

} // namespace pricelot
