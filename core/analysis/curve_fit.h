#pragma once

#include "core/analysis/fit.h"

namespace pricelot {

/// What a fit tells apart from the price.
struct Controls {
    bool promotion = false;
    bool trend = false;
    bool weekday = false;
    bool month = false;      ///< A level for each month of the year,
    bool yearlyWave = false; ///< or a smooth rise and fall.

    bool operator==(const Controls&) const = default;
};

/// A demand curve through today's price and sales.
struct CurveFit {
    DemandCurve curve = DemandCurve::ConstantElasticity;
    std::optional<double> price{}; ///< The latest.
    /// At that price: without promotion, at the trend's latest level, and as the mean over the seasons.
    std::optional<double> demand{};
    std::optional<double> elasticity{};      ///< Empty if the history gives none that the model can use.
    std::optional<double> elasticityError{}; ///< A robust standard error.
    std::optional<double> deviation{};       ///< Of one time unit's sales around `demand`.
    std::optional<double> forecastError{};   ///< Σ|miss| / Σ sales, in forecasts of later periods from earlier ones.
    std::optional<double> rSquared{};
    Controls controls{};
    std::optional<double> uncontrolledElasticity{}; ///< What the same curve gives without the controls.
    std::optional<double> promotionLift{};          ///< The share by which a promotion adds to `demand`.
    double patternDemand = 0;                       ///< γ, which is part of `demand`
    double patternIndex = 1;
    PatternFinding pattern = PatternFinding::NoDeliveries;
    Interval prices{}; ///< Those seen.
    std::size_t observations = 0;
    std::vector<FitWarning> warnings{};
};

/// Fits the line by least squares, or a log curve by Poisson pseudo-likelihood, controlling for any promotions.
/// With no curve given it takes the one that forecasts best, with the trend and the seasons that forecast better.
CurveFit fitCurve(const SalesHistory& history, std::optional<DemandCurve> curve);

/// As `fitDemand`, but α and β are those of periods without promotion.
DemandFit fitDemandBesidePromotions(const SalesHistory& history);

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
