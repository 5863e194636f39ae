#include "core/demand/fit.h"

#include "core/demand/detail/regression.h"
#include "core/demand/line_fit.h"

namespace pricelot {
namespace {

DemandFit viewOf(CurveFit fit) {
    FittedLine& line = fit.line.value();
    return {line.demand,
            std::move(line.observations),
            fit.prices,
            fit.price,
            line.sensitivityError,
            fit.rSquared,
            line.outOfStockPeriods,
            fit.pattern,
            std::move(fit.warnings)};
}

} // namespace

CurveFit curveFitOf(const DemandFit& view) {
    return {.curve = DemandCurve::Linear,
            .price = view.latestPrice,
            .rSquared = view.rSquared,
            .patternDemand = view.demand.pattern,
            .patternIndex = view.demand.index,
            .pattern = view.pattern,
            .prices = view.prices,
            .observations = view.observations.size(),
            .warnings = view.warnings,
            .line = FittedLine{view.demand, view.observations, view.sensitivityError, view.outOfStockPeriods}};
}

DemandFit fitDemand(const SalesHistory& history) { return viewOf(fitPaperLine(history)); }

DemandFit fitDemandBesidePromotions(const SalesHistory& history) {
    return viewOf(fitPaperLineBesidePromotions(history));
}

std::vector<DemandFit> fitAll(const std::vector<SalesHistory>& histories, Progress& progress) {
    std::vector<DemandFit> fits(histories.size());
    parallelFor(fits.size(), progress, [&](std::size_t i) { fits[i] = fitDemand(histories[i]); });
    return fits;
}

std::vector<Interval> confidenceBand(const DemandFit& fit, const std::vector<double>& prices) {
    if (!fit.sensitivityError) {
        return {};
    }
    using namespace detail;
    const Regression line = fitLine(fit.observations);
    const double slopeMargin =
        criticalT(lineFreedom(fit.observations.size(), fit.pattern), 0.1) * *fit.sensitivityError;
    const double priceDeviation = std::sqrt(line.priceSpread / static_cast<double>(fit.observations.size()));
    std::vector<Interval> band;
    for (const double price : prices) {
        const double margin = slopeMargin * std::hypot(priceDeviation, price - line.meanPrice);
        band.push_back({fit.demand.meanAt(price) - margin, fit.demand.meanAt(price) + margin});
    }
    return band;
}

} // namespace pricelot
