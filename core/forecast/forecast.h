#pragma once

#include "core/forecast/item_forecast.h"
#include "core/forecast/shop_sales.h"
#include "core/numeric/parallel.h"

// docs/forecast.md has the method.
namespace pricelot {

/// One for each item, from the end of the history; none if it is cancelled. Seasons are followed up to `until`, and
/// then repeat or stay.
std::vector<ItemForecast> forecastShop(const ShopSales& sales, Day until, Progress& progress);

} // namespace pricelot
