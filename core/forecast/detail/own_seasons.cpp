#include "core/forecast/detail/own_seasons.h"

#include <algorithm>

namespace pricelot::detail::forecasting {
namespace {

// How many weighted units the group's shape counts for.
constexpr float swingPrior = 5;
constexpr float smoothPrior = 5;
constexpr float sharpPrior = 2;

/// By how many times the group's swing the item's sales swing with it.
float swingOf(const Series& series, std::span<const float> levels, std::span<const float> weights,
              std::span<const float> index) {
    float beyond = 0;
    float squares = swingPrior;
    for (std::size_t i = 0; i < series.size(); ++i) {
        const float usual = series.exposure[i] * levels[i];
        const float weight = weights[i] * (index[i] - 1) / index[i];
        beyond += weight * (series.units[i] - usual * index[i]);
        squares += weight * (index[i] - 1) * usual;
    }
    return std::clamp(1 + beyond / squares, 0.0F, 3.0F);
}

/// Adds to each value its neighbours, discounted by their distance.
void smoothBothWays(std::vector<float>& values, float discount) {
    std::vector<float> later(values.size());
    for (std::size_t i = values.size() - 1; i > 0; --i) {
        later[i - 1] = discount * (later[i] + values[i]);
    }
    float earlier = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        earlier = discount * earlier + values[i];
        values[i] = earlier + later[i];
    }
}

} // namespace

OwnSeasons ownSeasonsOf(const Series& series, const GroupIndex& group, const Timeline& timeline) {
    OwnSeasons own;
    own.scaled.assign(group.season.begin() + static_cast<std::ptrdiff_t>(series.first), group.season.end());
    if (series.size() < timeline.year()) {
        own.sharp = own.smooth = own.scaled;
        return own;
    }
    const std::vector<float> levels = yearlyLevels(series.units, series.exposure, timeline.year());
    std::vector<float> weights(levels.size());
    std::ranges::transform(levels, weights.begin(), countWeight);
    const std::span<const float> actual = std::span(group.actual).subspan(series.first);
    const float swing = swingOf(series, levels, weights, actual);
    const auto scale = [&](float index) { return std::max(1 + swing * (index - 1), 0.3F * index); };

    const std::size_t size = own.scaled.size();
    std::vector<float> sold(size);
    std::vector<float> expected(size);
    own.sharp.resize(size);
    for (std::size_t i = 0; i < size; ++i) {
        float withoutSeason = 0;
        for (const Counterpart& other : timeline.otherYears(series.first + i)) {
            if (other.bucket >= series.first) {
                const std::size_t j = other.bucket - series.first;
                const float weight = other.weight * weights[j];
                sold[i] += weight * series.units[j];
                withoutSeason += weight * series.exposure[j] * levels[j];
                expected[i] += weight * series.exposure[j] * levels[j] * scale(actual[j]);
            }
        }
        own.scaled[i] = scale(own.scaled[i]);
        own.sharp[i] = (sold[i] + sharpPrior * own.scaled[i]) / (withoutSeason + sharpPrior);
    }
    smoothBothWays(sold, timeline.discount(28));
    smoothBothWays(expected, timeline.discount(28));
    own.smooth = own.scaled;
    for (std::size_t i = 0; i < size; ++i) {
        own.smooth[i] *= (sold[i] + smoothPrior) / (expected[i] + smoothPrior);
    }
    return own;
}

} // namespace pricelot::detail::forecasting
