#include "ui/charts/fit_charts.h"

#include <map>

namespace pricelot {
namespace {

/// More dots than this only cover each other.
template <typename PointOf> Series dotsOf(const DemandFit& fit, const QString& name, PointOf pointOf) {
    constexpr std::size_t mostDots = 3000;
    Series dots{name, {}, Ink::Best, Stroke::Dots};
    for (std::size_t i = 0; i < fit.observations.size(); i += fit.observations.size() / mostDots + 1) {
        dots.points.push_back(pointOf(fit.observations[i]));
    }
    return dots;
}

} // namespace

Chart salesChart(const DemandFit& fit, const Units& units) {
    Chart chart{.title = "Sales by price",
                .x = {units.title("Price", Dimension::Price), fit.prices},
                .y = {units.title("Sales", Dimension::GoodsRate)}};
    const std::vector<double> prices = Axis{fit.prices, Scale::Linear, 30}.values();
    const std::vector<Interval> band = confidenceBand(fit, prices);
    Series outline{"90% band of the line", {}, Ink::Backlog, Stroke::Area};
    for (std::size_t i = 0; i < band.size(); ++i) {
        outline.points.insert(outline.points.begin(), {prices[i], band[i].low});
        outline.points.push_back({prices[i], band[i].high});
    }
    const auto onLine = [&](double price) { return Point{price, fit.demand.meanAt(price)}; };
    const QString name = fit.pattern == PatternFinding::Found ? "Sales, less the pattern" : "Sales";
    chart.series = {dotsOf(fit, name,
                           [&](const Observation& each) {
                               return Point{each.price, each.units - fit.demand.swingAt(each)};
                           }),
                    {"Fitted", {onLine(fit.prices.low), onLine(fit.prices.high)}, Ink::Backlog},
                    outline};
    chart.y.range = valueRange(chart.series, fit.prices);
    return chart;
}

Chart patternChart(const DemandFit& fit, const Units& units) {
    Chart chart{.title = "Pattern within the cycle",
                .x = {"Share of the cycle gone", {0, 1}},
                .y = {units.title("Above the mean", Dimension::GoodsRate)}};
    chart.x.isExact = true;
    const auto middleOf = [](const Observation& each) { return (each.start + 0.5) / each.cycle; };
    std::map<double, int> periodsByCycle;
    for (const Observation& each : fit.observations) {
        ++periodsByCycle[each.cycle];
    }
    const double usual =
        std::ranges::max_element(periodsByCycle, {}, [](const auto& entry) { return entry.second; })->first;
    Series fitted{"Fitted, for " + units.amount(usual, Dimension::Time), {}, Ink::Backlog};
    for (const double start :
         Axis{{0, usual - 1}, Scale::Linear, static_cast<std::size_t>(std::clamp(usual, 2.0, 200.0))}.values()) {
        const Observation place{.start = start, .cycle = usual};
        fitted.points.push_back({middleOf(place), fit.demand.swingAt(place)});
    }
    chart.series = {dotsOf(fit, "Sales",
                           [&](const Observation& each) {
                               return Point{middleOf(each), each.units - fit.demand.meanAt(each.price)};
                           }),
                    fitted};
    chart.y.range = valueRange(chart.series, chart.x.range);
    return chart;
}

} // namespace pricelot
