#pragma once

#include "ui/document/planning.h"
#include "ui/plots/chart.h"

namespace pricelot {

Chart budgetChart(std::vector<PlanTotals> curve, const DocumentPlan& plan);

/// The coming orders of the suppliers that are on a schedule, each as high as it is worth.
Chart calendarChart(const DocumentPlan& plan);

} // namespace pricelot
