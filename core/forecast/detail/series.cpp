#include "core/forecast/detail/series.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <ranges>

namespace pricelot::detail::forecasting {

Series periodsOf(const ItemSales& item, const ShopSales& sales, const Timeline& timeline,
                 const WeekdayWeights& weekdays) {
    Series series{item.first, item.units, std::vector<float>(item.units.size())};
    const bool isDaily = sales.grid.isDaily();
    const std::size_t firstWeekday = weekdayOf(sales.grid.origin) + item.first;
    for (std::size_t i = 0; i < series.size(); ++i) {
        const float length = isDaily ? weekdays[(firstWeekday + i) % 7] / 7 : timeline.lengthOf(item.first + i);
        const bool isKnown = !std::isnan(series.units[i]) && length > 0;
        series.exposure[i] = isKnown ? length : 0;
        series.units[i] = isKnown ? series.units[i] : 0;
    }
    // Returns beyond a period's own sales undo those before it.
    float returned = 0;
    for (float& units : series.units | std::views::reverse) {
        units -= returned;
        returned = std::max(-units, 0.0F);
        units = std::max(units, 0.0F);
    }
    return series;
}

void restoreLostDemand(Series& periods, const ItemSales& item, double periodDays) {
    if (item.isOutOfStock.empty()) {
        return;
    }
    double units = 0;
    double exposure = 0;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        if (!item.isOutOfStock[i] || periods.units[i] > 0) {
            units += periods.units[i];
            exposure += periods.exposure[i];
        }
    }
    if (units == 0) {
        return;
    }
    // The running level starts as one period at the mean of all.
    const double onePeriod = std::min(periodDays / 7, 1.0);
    units *= onePeriod / exposure;
    exposure = onePeriod;
    const double discount = std::exp2(-periodDays / 56);
    for (std::size_t i = 0; i < periods.size(); ++i) {
        if (item.isOutOfStock[i] && periods.exposure[i] > 0) {
            const double mean = std::max(units / exposure * periods.exposure[i], 1e-9);
            const double deviation = std::sqrt(mean + 0.04 * mean * mean);
            const double score = std::min((periods.units[i] - mean) / deviation, 5.0);
            const double chanceOfMore = std::erfc(score / std::numbers::sqrt2) / 2;
            const double density = std::exp(-score * score / 2) / std::sqrt(2 * std::numbers::pi);
            // A bound far below the mean says nothing, and one above it says nearly all.
            const double weight = periods.units[i] > 0 ? 1 - chanceOfMore : 0;
            const double demand = std::max<double>(mean + deviation * density / chanceOfMore, periods.units[i]);
            periods.units[i] = static_cast<float>(weight * demand);
            periods.exposure[i] *= static_cast<float>(weight);
        }
        if (periods.exposure[i] > 0) {
            units = discount * units + periods.units[i];
            exposure = discount * exposure + periods.exposure[i];
        }
    }
}

Series inBuckets(Series periods, const Timeline& timeline) {
    if (timeline.periodsInBucket() == 1) {
        return periods;
    }
    Series series{std::min(timeline.bucketOf(periods.first), timeline.past())};
    series.units.resize(timeline.past() - series.first);
    series.exposure.resize(series.size());
    for (std::size_t i = 0; i < periods.size(); ++i) {
        const std::size_t place = timeline.bucketOf(periods.first + i) - series.first;
        series.units[place] += periods.units[i];
        series.exposure[place] += periods.exposure[i];
    }
    return series;
}

void allowForFirstWait(Series& series, const ItemSales& item, const Timeline& timeline) {
    const double units = std::accumulate(series.units.begin(), series.units.end(), 0.0);
    if (units == 0) {
        return;
    }
    const bool soldOnOneDay =
        timeline.periodsInBucket() > 1 && std::ranges::count_if(item.units, [](float each) { return each > 0; }) == 1;
    const double wait =
        static_cast<double>(timeline.year()) / 2 / std::max(units * units, 1.0) + (soldOnOneDay ? 1 : 0);
    const double before = static_cast<double>(item.first) / static_cast<double>(timeline.periodsInBucket());
    series.exposure.front() += static_cast<float>(std::min(wait, before));
}

std::vector<float> yearlyLevels(std::span<const float> values, std::span<const float> exposure, std::size_t year) {
    const std::size_t width = std::min(year, values.size());
    double sum = std::accumulate(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(width), 0.0);
    double base = std::accumulate(exposure.begin(), exposure.begin() + static_cast<std::ptrdiff_t>(width), 0.0);
    std::vector<float> levels(values.size());
    for (std::size_t i = 0, start = 0; i < values.size(); ++i) {
        if (i > start + width / 2 && start + width < values.size()) {
            sum += values[start + width] - static_cast<double>(values[start]);
            base += exposure[start + width] - static_cast<double>(exposure[start]);
            ++start;
        }
        levels[i] = base > 1e-6 ? static_cast<float>(std::max(sum, 0.0) / base) : 0;
    }
    return levels;
}

} // namespace pricelot::detail::forecasting
