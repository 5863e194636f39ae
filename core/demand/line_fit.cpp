#include "core/demand/line_fit.h"

#include "core/demand/detail/curve_regression.h"
#include "core/demand/detail/regression.h"

#include <algorithm>

namespace pricelot {
namespace {

using namespace detail;

constexpr std::size_t enoughRowsForPattern = 12;
constexpr double patternSignificance = 0.01;

double freedomOf(const CurveFit& fit) { return lineFreedom(fit.line->observations.size(), fit.pattern); }

/// The periods that lie between two known deliveries.
std::vector<Observation> observationsInCycles(const std::vector<SalesPeriod>& periods) {
    std::vector<Observation> observations = placesInCycles(periods);
    std::erase_if(observations, [](const Observation& each) { return each.cycle == 0; });
    std::ranges::stable_sort(observations, {}, &Observation::cycle);
    return observations;
}

/// The F test for two more parameters, whose tail has this closed form.
bool explainsMore(const Regression& richer, const Regression& line, std::size_t count) {
    const double chance = std::pow(richer.unexplained / line.unexplained, (static_cast<double>(count) - 4) / 2);
    return line.unexplained > 1e-12 * line.total && chance < patternSignificance;
}

Regression regress(const SalesHistory& history, CurveFit& fit) {
    if (std::ranges::any_of(history.periods, &SalesPeriod::isDelivery)) {
        std::vector<Observation> inCycles = observationsInCycles(history.periods);
        fit.pattern = PatternFinding::TooFewCycles;
        if (inCycles.size() >= enoughRowsForPattern) {
            fit.pattern = PatternFinding::NotSignificant;
            const Regression patterned = fitPattern(inCycles);
            if (explainsMore(patterned, fitLine(inCycles), inCycles.size())) {
                fit.pattern = PatternFinding::Found;
                fit.line->observations = std::move(inCycles);
                return patterned;
            }
        }
    }
    return fitLine(fit.line->observations);
}

std::vector<FitWarning> warningsAbout(const CurveFit& fit) {
    std::vector<FitWarning> warnings;
    if (fit.line->observations.size() < enoughRows) {
        warnings.push_back(FitWarning::TooFewRows);
    }
    if (fit.prices.width() == 0) {
        warnings.push_back(FitWarning::PriceNeverVaried);
        return warnings;
    }
    if (fit.line->demand.sensitivity < 0) {
        warnings.push_back(FitWarning::WrongSign);
    } else if (!fit.line->sensitivityError ||
               !isSignificant(fit.line->demand.sensitivity, *fit.line->sensitivityError, freedomOf(fit))) {
        warnings.push_back(FitWarning::SlopeNotSignificant);
    }
    if (fit.rSquared.value_or(1) < poorRSquared) {
        warnings.push_back(FitWarning::PoorFit);
    }
    return warnings;
}

/// Fills in what follows from the line.
void conclude(CurveFit& fit) {
    const Demand& demand = fit.line->demand;
    fit.observations = fit.line->observations.size();
    fit.patternDemand = demand.pattern;
    fit.patternIndex = demand.index;
    fit.demand = demand.meanAt(fit.price.value());
    fit.warnings = warningsAbout(fit);
}

} // namespace

CurveFit fitPaperLine(const SalesHistory& history) {
    CurveFit fit{.curve = DemandCurve::Linear, .line = FittedLine()};
    fit.line->observations.reserve(history.periods.size());
    for (const SalesPeriod& period : history.periods) {
        if (!std::isnan(period.price) && !period.isLeftOut) {
            fit.price = period.price;
        }
        fit.line->outOfStockPeriods += period.isOutOfStock ? 1 : 0;
        if (period.showsDemand()) {
            fit.line->observations.push_back({period.price, period.units});
        }
    }
    if (fit.line->observations.empty()) {
        fit.warnings = {FitWarning::NoSales};
        return fit;
    }
    const Regression regression = regress(history, fit);
    const auto [cheapest, dearest] = std::ranges::minmax(fit.line->observations, {}, &Observation::price);
    fit.line->demand = regression.demand;
    fit.prices = {cheapest.price, dearest.price};
    if (regression.priceSpread > 0 && freedomOf(fit) > 0) {
        fit.line->sensitivityError = std::sqrt(regression.unexplained / freedomOf(fit) / regression.priceSpread);
    }
    if (regression.total > 0) {
        fit.rSquared = 1 - regression.unexplained / regression.total;
    }
    conclude(fit);
    return fit;
}

CurveFit fitPaperLineBesidePromotions(const SalesHistory& history) {
    CurveFit fit = fitPaperLine(history);
    const CurveData data = curveDataOf(history, fit.line->demand);
    const CurveRegression regression(data, {DemandCurve::Linear, {.promotion = true}});
    const Estimate estimate = regression.exactEstimate();
    const double freedom = static_cast<double>(data.points.size()) - regression.parameterCount();
    if (freedom <= 0 || !estimate.isKnown[CurveRegression::promotionSlope]) {
        if (!std::ranges::all_of(data.points,
                                 [&](const CurvePoint& each) { return each.promotion == data.points[0].promotion; })) {
            fit.warnings.push_back(FitWarning::PromotionHidesPrice);
        }
        return fit;
    }
    const std::vector<double> fitted = regression.fitted(estimate);
    fit.line->demand.sensitivity = estimate.slopes[0] / data.price;
    // α is the demand at a price of 0, which lies so far below today's.
    fit.line->demand.base = demandOnLine(estimate.levels[0], fit.line->demand.sensitivity, -data.price);
    if (fit.line->sensitivityError) {
        fit.line->sensitivityError = std::sqrt(regression.covariance(estimate, fitted).slope) / data.price;
    }
    fit.rSquared = explainedShare(data, fitted);
    conclude(fit);
    return fit;
}

} // namespace pricelot
