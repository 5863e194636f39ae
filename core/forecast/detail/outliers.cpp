#include "core/forecast/detail/outliers.h"

#include <algorithm>
#include <cmath>

namespace pricelot::detail::forecasting {
namespace {

/// With fewer, nothing shows what is ordinary.
constexpr std::size_t leastSales = 4;

/// Well above most sales, and the more so the lumpier they are.
float ordinaryLargeOf(std::vector<float>& sales) {
    const auto large = sales.begin() + (std::ssize(sales) - 1) * 85 / 100;
    std::nth_element(sales.begin(), large, sales.end());
    const auto middle = sales.begin() + (large - sales.begin()) / 2;
    std::nth_element(sales.begin(), middle, large);
    return *large + 4 * (*large - *middle) + std::sqrt(*large);
}

} // namespace

std::vector<float> robustIndexOf(std::span<const Series* const> members, const Timeline& timeline) {
    // Each bucket leaves out the item that stands highest in it.
    struct Sum {
        double sold = 0;
        double expected = 0;
        double topSold = 0;
        double topExpected = 0;
    };
    std::vector<Sum> sums(timeline.past());
    for (const Series* series : members) {
        const std::vector<float> levels = yearlyLevels(series->units, series->exposure, timeline.year());
        for (std::size_t i = 0; i < series->size(); ++i) {
            const float weight = 1 / (1 + levels[i]);
            const double sold = weight * series->units[i];
            const double expected = weight * series->exposure[i] * levels[i];
            Sum& sum = sums[series->first + i];
            sum.sold += sold;
            sum.expected += expected;
            if (sold - expected > sum.topSold - sum.topExpected) {
                sum.topSold = sold;
                sum.topExpected = expected;
            }
        }
    }
    std::vector<float> index;
    index.reserve(sums.size());
    for (const Sum& sum : sums) {
        index.push_back(static_cast<float>((sum.sold - sum.topSold + 0.1) / (sum.expected - sum.topExpected + 0.1)));
    }
    return index;
}

std::vector<HugeOrder> cutHugeOrders(Series& series, std::span<const float> groupIndex, const Timeline& timeline) {
    // Sales as they would have been in a whole bucket without the group's peak.
    std::vector<float> rates(series.size());
    std::vector<float> sold;
    for (std::size_t i = 0; i < series.size(); ++i) {
        rates[i] =
            series.units[i] / (std::max(series.exposure[i], 1.0F) * std::max(groupIndex[series.first + i], 1.0F));
        if (rates[i] > 0) {
            sold.push_back(rates[i]);
        }
    }
    if (sold.size() < leastSales) {
        return {};
    }
    const float ordinary = ordinaryLargeOf(sold);
    std::vector<HugeOrder> cuts;
    for (std::size_t i = 0; i < series.size(); ++i) {
        if (rates[i] <= 1.5F * ordinary) {
            continue;
        }
        float shared = 0;
        const auto compare = [&](std::size_t place) {
            for (std::size_t j = std::max<std::size_t>(place, 1) - 1; j <= place + 1 && j < rates.size(); ++j) {
                shared = std::max(shared, j == i ? 0 : rates[j]);
            }
        };
        compare(i);
        for (const Counterpart& other : timeline.otherYears(series.first + i)) {
            if (other.bucket >= series.first) {
                compare(other.bucket - series.first);
            }
        }
        if (rates[i] > 3 * shared) {
            const float counted = series.units[i] / rates[i] * std::max(ordinary, shared);
            cuts.push_back(
                {timeline.grid().startOf(static_cast<std::int64_t>(series.first + i)), series.units[i], counted});
            series.units[i] = counted;
        }
    }
    return cuts;
}

} // namespace pricelot::detail::forecasting
