#pragma once

#include "core/forecast/item_forecast.h"
#include "core/sales/dated_sales.h"
#include "core/sales/item_finder.h"

namespace pricelot {

/// A history, and what each of its items will sell in the coming year.
struct ShopForecast {
    /// If it is cancelled, it has no `items`.
    ShopForecast(DatedSales dated, Progress& progress);

    DatedSales history;
    ItemFinder finder;
    std::vector<ItemForecast> items;
};

} // namespace pricelot
