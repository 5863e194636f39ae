#pragma once

#include "core/sales/shop_forecast.h"
#include "ui/plots/chart.h"

namespace pricelot {

/// Past sales with what was left out, last year's line, and the forecast with its 90% band.
Chart forecastChart(const ShopForecast& shop, std::size_t item);

/// What it expects, and how well it has done on this item before.
QString forecastSentence(const ShopForecast& shop, std::size_t item);

} // namespace pricelot
