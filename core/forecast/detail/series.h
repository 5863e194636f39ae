#pragma once

#include "core/forecast/demand_ahead.h"
#include "core/forecast/detail/timeline.h"

#include <cmath>

namespace pricelot::detail::forecasting {

/// One item's demand in the past buckets, from its first on.
struct Series {
    std::size_t first = 0;
    std::vector<float> units{};
    /// What a level of 1 would have sold, seasons aside: 0 if the bucket is unknown, and more in a promotion.
    std::vector<float> exposure{};

    [[nodiscard]] std::size_t size() const { return units.size(); }
};

/// The same sales period by period, with their expectation at a level of 1.
Series periodsOf(const ItemSales& item, const ShopSales& sales, const Timeline& timeline,
                 const WeekdayWeights& weekdays);

/// Replaces the sales of each period out of stock by the demand to expect, given that it was at least as much.
void restoreLostDemand(Series& periods, const ItemSales& item, double periodDays);

Series inBuckets(Series periods, const Timeline& timeline);

/// A history starts with a sale, so it lacks the wait for that one. That matters where there are few.
void allowForFirstWait(Series& series, const ItemSales& item, const Timeline& timeline);

/// For each bucket, the mean of `values` over the year round it, per unit of `exposure`. At the ends the year shifts.
std::vector<float> yearlyLevels(std::span<const float> values, std::span<const float> exposure, std::size_t year);

/// What one unit of an item with this level is worth as evidence. A fast seller's units do not come independently.
inline float countWeight(float level) { return 1 / (1 + 0.5F * std::sqrt(level)); }

} // namespace pricelot::detail::forecasting
