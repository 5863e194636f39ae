#include "ui/charts/fit_charts.h"

#include "ui/common/language.h"

#include <map>

namespace pricelot {
namespace {

/// More dots than this only cover each other.
constexpr std::size_t mostDots = 3000;

std::size_t strideFor(std::size_t count) { return count / mostDots + 1; }

/// The sales, with those under promotion and those left out in inks of their own.
std::vector<Series> dotsOf(const std::vector<SalesDot>& dots, const SalesHistory& history) {
    Series plain{Text::tr("Sales"), {}, Ink::Best, Stroke::Dots};
    Series promoted{Text::tr("Promotion"), {}, Ink::Pinned, Stroke::Dots};
    Series leftOut{Text::tr("Left out"), {}, Ink::Muted, Stroke::Dots};
    for (const SalesDot& dot : dots) {
        const SalesPeriod& period = history.periods[dot.period];
        if (!period.showsDemand()) {
            leftOut.points.push_back(dot.at);
        } else {
            (period.promotion > 0 ? promoted : plain).points.push_back(dot.at);
        }
    }
    std::vector<Series> series{plain, promoted, leftOut};
    std::erase_if(series, [](const Series& each) { return each.points.empty(); });
    return series;
}

template <typename PlaceOf> std::vector<SalesDot> dotsAt(const SalesHistory& history, PlaceOf placeOf) {
    std::vector<SalesDot> dots;
    for (std::size_t i = 0; i < history.periods.size(); i += strideFor(history.periods.size())) {
        if (const SalesPeriod& period = history.periods[i]; !std::isnan(period.price)) {
            dots.push_back({{placeOf(period), period.units}, i});
        }
    }
    return dots;
}

Interval widthOf(const std::vector<SalesDot>& dots) {
    if (dots.empty()) {
        return {0, 1};
    }
    const auto [first, last] = std::ranges::minmax(dots, {}, [](const SalesDot& dot) { return dot.at.x; });
    // The margin keeps the outermost dots whole, and gives a single price some room.
    const double margin = first.at.x < last.at.x ? 0.02 * (last.at.x - first.at.x) : 0.1 * std::max(1.0, last.at.x);
    return {first.at.x - margin, last.at.x + margin};
}

} // namespace

SalesCharts salesCharts(const SalesHistory& history, const CurveFit& fit, const Units& units) {
    const auto timeOf = [&](const SalesPeriod& period) {
        return static_cast<double>(period.period - history.periods.back().period) * history.calendar.timeUnits;
    };
    const std::vector<double> prices = Axis{fit.prices, Scale::Linear, 40}.values();
    const FittedValues fitted = fittedValues(history, fit, prices);
    const QString salesTitle = units.title(Text::tr("Sales"), Dimension::GoodsRate);
    SalesCharts charts{{.dots = dotsAt(history, timeOf)},
                       {.dots = dotsAt(history, [](const SalesPeriod& period) { return period.price; })}};

    Chart& overTime = charts.overTime.chart;
    overTime = {
        .title = Text::tr("Sales over time"),
        .x = {units.title(Text::tr("Time from the latest sales"), Dimension::Time), widthOf(charts.overTime.dots)},
        .y = {salesTitle},
        .series = dotsOf(charts.overTime.dots, history)};
    Series path{Text::tr("Fitted"), {}, Ink::Backlog, Stroke::Hairline};
    for (const SalesDot& dot : charts.overTime.dots) {
        path.points.push_back({dot.at.x, fitted.byPeriod[dot.period]});
    }
    overTime.series.push_back(path);

    Chart& byPrice = charts.byPrice.chart;
    byPrice = {.title = Text::tr("Sales by price"),
               .x = {units.title(Text::tr("Price"), Dimension::Price), widthOf(charts.byPrice.dots)},
               .y = {salesTitle},
               .series = dotsOf(charts.byPrice.dots, history)};
    Series curve{fit.controls == Controls() ? Text::tr("Fitted") : Text::tr("Fitted, as of today"), {}, Ink::Backlog};
    Series outline{Text::tr("90% band"), {}, Ink::Backlog, Stroke::Area};
    for (std::size_t i = 0; i < fitted.byPrice.size(); ++i) {
        curve.points.push_back({prices[i], fitted.byPrice[i]});
    }
    for (std::size_t i = 0; i < fitted.band.size(); ++i) {
        outline.points.insert(outline.points.begin(), {prices[i], fitted.band[i].low});
        outline.points.push_back({prices[i], fitted.band[i].high});
    }
    byPrice.series.push_back(curve);
    // One scale for both, so that a period lies at the same height in each. A wide band may leave it.
    overTime.y.range = byPrice.y.range = valueRange(overTime.series, overTime.x.range).including(0);
    if (!outline.points.empty()) {
        byPrice.series.push_back(outline);
    }
    return charts;
}

Chart patternChart(const FittedLine& fit, const Units& units) {
    Chart chart{.title = Text::tr("Pattern within the cycle"),
                .x = {Text::tr("Share of the cycle gone"), {0, 1}},
                .y = {units.title(Text::tr("Above the mean"), Dimension::GoodsRate)}};
    chart.x.isExact = true;
    const auto middleOf = [](const Observation& each) { return (each.start + 0.5) / each.cycle; };
    std::map<double, int> periodsByCycle;
    for (const Observation& each : fit.observations) {
        ++periodsByCycle[each.cycle];
    }
    const double usual =
        std::ranges::max_element(periodsByCycle, {}, [](const auto& entry) { return entry.second; })->first;
    Series fitted{Text::tr("Fitted, for %1").arg(units.amount(usual, Dimension::Time)), {}, Ink::Backlog};
    for (const double start :
         Axis{{0, usual - 1}, Scale::Linear, static_cast<std::size_t>(std::clamp(usual, 2.0, 200.0))}.values()) {
        const Observation place{.start = start, .cycle = usual};
        fitted.points.push_back({middleOf(place), fit.demand.swingAt(place)});
    }
    Series dots{Text::tr("Sales"), {}, Ink::Best, Stroke::Dots};
    for (std::size_t i = 0; i < fit.observations.size(); i += strideFor(fit.observations.size())) {
        const Observation& each = fit.observations[i];
        dots.points.push_back({middleOf(each), each.units - fit.demand.meanAt(each.price)});
    }
    chart.series = {dots, fitted};
    chart.y.range = valueRange(chart.series, chart.x.range);
    return chart;
}

} // namespace pricelot
