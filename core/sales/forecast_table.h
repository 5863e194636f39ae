#pragma once

#include "core/forecast/item_forecast.h"
#include "core/sales/dated_sales.h"
#include "core/table/row_writer.h"

namespace pricelot {

inline constexpr std::size_t mostForecastPeriods = 730;

/// The first days of the coming periods, and the day after the last. They continue the history's own if they are of
/// its kind; days, and weeks of another history, start today. By default there are 13 weeks, or 6 months.
std::vector<Day> comingPeriods(const PeriodGrid& history, Day today, std::optional<Period> per,
                               std::optional<std::size_t> count);

void writeForecastHeader(RowWriter& rows);
void writeForecast(RowWriter& rows, const DatedSales& dated, std::size_t item, const ItemForecast& forecast,
                   std::span<const Day> edges);

} // namespace pricelot
