#pragma once

#include "core/studies/sensitivity.h"
#include "core/studies/studies.h"
#include "ui/plots/chart.h"
#include "ui/text/units.h"

namespace pricelot {

/// The change in profit when each input is `share` lower or higher, largest first.
Chart tornadoChart(std::vector<Lever> levers, double share, const Units& units);
Chart costOfErrorChart(std::vector<Lever> levers, double share, const Units& units);

/// "K = 1,500"; empty if there is no such variation.
QString settingText(const std::optional<Variation>& variation, std::optional<double> value);

/// One result along the curves of one step of a study, with the item itself marked if it lies on that step.
Chart sweepChart(const Study& study, std::span<const StudyCurve> curves, Result result, const Item& item,
                 const Solution& solution, const Units& units);

/// Its axes are left to the caller.
Chart resultMapChart(ResultMap map, Parameter x, Parameter y, Result result, const Item& item, const Units& units);

} // namespace pricelot
