#pragma once

#include "core/forecast/detail/series.h"
#include "core/forecast/item_forecast.h"

namespace pricelot::detail::forecasting {

/// Cuts each lone peak down to an ordinary large sale. One that its neighbours, other years or the group share stays.
std::vector<HugeOrder> cutHugeOrders(Series& series, std::span<const float> groupIndex, const Timeline& timeline);

/// How far a group's sales in each bucket lay above its items' levels, which no one item's peak can move.
std::vector<float> robustIndexOf(std::span<const Series* const> members, const Timeline& timeline);

} // namespace pricelot::detail::forecasting
