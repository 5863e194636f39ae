#include "core/sales/shop_forecast.h"

#include "core/forecast/forecast.h"

namespace pricelot {

ShopForecast::ShopForecast(DatedSales dated, Progress& progress)
    : history(std::move(dated)), finder(history.sales),
      items(forecastShop(history.sales, plusDays(history.today, 380), progress)) {}

} // namespace pricelot
