#include "ui/charts/forecast_chart.h"

#include "core/forecast/review.h"
#include "core/sales/forecast_table.h"
#include "ui/common/language.h"
#include "ui/text/number_format.h"

namespace pricelot {
namespace {

QString unitsTitleFor(double days) {
    if (days == 7) {
        return Text::tr("Units a week");
    }
    return days == meanMonthDays ? Text::tr("Units a month") : Text::tr("Units in %1 days").arg(numberText(days, 2));
}

void addPast(Chart& chart, const std::vector<PastPeriod>& past, const ItemForecast& forecast) {
    using enum PastPeriod::Kind;
    Series line{{}, {}, Ink::Text, Stroke::Hairline};
    // In the order of the kinds.
    std::array dots{Series{Text::tr("Sales"), {}, Ink::Text, Stroke::Dots},
                    Series{Text::tr("Promotion, taken out"), {}, Ink::WhatIf, Stroke::Dots},
                    Series{Text::tr("Huge order, cut down"), {}, Ink::Caution, Stroke::Dots},
                    Series{Text::tr("Out of stock"), {}, Ink::Loss, Stroke::Dots}};
    for (const PastPeriod& period : past) {
        Point point{momentOf(period.start), period.units};
        if (period.kind == Unknown) {
            const double half = (momentOf(period.end) - point.x) / 2;
            chart.blocks.push_back(
                {{point.x - half, point.x + half}, {0, infinity}, Ink::Pinned, Text::tr("Unknown"), {}, true});
            line.points.push_back({point.x, noValue});
            continue;
        }
        // At its true height it would flatten all the rest.
        if (const auto huge = std::ranges::find_if(forecast.hugeOrders,
                                                   [&](const pricelot::HugeOrder& each) {
                                                       return period.start <= plusDays(each.start, 6) &&
                                                              each.start < period.end;
                                                   });
            period.kind == HugeOrder && huge != forecast.hugeOrders.end()) {
            point.y = huge->counted;
            chart.markers.push_back({point, numberText(period.units), Symbol::Ring, Ink::Caution});
        }
        line.points.push_back(point);
        dots.at(static_cast<std::size_t>(period.kind)).points.push_back(point);
    }
    chart.series.push_back(line);
    std::ranges::copy_if(dots, std::back_inserter(chart.series),
                         [](const Series& each) { return !each.points.empty(); });
}

} // namespace

Chart forecastChart(const DatedSales& history, std::size_t item, const ItemForecast& forecast) {
    const ShopSales& sales = history.sales;
    const std::vector<PastPeriod> past = pastPeriodsOf(sales.items[item], sales, forecast);
    const double days = sales.grid.isDaily() ? 7 : sales.grid.days;
    const auto count = static_cast<std::size_t>(std::max(2.0, std::round((past.size() < 26 ? 91 : 182) / days)));
    const std::vector<Day> edges = comingPeriods(sales.grid, history.today, {}, count);

    Series expected{Text::tr("Forecast")};
    Series low{Text::tr("Low"), {}, Ink::Best, Stroke::Hairline, false};
    Series high{Text::tr("High"), {}, Ink::Best, Stroke::Hairline, false};
    Series lastYear{Text::tr("Last year"), {}, Ink::Pinned, Stroke::Dashed};
    for (std::size_t i = 0; i < count; ++i) {
        const DemandDistribution demand = forecast.demand.over(edges[i], edges[i + 1]);
        const double x = momentOf(edges[i]);
        expected.points.push_back({x, demand.mean});
        low.points.push_back({x, demand.quantile(0.05)});
        high.points.push_back({x, demand.quantile(0.95)});
        const Day then = plusDays(edges[i], std::llround(days / 2 - meanYearDays));
        const auto period = std::ranges::upper_bound(past, then, {}, &PastPeriod::end);
        if (period != past.end() && period->start <= then) {
            lastYear.points.push_back({x, period->kind == PastPeriod::Kind::Unknown ? noValue : period->units});
        }
    }
    Series band{{}, low.points, Ink::Best, Stroke::Area};
    band.points.insert(band.points.end(), high.points.rbegin(), high.points.rend());

    const double today = momentOf(history.today);
    const double start =
        past.empty() ? today - days
                     : std::max(momentOf(past.front().start), momentOf(sales.end()) - std::max(730.0, 24 * days));
    Chart chart{.title = Text::tr("Forecast"),
                .x = {.range = {start - days / 2, momentOf(edges.back())}, .isExact = true, .isDate = true},
                .y = {unitsTitleFor(days)},
                .series = {band, low, high}};
    chart.blocks.push_back({{}, {}, Ink::Best, Text::tr("90% range")});
    addPast(chart, past, forecast);
    if (!lastYear.points.empty()) {
        chart.series.push_back(lastYear);
    }
    chart.series.push_back(expected);
    chart.y.range = {0, std::max(valueRange(chart.series, chart.x.range).high, 1e-3)};
    chart.markers.push_back({{today, 0}, Text::tr("Today"), Symbol::Diamond, Ink::Today});
    return chart;
}

QString forecastSentence(const ItemForecast& forecast, Day today) {
    const auto weeks = static_cast<int>(std::lround(forecast.missDays / 7));
    const DemandDistribution demand = forecast.demand.over(today, plusDays(today, 7 * weeks));
    const QString expectation =
        Text::tr("It should sell about %1 in the %n week(s) from %2, and 9 times in 10 from %3 to %4.", nullptr, weeks)
            .arg(numberText(demand.mean, 2), dateText(today), numberText(demand.quantile(0.05), 2),
                 numberText(demand.quantile(0.95), 2));
    if (!forecast.pastMiss) {
        return expectation + ' ' + Text::tr("Its history is too thin to show how well such forecasts do.");
    }
    return expectation + ' ' +
           Text::tr("Such forecasts have missed this item's sales by %1 on average.")
               .arg(percentText(std::round(100 * *forecast.pastMiss) / 100));
}

} // namespace pricelot
