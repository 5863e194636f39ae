#include "core/forecast/detail/blend.h"

#include "core/forecast/detail/own_seasons.h"

#include <Eigen/Cholesky>
#include <algorithm>

namespace pricelot::detail::forecasting {
namespace {

/// The last three take their level against what the group really sold, and then follow the group's course.
enum Shape { Flat, ShopSeason, OwnScaled, OwnSmooth, OwnSharp, FollowsShop, FollowsCategory, OwnAndFollows };

constexpr double shortestHalfLifeDays = 5.5;
constexpr double halfLifeRatio = 2.5;

/// Keeps the sums away from 0 and from subnormal numbers, which are slow.
constexpr float tiny = 1e-12F;

/// Eigen's own `colwise` product does not vectorise.
inline PerCandidate timesEachShape(PerCandidate figures, const Eigen::Array<float, shapeCount, 1>& factors) {
    for (int j = 0; j < halfLifeCount; ++j) {
        figures.col(j) *= factors;
    }
    return figures;
}

} // namespace

void Misses::add(double units, double mean, double discount) {
    // No few fast weeks may decide, nor a sale that came when almost none was expected.
    const double weight = 1 / std::sqrt(mean + 1);
    const double scale = (units + mean) / 2;
    const double miss = units - mean;
    count = discount * count + 1;
    excess = discount * excess + weight * (miss * miss - mean);
    size = discount * size + weight * scale * std::sqrt(scale);
    absolute = discount * absolute + std::abs(miss);
    sold = discount * sold + units;
}

Candidates::Candidates(const Series& series, const GroupIndex& shop, const GroupIndex& category,
                       const Timeline& timeline)
    : series_(series), timeline_(timeline), shop_(shop), category_(category) {
    const OwnSeasons own = ownSeasonsOf(series, category, timeline);
    shapes_.resize(own.sharp.size());
    for (std::size_t i = 0; i < shapes_.size(); ++i) {
        const std::size_t t = series.first + i;
        shapes_[i] << 1, shop.season[t], own.scaled[i], own.smooth[i], own.sharp[i], shop.season[t], category.season[t],
            own.smooth[i];
    }
}

template <typename Use> void Candidates::replay(Use use) const {
    PerCandidate discount;
    for (int i = 0; i < halfLifeCount; ++i) {
        discount.col(i) = timeline_.scaledDiscount(shortestHalfLifeDays * std::pow(halfLifeRatio, i));
    }
    PerCandidate sold = PerCandidate::Zero();
    PerCandidate expected = PerCandidate::Constant(tiny);
    for (std::size_t i = 0; i < series_.size(); ++i) {
        const std::size_t t = series_.first + i;
        PerShape shape = shapes_[i];
        shape[FollowsShop] = shop_.actual[t];
        shape[FollowsCategory] = category_.actual[t];
        shape[OwnAndFollows] *= category_.actual[t] / category_.season[t];
        if (series_.exposure[i] > 0) {
            // A peak says no more about the level than an ordinary bucket does.
            const PerShape weight = shape.max(0.5F).inverse();
            const PerShape moreSold = weight * series_.units[i] + tiny;
            const PerShape moreExpected = weight * shape * series_.exposure[i];
            for (int j = 0; j < halfLifeCount; ++j) {
                sold.col(j) = discount(0, j) * sold.col(j) + moreSold;
                expected.col(j) = discount(0, j) * expected.col(j) + moreExpected;
            }
        }
        PerShape course = PerShape::Ones();
        course[FollowsShop] = shop_.course[t];
        course[FollowsCategory] = course[OwnAndFollows] = category_.course[t];
        use(i, timesEachShape(sold / expected, course));
    }
}

inline Candidates::Span Candidates::spanAfter(std::size_t place, std::size_t length) const {
    Span span;
    for (std::size_t i = place + 1; i <= place + length && i < series_.size(); ++i) {
        span.units += series_.units[i];
        span.exposure += shapes_[i] * series_.exposure[i];
    }
    return span;
}

TrackRecord Candidates::trackRecord() const {
    PerCandidate overall = PerCandidate::Zero();
    PerCandidate recent = PerCandidate::Zero();
    float tried = 0;
    const float slowly = timeline_.discount(1000);
    const float quickly = timeline_.discount(20);
    const std::size_t length = timeline_.span();
    replay([&](std::size_t place, const PerCandidate& levels) {
        if (const Span span = spanAfter(place, length); span.exposure[Flat] > 0) {
            // Poisson's, with a little added to both sides so that a forecast of 0 can be forgiven.
            const float units = span.units + 0.4F;
            const PerCandidate ratio = (timesEachShape(levels, span.exposure / units) + 0.4F / units).min(1e9F);
            // r − 1 − ln r, with Padé's approximation of the logarithm, which takes a fraction of its time.
            const PerCandidate deviance = (ratio - 1).square() * (ratio + 2) / (ratio * (ratio + 4) + 1) * units;
            overall = slowly * overall + deviance + tiny;
            recent = quickly * recent + deviance + tiny;
            tried = slowly * tried + 1;
        }
    });
    const auto relative = [](const PerCandidate& deviance) {
        const PerCandidate logs = (deviance + 1).log();
        return PerCandidate(logs - logs.mean());
    };
    const float spans = tried / static_cast<float>(length);
    return {relative(overall), relative(recent), spans / (spans + 4)};
}

Blended Candidates::blend(const TrackRecord& record, const PerCandidate& shopRecord) const {
    const PerCandidate cost = record.evidence * (6 * record.overall + record.recent) + 8 * shopRecord;
    PerCandidate weights = (cost.minCoeff() - cost).max(-30).exp();
    weights /= weights.sum();
    const PerShape shares = weights.rowwise().sum();

    Blended blended;
    const double missDiscount = timeline_.scaledDiscount(400);
    const float biasDiscount = timeline_.discount(100);
    const std::size_t length = timeline_.span();
    PerShape levelsNow = PerShape::Zero();
    replay([&](std::size_t place, const PerCandidate& levels) {
        levelsNow = 0;
        for (int j = 0; j < halfLifeCount; ++j) {
            levelsNow += levels.col(j) * weights.col(j);
        }
        blended.knownBuckets += std::min(series_.exposure[place], 1.0F);

        const PerShape ahead = shapes_[place + 1] * static_cast<float>(length);
        const float usual = (levelsNow * ahead).sum();
        const float latest = (levels.col(0) * shares * ahead).sum();
        blended.traits << 1, 3 / (3 + usual), (latest - usual) / (latest + usual + 1);

        const Span span = spanAfter(place, length);
        if (span.exposure[Flat] == 0) {
            return;
        }
        const float mean = (levelsNow * span.exposure).sum();
        const Traits weighted = blended.traits / (1 + 0.15F * std::sqrt(mean));
        blended.bias.squares =
            biasDiscount * blended.bias.squares + (mean + 1e-6F) * weighted * blended.traits.transpose();
        blended.bias.misses = biasDiscount * blended.bias.misses + (span.units - mean) * weighted;
        if (place + length < series_.size()) {
            blended.ofSpan.add(span.units, mean, missDiscount);
        }
        if (const Span next = spanAfter(place, 1); next.exposure[Flat] > 0) {
            blended.ofOne.add(next.units, (levelsNow * next.exposure).sum(), missDiscount);
        }
    });
    blended.seasons.reserve(shapes_.size());
    for (std::size_t i = 0; i < shapes_.size(); ++i) {
        blended.seasons.push_back((shares * shapes_[i]).sum());
        if (i >= series_.size()) {
            blended.means.push_back((levelsNow * shapes_[i]).sum() * timeline_.lengthOf(series_.first + i));
        }
    }
    return blended;
}

PerCandidate shopRecordOf(std::span<const TrackRecord> records) {
    PerCandidate sum = PerCandidate::Zero();
    float evidence = 1;
    for (const TrackRecord& record : records) {
        sum += record.evidence * record.overall;
        evidence += record.evidence;
    }
    return sum / evidence;
}

void removeBias(std::span<Blended> items) {
    Eigen::Matrix3d squares = Eigen::Matrix3d::Zero();
    Eigen::Vector3d misses = Eigen::Vector3d::Zero();
    for (const Blended& item : items) {
        squares += item.bias.squares.cast<double>();
        misses += item.bias.misses.cast<double>();
    }
    // What all items share happens once, however many they are, so a shop of few is hardly corrected.
    const double ridge = 200 + squares.trace() * (0.001 + 2 / static_cast<double>(items.size()));
    squares.diagonal().array() += ridge;
    const Traits slopes = squares.ldlt().solve(misses).cast<float>();
    for (Blended& item : items) {
        const float factor = std::clamp(1 + slopes.dot(item.traits), 0.5F, 2.0F);
        for (float& mean : item.means) {
            mean *= factor;
        }
    }
}

} // namespace pricelot::detail::forecasting
