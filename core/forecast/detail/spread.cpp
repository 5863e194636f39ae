#include "core/forecast/detail/spread.h"

#include <algorithm>
#include <cmath>

namespace pricelot::detail::forecasting {
namespace {

/// In this time the variance of the level doubles.
constexpr double driftDays = 60;

double toTheOneAndAHalf(double value) { return value * std::sqrt(value); }

/// `strength` is the number of misses that the usual value counts for.
double shrunk(const Misses& misses, double usual, double strength) {
    if (misses.size <= 0) {
        return usual;
    }
    const double own = std::sqrt(std::max(0.0, misses.excess / misses.size));
    const double root = std::lerp(std::sqrt(usual), own, misses.count / (misses.count + strength));
    return root * root;
}

} // namespace

Dispersion usualDispersion(std::span<const Blended> items) {
    const auto medianOf = [&](Misses Blended::*which, double usual) {
        std::vector<double> values;
        double evidence = 0;
        for (const Blended& item : items) {
            if (const Misses& misses = item.*which; misses.size > 0) {
                values.push_back(std::max(0.0, misses.excess / misses.size));
                evidence += misses.count;
            }
        }
        if (values.empty()) {
            return usual;
        }
        const auto middle = values.begin() + std::ssize(values) / 2;
        std::nth_element(values.begin(), middle, values.end());
        return std::lerp(usual, *middle, evidence / (evidence + 10));
    };
    return {medianOf(&Blended::ofOne, 0.5), medianOf(&Blended::ofSpan, 0.7)};
}

void setPeriods(DemandAhead& demand, const Blended& item, Dispersion usual, const Timeline& timeline) {
    const auto span = static_cast<double>(timeline.span());
    const double ofOne = shrunk(item.ofOne, usual.ofOne, 8);
    // An item that is erratic from one bucket to the next is likely to be so over a span.
    const double ofSpan =
        shrunk(item.ofSpan, usual.ofSpan * std::pow((ofOne + 0.1) / (usual.ofOne + 0.1), 0.7), 6 * span);

    const std::size_t soon = std::min(item.means.size(), timeline.span());
    double mean = 1e-3;
    for (std::size_t i = 0; i < soon; ++i) {
        mean += item.means[i] / static_cast<double>(soon);
    }
    // With drift, the level's variance over one bucket and over a span are these multiples of that at the start.
    const double drift = 1 / driftDays;
    const double overOne = 1 + drift * timeline.grid().days / 3;
    const double overSpan = 1 + drift * timeline.grid().days * span / 3;
    const double excessOfOne = ofOne * toTheOneAndAHalf(mean);
    const double excessOfSpan = ofSpan * toTheOneAndAHalf(span * mean);
    const double fitted = (excessOfSpan - span * excessOfOne) / (mean * mean * span * (span * overSpan - overOne));
    const double most = excessOfSpan / (mean * mean * span * span * overSpan);
    const double level = std::clamp(fitted, 0.1 * most, most);
    const double noise =
        (excessOfSpan - level * mean * mean * span * span * overSpan) / (span * toTheOneAndAHalf(mean));
    // A level that rests on few buckets is no better known than their mean.
    const double young = (1 / (mean + 0.05) + noise / std::sqrt(mean + 0.05) + 0.1) / std::max(item.knownBuckets, 0.2) *
                         span / (span + item.ofSpan.count);
    demand.levelVariance = level + young;
    demand.levelDrift = drift * level;
    demand.periods.reserve(item.means.size());
    for (const double each : item.means) {
        demand.periods.push_back({each, each + noise * toTheOneAndAHalf(each)});
    }
}

} // namespace pricelot::detail::forecasting
