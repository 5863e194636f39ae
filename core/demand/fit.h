#pragma once

#include "core/demand/fit_result.h"
#include "core/demand/history.h"
#include "core/numeric/parallel.h"

#include <cstdint>
#include <string>

namespace pricelot {

/// The first release's view of the `CurveFit` that `fitPaperLine` gives.
struct DemandFit {
    Demand demand;
    std::vector<Observation> observations;
    Interval prices; ///< Those seen.
    std::optional<double> latestPrice{};
    std::optional<double> sensitivityError{}; ///< The standard error of β.
    std::optional<double> rSquared{};
    std::size_t outOfStockPeriods = 0;
    PatternFinding pattern = PatternFinding::NoDeliveries;
    std::vector<FitWarning> warnings{};
};

CurveFit curveFitOf(const DemandFit& view);

DemandFit fitDemand(const SalesHistory& history);
DemandFit fitDemandBesidePromotions(const SalesHistory& history);
std::vector<DemandFit> fitAll(const std::vector<SalesHistory>& histories, Progress& progress);

/// The 90% confidence interval of the mean sales at each of these prices; empty if the slope has no error.
std::vector<Interval> confidenceBand(const DemandFit& fit, const std::vector<double>& prices);

/// A bootstrap through the solver. `item` gives the costs and rules. Empty if most resamples have no policy.
std::optional<Uncertainty> bootstrap(const DemandFit& fit, const Item& item, std::uint64_t seed, Progress& progress);

} // namespace pricelot
