#pragma once

#include "core/calendar/priced_line.h"
#include "ui/plots/chart.h"

namespace pricelot {

/// The stock on a date axis, with its 90% band, its deliveries, the day it runs out, and an order of this quantity.
Chart stockAheadChart(const StockLine& line, Day today, Day placedOn, double quantity);

/// The prices and the stock of a markdown, if demand is as forecast.
Chart markdownPricesChart(const Markdown& markdown);
Chart markdownStockChart(const Markdown& markdown);

} // namespace pricelot
