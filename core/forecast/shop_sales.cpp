#include "core/forecast/shop_sales.h"

#include <algorithm>

namespace pricelot {

std::optional<double> ItemSales::regularPrice(std::optional<std::size_t> before) const {
    const std::size_t end = std::min(before.value_or(prices.size()), prices.size());
    for (std::size_t place = end; place-- > 0;) {
        if (prices[place] > 0 && (promotions.empty() || promotions[place] == 0)) {
            return prices[place];
        }
    }
    if (end > 0 && prices[end - 1] > 0) {
        return prices[end - 1];
    }
    return std::nullopt;
}

ShopSales ShopSales::before(Day day) const {
    ShopSales earlier = *this;
    earlier.periods = std::min(periods, static_cast<std::size_t>(std::max<std::int64_t>(grid.periodOf(day), 0)));
    for (ItemSales& item : earlier.items) {
        item.first = std::min(item.first, earlier.periods);
        const auto cut = [&](auto& values) { values.resize(std::min(values.size(), earlier.periods - item.first)); };
        cut(item.units);
        cut(item.isOutOfStock);
        cut(item.prices);
        cut(item.promotions);
    }
    return earlier;
}

} // namespace pricelot
