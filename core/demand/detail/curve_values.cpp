#include "core/demand/detail/curve_regression.h"
#include "core/model/demand_scale.h"

#include <utility>

// What follows from an estimate.
namespace pricelot::detail {

double CurveRegression::valueOf(double level, double sum) const {
    if (isLogCurve(model_.curve)) {
        return level * std::exp(sum);
    }
    return level + sum;
}

double CurveRegression::forecast(const Estimate& estimate, std::size_t point, std::size_t lastKnown) const {
    double sum = dot(termsAt(point), estimate.slopes);
    if (model_.controls.trend) {
        sum -= estimate.slopes[trendSlope_] * (termsAt(point)[trendSlope_] - termsAt(lastKnown)[trendSlope_]);
    }
    return valueOf(estimate.levels[levelOfPoint_[point]], sum);
}

std::vector<double> CurveRegression::fitted(const Estimate& estimate) const {
    std::vector<double> values(data_.points.size());
    double lastSum = 0;
    double factor = 1;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double level = estimate.levels[levelOfPoint_[i]];
        const double sum = dot(termsAt(i), estimate.slopes);
        if (!isLogCurve(model_.curve)) {
            values[i] = valueOf(level, sum);
            continue;
        }
        if (sum != std::exchange(lastSum, sum)) {
            factor = valueOf(1, sum);
        }
        values[i] = level * factor;
    }
    return values;
}

double CurveRegression::demandToday(const Estimate& estimate) const {
    if (levelCount_ == 1 && !model_.controls.yearlyWave) {
        return estimate.levels[0];
    }
    Slopes waves = estimate.slopes;
    std::fill_n(waves.begin(), firstWave_, 0);
    // Over one whole year, so that no season counts twice.
    double total = 0;
    double count = 0;
    for (std::size_t i = 0; i < data_.points.size(); ++i) {
        if (static_cast<double>(data_.latestPeriod - data_.points[i].period) * data_.calendar.days < 363.5) {
            total += valueOf(estimate.levels[levelOfPoint_[i]], dot(termsAt(i), waves));
            ++count;
        }
    }
    return total / count;
}

Covariance CurveRegression::covariance(const Estimate& estimate, const std::vector<double>& fitted) const {
    const Sums sums = sumsAt(fitted.size(), estimate.slopes);
    const bool isLog = isLogCurve(model_.curve);
    const auto count = static_cast<double>(fitted.size());
    const double total = isLog ? std::accumulate(fitted.begin(), fitted.end(), 0.0) : count;
    // Today's terms are all 0, so the level moves with the slopes by the mean terms.
    Slopes meanTerms{};
    std::array<Slopes, mostLevels> centres{};
    for (std::size_t i = 0; i < levelCount_; ++i) {
        for (std::size_t j = 0; j < width_ && sums.levels[i].weight > 0; ++j) {
            meanTerms[j] += sums.levels[i].terms[j] * (isLog ? estimate.levels[i] : 1) / total;
            centres[i][j] = sums.levels[i].terms[j] / sums.levels[i].weight;
        }
    }
    Slopes pullOnLevel{};
    for (std::size_t j = 0; j < width_; ++j) {
        pullOnLevel[j] = dot(sums.inverseHessian[j], meanTerms);
    }
    Covariance found;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
        double level = 1 / total;
        double slope = 0;
        for (std::size_t j = 0; j < width_; ++j) {
            const double term = termsAt(i)[j] - centres[levelOfPoint_[i]][j];
            level -= pullOnLevel[j] * term;
            slope += sums.inverseHessian[0][j] * term;
        }
        const double miss = data_.points[i].units - fitted[i];
        const double square = miss * miss * count / (count - parameterCount());
        found = {found.level + square * level * level, found.slope + square * slope * slope,
                 found.both + square * level * slope};
    }
    return found;
}

} // namespace pricelot::detail
