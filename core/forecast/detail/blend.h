#pragma once

#include "core/forecast/detail/group_index.h"

#include <Eigen/Core>

namespace pricelot::detail::forecasting {

inline constexpr int shapeCount = 8;
inline constexpr int halfLifeCount = 5;

/// A figure for each simple forecast: a row for each seasonal shape, and a column for each half-life of its level.
using PerCandidate = Eigen::Array<float, shapeCount, halfLifeCount>;

/// How badly each candidate has done on an item, as the logarithm of its deviance less the mean of those.
struct TrackRecord {
    PerCandidate overall = PerCandidate::Zero();
    PerCandidate recent = PerCandidate::Zero();
    float evidence = 0; ///< From 0 to 1.
};

/// The misses of past forecasts over one length of span, the latest counting most.
struct Misses {
    double count = 0;
    double excess = 0; ///< The squared misses less the means, which is all that a Poisson count would give.
    double size = 0;   ///< The means to the power of 1.5.
    double absolute = 0;
    double sold = 0;

    void add(double units, double mean, double discount);
};

/// What may go with a forecast that is too high or too low: 1; how slow the item is; how far its latest sales stand
/// out.
using Traits = Eigen::Vector3f;

/// The sums of a regression of relative misses on the traits.
struct Bias {
    Eigen::Matrix3f squares = Eigen::Matrix3f::Zero();
    Traits misses = Traits::Zero();
};

struct Blended {
    std::vector<float> means{};   ///< Of each coming bucket.
    std::vector<float> seasons{}; ///< Of each bucket from the item's first on.
    Misses ofOne{};
    Misses ofSpan{};
    double knownBuckets = 0;
    Bias bias{};
    Traits traits = Traits::Zero(); ///< Today's.
};

/// The simple forecasts of one item, each a level times a seasonal shape.
class Candidates {
public:
    Candidates(const Series& series, const GroupIndex& shop, const GroupIndex& category, const Timeline& timeline);

    [[nodiscard]] TrackRecord trackRecord() const;
    /// With the weights that the item's record and its shop's give them.
    [[nodiscard]] Blended blend(const TrackRecord& record, const PerCandidate& shopRecord) const;

private:
    using PerShape = Eigen::Array<float, shapeCount, 1>;

    struct Span {
        float units = 0;
        PerShape exposure = PerShape::Zero();
    };

    /// Calls `use` after each past bucket, with its place and the levels that were known then.
    template <typename Use> void replay(Use use) const;
    [[nodiscard]] Span spanAfter(std::size_t place, std::size_t length) const;

    const Series& series_;
    const Timeline& timeline_;
    const GroupIndex& shop_;
    const GroupIndex& category_;
    std::vector<PerShape> shapes_; ///< From the item's first bucket to the last that is coming.
};

/// The mean of the items' overall records, shrunk where there is little evidence.
PerCandidate shopRecordOf(std::span<const TrackRecord> records);

/// Corrects each item by what items with its traits have lately missed by, across the shop.
void removeBias(std::span<Blended> items);

} // namespace pricelot::detail::forecasting
