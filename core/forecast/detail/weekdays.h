#pragma once

#include "core/forecast/detail/series.h"

namespace pricelot::detail::forecasting {

/// The shop's week, from its last year of daily sales. It is even for any other history.
WeekdayWeights shopWeekdaysOf(const ShopSales& sales);
/// An item's own, as far as its sales support it.
WeekdayWeights weekdaysOf(const ItemSales& item, const ShopSales& sales, const WeekdayWeights& shop);

} // namespace pricelot::detail::forecasting
