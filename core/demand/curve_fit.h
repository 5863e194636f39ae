#pragma once

#include "core/demand/fit_result.h"
#include "core/demand/history.h"
#include "core/numeric/parallel.h"

namespace pricelot {

/// Fits the line by least squares, or a log curve by Poisson pseudo-likelihood, controlling for any promotions.
/// With no curve given it takes the one that forecasts best, with the trend and the seasons that forecast better.
CurveFit fitCurve(const SalesHistory& history, std::optional<DemandCurve> curve);

/// The item with the fit's demand in place of its own.
Item withDemand(Item item, const CurveFit& fit);

/// What a fit makes of its history, for drawing.
struct FittedValues {
    std::vector<double> byPeriod; ///< For each of the history's periods; `noValue` for one that was not used.
    std::vector<double> byPrice;  ///< Under today's conditions, at each of the prices asked for,
    std::vector<Interval> band;   ///< and its 90% confidence interval, if the fit has an elasticity.
};

FittedValues fittedValues(const SalesHistory& history, const CurveFit& fit, const std::vector<double>& prices);

/// A bootstrap through the solver, which keeps the fit's curve and controls. `item` gives the costs and rules.
/// If it has the fit's demand for a longer or shorter time unit, the resamples are brought to that unit.
std::optional<Uncertainty> bootstrap(const SalesHistory& history, const CurveFit& fit, const Item& item,
                                     std::uint64_t seed, Progress& progress);

} // namespace pricelot
