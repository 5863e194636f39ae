#include "ui/charts/stock_ahead_chart.h"

#include "core/calendar/stock_ahead.h"
#include "ui/common/language.h"
#include "ui/text/number_format.h"
#include <utility>

namespace pricelot {
namespace {

Polyline pathOfDays(std::span<const StockDay> days) {
    Polyline path;
    for (const StockDay& each : days) {
        if (path.empty() || each.arriving > 0) {
            path.push_back({momentOf(each.day), each.opening});
        }
        path.push_back({momentOf(each.day) + 1, each.closing});
    }
    return path;
}

Chart chartOnCalendar(const QString& title, Series series, Interval days) {
    Chart chart{.title = title, .x = {.range = days, .isExact = true, .isDate = true}, .series = {std::move(series)}};
    chart.y.range = {0, std::max(1.1 * valueRange(chart.series, days).high, 1e-3)};
    return chart;
}

} // namespace

Chart stockAheadChart(const StockLine& line, Day today, Day placedOn, double quantity) {
    const Delivery order{line.arrivalOf(placedOn), quantity};
    const Day next = line.arrivalOf(line.chances.after(placedOn));
    const Day until = plusDays(next, std::max<std::int64_t>((next - today).count() / 2, 7));
    const std::vector<StockDay> days = stockAhead(line, today, until, order);
    Series band{{}, pathOfDays(stockAhead(line, today, until, order, 0.05)), Ink::Best, Stroke::Area};
    const Polyline low = pathOfDays(stockAhead(line, today, until, order, 0.95));
    band.points.insert(band.points.end(), low.rbegin(), low.rend());
    Chart chart{.title = Text::tr("Stock ahead"),
                .x = {.range = {momentOf(today), momentOf(until)}, .isExact = true, .isDate = true},
                .y = {Text::tr("Units")},
                .series = {band}};
    chart.blocks.push_back({{}, {}, Ink::Best, Text::tr("90% range")});
    if (quantity > 0) {
        chart.series.push_back(
            {Text::tr("Without this order"), pathOfDays(stockAhead(line, today, until)), Ink::Pinned, Stroke::Dashed});
    }
    chart.series.push_back({Text::tr("Stock"), pathOfDays(days)});
    const Interval range = valueRange(chart.series, chart.x.range);
    chart.y.range = {std::min(range.low, 0.0), std::max(1.15 * range.high, 1.0)};
    bool hasRunOut = false;
    for (const StockDay& each : days) {
        if (each.day == order.due && quantity > 0) {
            chart.markers.push_back(
                {{momentOf(each.day), each.opening}, Text::tr("This order"), Symbol::Dot, Ink::Gain});
        } else if (each.arriving > 0) {
            chart.markers.push_back({{momentOf(each.day), each.opening},
                                     Text::tr("%1 arrive").arg(numberText(each.arriving)),
                                     Symbol::Ring,
                                     Ink::Best});
        }
        if (each.unserved > 1e-6 * each.demand && each.demand > 0 && !std::exchange(hasRunOut, true)) {
            chart.markers.push_back({{momentOf(each.day) + 1 - each.unserved / each.demand, 0},
                                     Text::tr("Runs out"),
                                     Symbol::Cross,
                                     each.day < next ? Ink::Loss : Ink::Muted});
        }
    }
    chart.markers.push_back(
        {{momentOf(next), 0}, Text::tr("Next delivery"), Symbol::Diamond, Ink::Today, Qt::AlignTop | Qt::AlignLeft});
    return chart;
}

Chart markdownPricesChart(const Markdown& markdown) {
    Series prices{Text::tr("Price")};
    for (std::size_t i = 0; i + 1 < markdown.path.size(); ++i) {
        prices.points.insert(prices.points.end(), {{momentOf(markdown.path[i].from), markdown.path[i].price},
                                                   {momentOf(markdown.path[i + 1].from), markdown.path[i].price}});
    }
    return chartOnCalendar(Text::tr("Prices ahead"), prices,
                           {momentOf(markdown.path.front().from), momentOf(markdown.path.back().from)});
}

Chart markdownStockChart(const Markdown& markdown) {
    Series stock{Text::tr("Stock")};
    for (const MarkdownStep& step : markdown.path) {
        stock.points.push_back({momentOf(step.from), step.stock});
    }
    return chartOnCalendar(Text::tr("Stock ahead"), stock, {stock.points.front().x, stock.points.back().x});
}

} // namespace pricelot
