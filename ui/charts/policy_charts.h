#pragma once

#include "ui/document/exploration.h"
#include "ui/plots/plot_view.h"
#include "ui/text/names.h"

// Charts of a policy over time, and of its money.
namespace pricelot {

/// "Ordering", "Holding", and for the margin what is forgone of it.
QString labelOf(ProfitPart part);
Ink inkOf(ProfitPart part);

/// I(s,t) over as many cycles as the view spans.
void showNetStock(PlotView& view, const Scene& scene);

/// One cycle of each scenario, all drawn alike.
Chart netStockComparison(const std::vector<Scenario>& scenarios, const Units& units);

/// One cycle of I(s,t) in fine steps, with the demand rate.
Table netStockTable(const Scenario& scenario);

Chart revenueChart(const Scene& scene);
Chart holdingCostChart(const Scene& scene);
Chart demandRateChart(const Scene& scene);

} // namespace pricelot
