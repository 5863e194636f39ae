#pragma once

#include "core/demand/fit_result.h"
#include "core/demand/history.h"

#include <array>
#include <numeric>
#include <span>

namespace pricelot::detail {

/// A period that a curve is fitted to.
struct CurvePoint {
    std::int64_t period = 0;
    double price = 0;
    double units = 0; ///< Less the pattern's part.
    double promotion = 0;
};

/// An item's usable periods, earliest first.
struct CurveData {
    std::vector<CurvePoint> points;
    Calendar calendar;
    double price = 0; ///< Today's.
    std::int64_t latestPeriod = 0;
    double patternDemand = 0;
};

/// `line` gives the pattern within the cycle, if it found one.
CurveData curveDataOf(const SalesHistory& history, const Demand& line);

struct CurveModel {
    DemandCurve curve = DemandCurve::ConstantElasticity;
    Controls controls{};
    bool usesPrice = true;
};

/// The price, the promotion, the trend and four waves.
inline constexpr std::size_t mostSlopes = 7;
/// The months of a year.
inline constexpr std::size_t mostLevels = 12;
using Slopes = std::array<double, mostSlopes>;

struct Estimate {
    Slopes slopes{};                         ///< The first is that of the price cut.
    std::array<double, mostLevels> levels{}; ///< For each weekday or month, or one for all.
    std::array<bool, mostSlopes> isKnown{};  ///< False for a term that never varied, or only with those before it.
    double likelihood = 0;                   ///< Its logarithm, up to a constant and times the dispersion.
    bool isFinite = true;                    ///< False if the slopes run off to infinity.
};

/// Of the demand today, or of its logarithm, and of the price's slope.
struct Covariance {
    double level = 0;
    double slope = 0;
    double both = 0;
};

/// One model's terms for each point. Weekdays and months have levels, which are solved for directly, so that only
/// the few slopes need Newton's method.
class CurveRegression {
public:
    CurveRegression(const CurveData& data, CurveModel model);

    [[nodiscard]] const CurveModel& model() const { return model_; }
    [[nodiscard]] double parameterCount() const;

    /// Fits the first `count` points, until a step changes no fitted value by more than this share.
    [[nodiscard]] Estimate estimate(std::size_t count, double tolerance, const Slopes& start = {}) const;
    [[nodiscard]] Estimate exactEstimate(const Slopes& start = {}) const;

    /// With the trend held where it was at `lastKnown`.
    [[nodiscard]] double forecast(const Estimate& estimate, std::size_t point, std::size_t lastKnown) const;
    [[nodiscard]] std::vector<double> fitted(const Estimate& estimate) const;
    [[nodiscard]] double demandToday(const Estimate& estimate) const;
    /// The sandwich estimate, which holds whatever the variance of the sales.
    [[nodiscard]] Covariance covariance(const Estimate& estimate, const std::vector<double>& fitted) const;

    /// The place of the promotion among the slopes.
    static constexpr std::size_t promotionSlope = 1;

private:
    struct Sums;

    /// Writes some of each point's terms, from `first` on.
    template <typename InputOf, typename TermsOf> void fillTerms(std::size_t first, InputOf inputOf, TermsOf termsOf);
    [[nodiscard]] std::span<const double> termsAt(std::size_t point) const { return {&terms_[point * width_], width_}; }
    [[nodiscard]] double valueOf(double level, double sum) const;
    template <std::size_t width> void addPoints(Sums& sums, std::size_t count, const Slopes& slopes) const;
    [[nodiscard]] Sums sumsAt(std::size_t count, const Slopes& slopes) const;

    const CurveData& data_;
    CurveModel model_;
    std::size_t width_ = 1;
    std::size_t trendSlope_ = 0;
    std::size_t firstWave_ = 0;
    std::size_t levelCount_ = 1;
    std::vector<double> terms_;
    std::vector<std::uint8_t> levelOfPoint_;
    Slopes largestTerms_{};
};

using Square = std::array<Slopes, mostSlopes>;

inline double dot(std::span<const double> terms, const Slopes& slopes) {
    return std::inner_product(terms.begin(), terms.end(), slopes.begin(), 0.0);
}

/// Over the points of each level. A point's weight is its fitted value but for that level, and 1 on a line.
struct CurveRegression::Sums {
    struct Level {
        double units = 0;
        double weight = 0;
        Slopes termsByUnits{};
        Slopes terms{};
        Square products{};
    };

    std::vector<Level> levels;
    Slopes gradient{};
    Square inverseHessian{};
    std::array<bool, mostSlopes> isKnown{};
    double likelihood = 0;
};

/// What is left of rounding, and too small for a sheet to take.
inline constexpr double negligible = 1e-9;

double squaredMisses(const CurveData& data, const std::vector<double>& fitted);
/// R²; empty if the sales never varied.
std::optional<double> explainedShare(const CurveData& data, const std::vector<double>& fitted);

} // namespace pricelot::detail
