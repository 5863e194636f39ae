#include "core/forecast/detail/weekdays.h"

#include <algorithm>
#include <numeric>

namespace pricelot::detail::forecasting {
namespace {

/// In weighted units, by weekday.
struct WeekSums {
    std::array<double, 7> sold{};
    std::array<double, 7> expected{};

    void add(const ItemSales& item, const ShopSales& sales) {
        const std::size_t start = item.units.size() - std::min<std::size_t>(item.units.size(), 364);
        double total = 0;
        double daysWithSales = 0;
        for (std::size_t i = start; i < item.units.size(); ++i) {
            if (item.units[i] > 0) {
                total += item.units[i];
                ++daysWithSales;
            }
        }
        std::array<double, 7> units{};
        std::array<double, 7> days{};
        const std::size_t firstWeekday = weekdayOf(sales.grid.origin) + item.first;
        for (std::size_t i = start; i < item.units.size() && total > 0; ++i) {
            if (!std::isnan(item.units[i]) && !item.wasOutOfStock(i)) {
                // One huge order must not make its weekday the busiest.
                units[(firstWeekday + i) % 7] += std::clamp<double>(item.units[i], 0, 5 * total / daysWithSales);
                ++days[(firstWeekday + i) % 7];
            }
        }
        const double mean =
            std::reduce(units.begin(), units.end()) / std::max(std::reduce(days.begin(), days.end()), 1.0);
        const double weight = countWeight(static_cast<float>(total / std::max(daysWithSales, 1.0)));
        for (std::size_t day = 0; day < 7; ++day) {
            sold[day] += weight * units[day];
            expected[day] += weight * mean * days[day];
        }
    }

    [[nodiscard]] WeekdayWeights weights(const WeekdayWeights& prior, double strength) const {
        WeekdayWeights found{};
        for (std::size_t day = 0; day < 7; ++day) {
            found[day] = static_cast<float>((sold[day] + strength * prior[day]) / (expected[day] + strength));
        }
        const float mean = std::reduce(found.begin(), found.end()) / 7;
        std::ranges::transform(found, found.begin(), [&](float each) { return each / mean; });
        return found;
    }
};

} // namespace

WeekdayWeights shopWeekdaysOf(const ShopSales& sales) {
    if (!sales.grid.isDaily()) {
        return evenWeek;
    }
    WeekSums sums;
    for (const ItemSales& item : sales.items) {
        sums.add(item, sales);
    }
    WeekdayWeights prior = evenWeek;
    for (std::size_t day = 0; day < 7; ++day) {
        const bool isClosed = sums.sold[day] == 0 && sums.expected[day] > 3;
        prior[day] = isClosed ? 0 : 1;
    }
    return sums.weights(prior, 2);
}

WeekdayWeights weekdaysOf(const ItemSales& item, const ShopSales& sales, const WeekdayWeights& shop) {
    if (!sales.grid.isDaily()) {
        return evenWeek;
    }
    WeekSums sums;
    sums.add(item, sales);
    return sums.weights(shop, 8);
}

} // namespace pricelot::detail::forecasting
