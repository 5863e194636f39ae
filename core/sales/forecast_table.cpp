#include "core/sales/forecast_table.h"

#include "core/forecast/review.h"
#include "core/model/wording.h"
#include "core/table/date_text.h"

namespace pricelot {

std::vector<Day> comingPeriods(const PeriodGrid& history, Day today, std::optional<Period> per,
                               std::optional<std::size_t> count) {
    PeriodGrid grid = history;
    if (per == Period::Day) {
        grid = {today, 1};
    } else if (per == Period::Month) {
        grid = PeriodGrid::ofMonths(today);
    } else if (history.isDaily() || (per == Period::Week && history.days != 7)) {
        grid = {today, 7};
    }
    const std::size_t usual = grid.days > 27 ? 6 : 13;
    const std::int64_t first = grid.periodOf(today);
    std::vector<Day> edges;
    for (std::size_t i = 0; i <= count.value_or(usual); ++i) {
        edges.push_back(grid.startOf(first + static_cast<std::int64_t>(i)));
    }
    return edges;
}

void writeForecastHeader(RowWriter& rows) {
    rows.startFile();
    for (const std::string_view column : {"item", "date", "forecast", "forecast_sd", "forecast_low", "forecast_high",
                                          "total", "total_low", "total_high", "forecast_note"}) {
        rows.text(column);
    }
    rows.endRow();
}

void writeForecast(RowWriter& rows, const DatedSales& dated, std::size_t item, const ItemForecast& forecast,
                   std::span<const Day> edges) {
    const ItemSales& sales = dated.sales.items[item];
    const std::string note = messageOf(notesOn(sales, dated.sales, forecast, dated.today));
    // More digits would only be noise.
    const auto write = [&](double value) { rows.number(value < 1e-6 ? 0 : roundToDigits(value, value < 1e6 ? 6 : 9)); };
    for (std::size_t i = 1; i < edges.size(); ++i) {
        const DemandDistribution period = forecast.demand.over(edges[i - 1], edges[i]);
        const DemandDistribution total = forecast.demand.over(edges.front(), edges[i]);
        rows.text(sales.name);
        rows.carried(isoText(edges[i - 1]), DecimalMark::Point);
        for (const double figure : {period.mean, period.deviation(), period.quantile(0.05), period.quantile(0.95),
                                    total.mean, total.quantile(0.05), total.quantile(0.95)}) {
            write(figure);
        }
        rows.text(note);
        rows.endRow();
    }
}

} // namespace pricelot
