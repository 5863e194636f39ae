#pragma once

#include "core/model/demand.h"
#include "core/model/interval.h"

#include <array>
#include <string_view>
#include <vector>

namespace pricelot {

/// A period that the fit uses.
struct Observation {
    double price = 0;
    double units = 0;
    double start = 0; ///< Whole periods since the last delivery,
    double cycle = 0; ///< and from that delivery to the next; 0 if unknown.
};

struct Demand {
    double base = 0;        ///< α
    double sensitivity = 0; ///< β; negative if sales rose with the price
    double pattern = 0;     ///< γ
    double index = 1;       ///< n

    /// Units a period, over a whole cycle.
    [[nodiscard]] double meanAt(double price) const { return demandOnLine(base + pattern, sensitivity, price); }
    /// What the pattern adds to an observation's period, above its mean.
    [[nodiscard]] double swingAt(const Observation& observation) const;
};

enum class FitWarning {
    NoSales,
    TooFewRows,
    PriceNeverVaried,
    WrongSign,
    SlopeNotSignificant,
    PoorFit,
    PromotionHidesPrice,
    NoFiniteSlope,
    NoDemandToday,
};

inline constexpr std::array fitWarnings{FitWarning::NoSales,
                                        FitWarning::TooFewRows,
                                        FitWarning::PriceNeverVaried,
                                        FitWarning::WrongSign,
                                        FitWarning::SlopeNotSignificant,
                                        FitWarning::PoorFit,
                                        FitWarning::PromotionHidesPrice,
                                        FitWarning::NoFiniteSlope,
                                        FitWarning::NoDemandToday};

enum class PatternFinding { NoDeliveries, TooFewCycles, NotSignificant, Found };

/// What a fit tells apart from the price.
struct Controls {
    bool promotion = false;
    bool trend = false;
    bool weekday = false;
    bool month = false;      ///< A level for each month of the year,
    bool yearlyWave = false; ///< or a smooth rise and fall.

    bool operator==(const Controls&) const = default;
};

/// The same demand in the paper's terms, and the periods that it rests on.
struct FittedLine {
    Demand demand{};
    std::vector<Observation> observations{};
    std::optional<double> sensitivityError{}; ///< The standard error of β.
    std::size_t outOfStockPeriods = 0;
};

/// What every fit gives: a demand curve through today's price and sales.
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
    std::optional<FittedLine> line{}; ///< From `fitPaperLine` only.
};

/// The middle 90% of the answers to resampled histories.
struct Uncertainty {
    Interval price;
    std::optional<Interval> gain; ///< Of the fit's best price over today's price and order, if the item has either.
};

std::string_view inWords(FitWarning warning);
std::string_view inWords(PatternFinding finding);

} // namespace pricelot
