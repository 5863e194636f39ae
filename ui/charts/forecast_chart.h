#pragma once

#include "core/sales/shop_forecast.h"
#include "ui/plots/chart.h"

namespace pricelot {

/// Past sales with what was left out, last year's line, and the forecast with its 90% band.
Chart forecastChart(const DatedSales& history, std::size_t item, const ItemForecast& forecast);

/// What it expects, and how well it has done on this item before.
QString forecastSentence(const ItemForecast& forecast, Day today);

} // namespace pricelot
