#include "ui/charts/simulation_charts.h"

#include "ui/common/language.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

namespace pricelot {
namespace {

/// A jagged line is slow to draw, so a long one keeps only the highest and lowest point of each short run of points.
Polyline thinned(const Polyline& line) {
    constexpr std::ptrdiff_t mostPoints = 600;
    const std::ptrdiff_t stride = 2 * std::ssize(line) / mostPoints;
    if (stride <= 2) {
        return line;
    }
    Polyline kept;
    for (auto start = line.begin(); start != line.end();) {
        const auto end = start + std::min(stride, line.end() - start);
        const auto [lowest, highest] = std::ranges::minmax_element(start, end, {}, &Point::y);
        kept.insert(kept.end(), {*std::min(lowest, highest), *std::max(lowest, highest)});
        start = end;
    }
    return kept;
}

} // namespace

Chart runChart(const Simulation& run, const std::optional<Simulation>& today, const Units& units) {
    Chart chart{.title =
                    run.spanProfits.empty() ? Text::tr("Net stock over the history") : Text::tr("The start of the run"),
                .x = {units.title(Text::tr("Time"), Dimension::Time), {0, run.netStock.back().x}},
                .y = {Text::tr("Net stock (units)")},
                .series = {{Text::tr("Best"), thinned(run.netStock), Ink::Best, Stroke::Solid, today.has_value()}}};
    chart.x.isExact = true;
    if (today) {
        chart.series.push_back({Text::tr("Today"), thinned(today->netStock), Ink::Today, Stroke::Hairline});
    }
    chart.y.range = valueRange(chart.series, chart.x.range).including(0);
    return chart;
}

Chart spreadChart(const Simulation& run, double promised, const Units& units) {
    constexpr std::size_t bins = 15;
    const auto [lowest, highest] = std::ranges::minmax(run.spanProfits);
    const double border = std::max(1e-3 * std::abs(promised), 1e-9);
    const Interval range{std::min(lowest, promised - border), std::max(highest, promised + border)};
    std::vector<double> counts(bins);
    for (const double profit : run.spanProfits) {
        ++counts[std::min(bins - 1, static_cast<std::size_t>(range.fractionOf(profit) * bins))];
    }
    const double span = run.periods / static_cast<double>(run.spanProfits.size());
    Chart chart{.title = Text::tr("Profit over spans of %1").arg(units.amount(span, Dimension::Time)),
                .x = {units.title(Result::Profit), range},
                .y = {Text::tr("Spans"), {0, std::ranges::max(counts)}},
                .markers = {{{promised, 0}, Text::tr("Promised"), Symbol::Diamond, Ink::Text}},
                .table = Table{{"profit_from", "profit_to", "spans"}}};
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const Interval ends{range.at(static_cast<double>(bin) / bins), range.at(static_cast<double>(bin + 1) / bins)};
        chart.blocks.push_back(
            {{ends.at(0.05), ends.at(0.95)},
             {0, counts[bin]},
             Ink::Best,
             {},
             Text::tr("%Ln span(s) earned from %1 to %2", nullptr, static_cast<int>(counts[bin]))
                 .arg(Units::figure(ends.low, Dimension::MoneyRate), units.amount(ends.high, Dimension::MoneyRate))});
        chart.table->rows.push_back({ends.low, ends.high, counts[bin]});
    }
    return chart;
}

Chart serviceCostChart(const ServiceCosts& costs, double current, const Units& units) {
    Chart chart{.title = Text::tr("Cost of each further point"),
                .x = {.title = labelOf(costs.measure) + " (%)", .range = {80, 100}, .isExact = true},
                .y = {units.of(Dimension::MoneyRate), {0, 0}},
                .table = Table{{std::string(describe(costs.measure).column), "cost_of_last_point"}}};
    for (const ServicePoint& point : costs.points) {
        const double percent = 100 * point.target;
        chart.blocks.push_back(
            {{percent - 0.4, percent + 0.4},
             {0, point.cost},
             point.target <= current + 1e-6 ? Ink::Best : Ink::Backlog,
             {},
             Text::tr("From %1% to %2% costs %3")
                 .arg(numberText(percent - 1), numberText(percent), units.amount(point.cost, Dimension::MoneyRate))});
        chart.y.range = chart.y.range.including(point.cost);
        chart.table->rows.push_back({point.target, point.cost});
    }
    return chart;
}

} // namespace pricelot
