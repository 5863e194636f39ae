#include "core/forecast/detail/group_index.h"

#include <algorithm>
#include <cmath>

namespace pricelot::detail::forecasting {
namespace {

struct IndexSums {
    std::vector<double> sold;
    std::vector<double> expected;
    std::vector<double> seasoned; ///< The part of `expected` from items that have seen a whole year.
};

IndexSums sumsOf(std::span<const Series* const> members, const std::vector<float>& index, const Timeline& timeline) {
    IndexSums sums{std::vector<double>(index.size()), std::vector<double>(index.size()),
                   std::vector<double>(index.size())};
    std::vector<float> exposure;
    for (const Series* series : members) {
        exposure.resize(series->size());
        std::ranges::transform(series->exposure, std::span(index).subspan(series->first), exposure.begin(),
                               std::multiplies());
        const std::vector<float> levels = yearlyLevels(series->units, exposure, timeline.year());
        const float isSeasoned = 10 * series->size() >= 9 * timeline.year() ? 1 : 0;
        // An item's first bucket has a sale by definition.
        for (std::size_t i = series->first > 0 ? 1 : 0; i < series->size(); ++i) {
            const float weight = countWeight(levels[i]);
            const float expected = weight * series->exposure[i] * levels[i];
            sums.sold[series->first + i] += weight * series->units[i];
            sums.expected[series->first + i] += expected;
            sums.seasoned[series->first + i] += isSeasoned * expected;
        }
    }
    return sums;
}

} // namespace

GroupIndex groupIndexOf(std::span<const Series* const> members, const Timeline& timeline, const GroupIndex* wider) {
    const std::size_t past = timeline.past();
    GroupIndex index{wider != nullptr ? wider->actual : std::vector<float>(past, 1)};
    const double prior = wider != nullptr ? 8 : 2; // In weighted units.
    IndexSums sums;
    // The second round values the items of under a year by the buckets in which they were on sale.
    for (int round = 0; round < 2; ++round) {
        sums = sumsOf(members, index.actual, timeline);
        for (std::size_t t = 0; t < past; ++t) {
            index.actual[t] = static_cast<float>((sums.sold[t] + prior * (wider != nullptr ? wider->actual[t] : 1)) /
                                                 (sums.expected[t] + prior));
        }
        const std::vector<float> means = yearlyLevels(index.actual, std::vector<float>(past, 1), timeline.year());
        std::ranges::transform(index.actual, means, index.actual.begin(), std::divides());
    }
    for (std::size_t t = 0; t < timeline.size(); ++t) {
        double sold = prior * (wider != nullptr ? wider->season[t] : 1);
        double expected = prior;
        for (const Counterpart& other : timeline.otherYears(t)) {
            sold += other.weight * sums.seasoned[other.bucket] * index.actual[other.bucket];
            expected += other.weight * sums.seasoned[other.bucket];
        }
        index.season.push_back(static_cast<float>(sold / expected));
    }
    const float discount = timeline.discount(2 * timeline.grid().days);
    double actual = 1e-3;
    double seasonal = 1e-3;
    for (std::size_t t = 0; t < past; ++t) {
        if (sums.expected[t] > 0) {
            actual = discount * actual + index.actual[t];
            seasonal = discount * seasonal + index.season[t];
        }
        index.course.push_back(static_cast<float>(actual / seasonal));
    }
    return index;
}

} // namespace pricelot::detail::forecasting
