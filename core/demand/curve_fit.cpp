#include "core/demand/curve_fit.h"

#include "core/demand/detail/curve_choice.h"
#include "core/demand/detail/regression.h"
#include "core/demand/line_fit.h"
#include "core/model/demand.h"
#include "core/model/demand_scale.h"

#include <utility>

namespace pricelot {
namespace {

using namespace detail;

double elasticityOf(DemandCurve curve, const Estimate& estimate, double demand) {
    return estimate.slopes[0] / (isLogCurve(curve) ? 1 : demand);
}

/// The variance may be constant, or grow with the sales as a count's does, or with their square. It takes the one
/// under which the misses are likeliest, since promotions would otherwise set the safety stock of quiet weeks.
double deviationAt(double demand, const CurveData& data, const std::vector<double>& fitted, double freedom) {
    std::array<double, 3> squares{};
    double lastSize = 1;
    double logSize = 0;
    double logSizes = 0;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
        const double size = std::max(fitted[i] / demand, 0.05);
        const double square = (data.points[i].units - fitted[i]) * (data.points[i].units - fitted[i]);
        squares = {squares[0] + square, squares[1] + square / size, squares[2] + square / (size * size)};
        if (size != std::exchange(lastSize, size)) {
            logSize = std::log(size);
        }
        logSizes += logSize;
    }
    const double meanSize = std::exp(logSizes / static_cast<double>(fitted.size()));
    const std::array costs{squares[0], squares[1] * meanSize, squares[2] * meanSize * meanSize};
    const double deviation =
        std::sqrt(squares.at(static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin())) / freedom);
    if (deviation > negligible * demand) {
        return deviation * std::sqrt(data.calendar.timeUnits);
    }
    return 0;
}

double elasticityErrorOf(DemandCurve curve, const Covariance& covariance, double elasticity, double demand) {
    if (isLogCurve(curve)) {
        return std::sqrt(covariance.slope);
    }
    // A line's elasticity is its slope over its level, and both are uncertain.
    const double variance =
        covariance.slope - 2 * elasticity * covariance.both + elasticity * elasticity * covariance.level;
    return std::sqrt(std::max(variance, 0.0)) / demand;
}

/// The model to start from: with the price if it varied, and with promotions if they can be told from it.
CurveModel plainModel(const CurveData& data, DemandCurve curve, CurveFit& fit) {
    CurveModel model{curve, {}, fit.prices.width() > negligible * fit.prices.high};
    if (!model.usesPrice) {
        fit.warnings.push_back(FitWarning::PriceNeverVaried);
    }
    const auto [least, most] = std::ranges::minmax(data.points, {}, &CurvePoint::promotion);
    if (least.promotion < most.promotion) {
        model.controls.promotion = true;
        const Estimate estimate = CurveRegression(data, model).estimate(data.points.size(), 0.1);
        model.controls.promotion = estimate.isFinite && estimate.isKnown[CurveRegression::promotionSlope];
        if (!model.controls.promotion && model.usesPrice) {
            fit.warnings.push_back(FitWarning::PromotionHidesPrice);
        }
    }
    return model;
}

/// Why the model cannot take this trial's elasticity.
std::optional<FitWarning> objectionTo(const CurveData& data, const CurveTrial& trial) {
    if (!trial.estimate.isFinite) {
        return FitWarning::NoFiniteSlope;
    }
    const double slope = trial.estimate.slopes[0];
    const double noise =
        negligible * (isLogCurve(trial.model.curve) ? 1 : std::abs(trial.estimate.levels[0]) + data.patternDemand);
    if (slope <= noise) {
        if (slope < -noise) {
            return FitWarning::WrongSign;
        }
        return FitWarning::SlopeNotSignificant;
    }
    if (trial.isUsable) {
        return std::nullopt;
    }
    return FitWarning::NoDemandToday;
}

void describeFit(const CurveData& data, const CurveTrial& trial, CurveFit& fit) {
    const CurveModel& model = trial.model;
    const CurveRegression regression(data, model);
    const Estimate estimate = regression.exactEstimate(trial.estimate.slopes);
    const double demand = regression.demandToday(estimate);
    if (!estimate.isFinite || !(demand > negligible && demand < 1e15)) {
        fit.warnings = {FitWarning::NoSales};
        return;
    }
    const std::vector<double> fitted = regression.fitted(estimate);
    const double freedom = static_cast<double>(fitted.size()) - regression.parameterCount();
    fit.demand = demand + data.patternDemand;
    fit.controls = model.controls;
    fit.forecastError = trial.forecastError;
    fit.rSquared = explainedShare(data, fitted);
    if (freedom > 0) {
        fit.deviation = deviationAt(demand, data, fitted, freedom);
    }
    if (model.controls.promotion) {
        const double slope = estimate.slopes[CurveRegression::promotionSlope];
        fit.promotionLift = (isLogCurve(model.curve) ? demand * std::expm1(slope) : slope) / *fit.demand;
    }
    if (!model.usesPrice) {
        return;
    }
    fit.elasticity = elasticityOf(model.curve, estimate, demand);
    Covariance covariance;
    if (freedom > 0) {
        covariance = regression.covariance(estimate, fitted);
        fit.elasticityError = elasticityErrorOf(model.curve, covariance, *fit.elasticity, demand);
    }
    if (freedom <= 0 || !isSignificant(estimate.slopes[0], std::sqrt(covariance.slope), freedom)) {
        fit.warnings.push_back(FitWarning::SlopeNotSignificant);
    }
    if (fit.rSquared.value_or(1) < poorRSquared && fit.pattern != PatternFinding::Found) {
        fit.warnings.push_back(FitWarning::PoorFit);
    }
    if (model.controls != Controls()) {
        const Estimate plain = CurveRegression(data, {model.curve}).exactEstimate({estimate.slopes[0]});
        if (plain.isFinite && plain.levels[0] > 0) {
            fit.uncontrolledElasticity = elasticityOf(model.curve, plain, plain.levels[0]);
        }
    }
}

} // namespace

CurveFit fitCurve(const SalesHistory& history, std::optional<DemandCurve> curve) {
    CurveFit fit{.curve = curve.value_or(DemandCurve::ConstantElasticity)};
    if (std::ranges::any_of(history.periods, &SalesPeriod::isDelivery)) {
        const CurveFit line = fitPaperLine(history);
        fit.pattern = line.pattern;
        fit.patternDemand = line.patternDemand;
        fit.patternIndex = line.patternIndex;
    }
    const CurveData data = curveDataOf(history, {.pattern = fit.patternDemand, .index = fit.patternIndex});
    fit.observations = data.points.size();
    if (data.price > 0) {
        fit.price = data.price;
    }
    if (std::ranges::none_of(data.points, [](const CurvePoint& point) { return point.units > 0; })) {
        fit.warnings = {FitWarning::NoSales};
        return fit;
    }
    const auto [cheapest, dearest] = std::ranges::minmax(data.points, {}, &CurvePoint::price);
    fit.prices = {cheapest.price, dearest.price};
    if (fit.observations < enoughRows) {
        fit.warnings.push_back(FitWarning::TooFewRows);
    }
    const auto settle = [&](CurveModel model) { return curve ? tryModel(data, model) : chooseModel(data, model); };
    CurveTrial trial = settle(plainModel(data, fit.curve, fit));
    const std::optional<FitWarning> objection = trial.model.usesPrice ? objectionTo(data, trial) : std::nullopt;
    if (objection == FitWarning::NoDemandToday) {
        // The mean of all periods would overstate the sales at so high a price.
        CurveFit bent = fitCurve(history, DemandCurve::Exponential);
        fit.demand = bent.demand;
        fit.deviation = bent.deviation;
        fit.forecastError = trial.forecastError;
        fit.warnings.push_back(*objection);
        return fit;
    }
    if (objection) {
        fit.warnings.push_back(*objection);
        trial = settle({DemandCurve::ConstantElasticity, {.promotion = trial.model.controls.promotion}, false});
    } else if (trial.model.usesPrice) {
        fit.curve = trial.model.curve;
    }
    describeFit(data, trial, fit);
    return fit;
}

Item withDemand(Item item, const CurveFit& fit) {
    item.baseDemand = 0;
    item.priceSensitivity = 0;
    item.patternDemand = fit.patternDemand;
    item.patternIndex = fit.patternIndex;
    item.demandCurve = fit.curve;
    item.currentPrice = fit.price;
    item.currentDemand = fit.demand;
    item.elasticity = fit.elasticity;
    return item;
}

FittedValues fittedValues(const SalesHistory& history, const CurveFit& fit, const std::vector<double>& prices) {
    FittedValues values{std::vector(history.periods.size(), noValue), {}, {}};
    if (!fit.demand) {
        return values;
    }
    const CurveData data = curveDataOf(history, {.pattern = fit.patternDemand, .index = fit.patternIndex});
    const CurveRegression regression(data, {fit.curve, fit.controls, fit.elasticity.has_value()});
    const Estimate estimate = regression.exactEstimate();
    const std::vector<double> fitted = regression.fitted(estimate);
    for (std::size_t i = 0, point = 0; i < history.periods.size() && point < fitted.size(); ++i) {
        if (history.periods[i].period == data.points[point].period) {
            values.byPeriod[i] = fitted[point] + history.periods[i].units - data.points[point].units;
            ++point;
        }
    }
    const PriceResponse response = priceResponseOf(withDemand({}, fit));
    const Covariance covariance = fit.elasticityError ? regression.covariance(estimate, fitted) : Covariance();
    for (const double price : prices) {
        const double flat = response.at(price);
        values.byPrice.push_back(flat + fit.patternDemand);
        if (fit.elasticityError) {
            const double cut = priceCut(fit.curve, price, data.price);
            const double variance = covariance.level + 2 * cut * covariance.both + cut * cut * covariance.slope;
            const double margin = criticalT(static_cast<double>(fitted.size()) - regression.parameterCount(), 0.1) *
                                  std::sqrt(std::max(variance, 0.0));
            const Interval band = isLogCurve(fit.curve) ? Interval{flat * std::exp(-margin), flat * std::exp(margin)}
                                                        : Interval{std::max(0.0, flat - margin), flat + margin};
            values.band.push_back({band.low + fit.patternDemand, band.high + fit.patternDemand});
        }
    }
    return values;
}

} // namespace pricelot
