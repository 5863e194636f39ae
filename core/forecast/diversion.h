#pragma once

#include "core/forecast/item_forecast.h"
#include "core/forecast/shop_sales.h"

#include <span>

namespace pricelot {

/// The share of the sales that these items lose by a price rise which go to the others. It is 0 unless their history
/// shows it clearly.
double estimateDiversion(const ShopSales& sales, std::span<const ItemForecast> forecasts,
                         std::span<const std::size_t> items);

} // namespace pricelot
