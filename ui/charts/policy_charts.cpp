#include "ui/charts/policy_charts.h"

#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/model/uncertainty.h"
#include "core/studies/curves.h"
#include "ui/common/language.h"
#include "ui/text/number_format.h"

#include <array>

namespace pricelot {
namespace {

constexpr std::size_t curveSteps = 20;
constexpr double mostCycles = 40;

ChartAxis timeAxis(const Units& units, const QString& label, double end) {
    return {units.title(label, Dimension::Time), {0, end}};
}

/// When each of the cycles in view starts.
std::vector<double> cycleStarts(const Outcome& outcome, Interval span) {
    const double cycle = outcome.policy.timing.cycle;
    const double first = std::floor(std::max(span.low, 0.0) / cycle);
    std::vector<double> starts(
        static_cast<std::size_t>(std::clamp(std::ceil(span.high / cycle) - first, 1.0, mostCycles)));
    std::ranges::generate(starts, [&, number = first]() mutable { return number++ * cycle; });
    return starts;
}

Polyline repeated(const Scenario& scenario, Interval span) {
    const std::vector<double> starts = cycleStarts(scenario.outcome, span);
    // A narrow cycle needs fewer points, and a thick line is slow to draw.
    const std::size_t steps = std::clamp(4 * curveSteps / starts.size(), curveSteps / 4, curveSteps);
    const Polyline one = netStockCurve(scenario.item, scenario.outcome, steps);
    Polyline all;
    for (const double start : starts) {
        for (const Point& point : one) {
            all.push_back({start + point.x, point.y});
        }
    }
    return all;
}

/// The cycles that show a whole batch of the warehouse and the day of payment, as far as they are few.
double cyclesToShow(const Scenario& best) {
    constexpr Interval readable{1, 12};
    const Policy& policy = best.outcome.policy;
    const double untilPayment = std::ceil(best.item.creditPeriod.value_or(0) / policy.timing.cycle);
    return std::max(readable.clamp(policy.deliveries.value_or(1)), readable.contains(untilPayment) ? untilPayment : 1);
}

Series warehouseSeries(const Outcome& best, Interval span) {
    Series series{Text::tr("Warehouse"), {}, inkOf(ProfitPart::Warehouse)};
    for (const double start : cycleStarts(best, span)) {
        const double cycle = best.policy.timing.cycle;
        const double stock = warehouseStock(best, start + cycle / 2);
        series.points.insert(series.points.end(), {{start, stock}, {start + cycle, stock}});
    }
    return series;
}

/// The rising part of each cycle.
Series productionSeries(const Outcome& best, Interval span) {
    std::vector<Polyline> runs;
    for (const double start : cycleStarts(best, span)) {
        runs.push_back({{start, best.safetyStock}, {start + peakTime(best), best.maxInventory}});
    }
    return {Text::tr("Production run"), joined(runs), Ink::Caution};
}

/// The area between the curve and zero, on one side.
Series shading(Polyline points, Interval side, Ink ink) {
    for (Point& point : points) {
        point.y = side.clamp(point.y);
    }
    points.push_back({points.back().x, 0});
    points.push_back({points.front().x, 0});
    return {{}, std::move(points), ink, Stroke::Area};
}

/// The band in which the real stock lies nine times in ten, and the level that is kept against chance.
std::vector<Series> chanceSeries(const Scenario& best, const Polyline& planned) {
    constexpr double ninetyPercent = 1.645;
    const Policy& policy = best.outcome.policy;
    const double reach = ninetyPercent * demandDeviation(advertised(best.item, policy.advertising), policy.price);
    Series band{Text::tr("9 cycles in 10"), {}, Ink::Pinned, Stroke::Area};
    for (const Point& point : planned) {
        band.points.push_back({point.x, point.y + reach});
    }
    std::transform(planned.rbegin(), planned.rend(), std::back_inserter(band.points), [&](Point point) {
        return Point{point.x, point.y - reach};
    });
    std::vector<Series> series{band};
    if (const double level = best.outcome.safetyStock; level > 0) {
        series.push_back({Text::tr("Safety stock"),
                          {{planned.front().x, level}, {planned.back().x, level}},
                          Ink::Gain,
                          Stroke::Dashed});
    }
    return series;
}

std::vector<Marker> landmarks(const Scene& scene) {
    const Outcome& best = scene.best.outcome;
    const Timing& timing = best.policy.timing;
    const auto label = [&](Result result) {
        const ResultInfo& info = describe(result);
        const double value = valueOf(best, result);
        const bool isQuantity = info.dimension == Dimension::Goods;
        return qText(info.symbol) + " = " +
               (isQuantity ? scene.units.goods(value) : Units::figure(value, info.dimension));
    };
    std::vector<Marker> markers{{{peakTime(best), best.maxInventory}, label(Result::MaxInventory)},
                                {{timing.cycle, 0},
                                 label(Result::CycleTime),
                                 Symbol::Dot,
                                 Ink::Text,
                                 timing.wait > 0 ? Qt::AlignBottom | Qt::AlignRight : Qt::AlignTop | Qt::AlignLeft}};
    if (timing.wait > 0) {
        markers.push_back({{runOutTime(best), 0},
                           best.idleShare < 1 ? Text::tr("Sold out") : label(Result::StockoutTime),
                           Symbol::Dot,
                           Ink::Text,
                           Qt::AlignBottom | Qt::AlignLeft});
        markers.push_back({{timing.cycle, -best.backorderLevel},
                           label(Result::BackorderLevel),
                           Symbol::Dot,
                           Ink::Backlog,
                           Qt::AlignBottom | Qt::AlignRight});
    }
    if (scene.reorderPoint) {
        // The reorder point counts the lots still on their way, which the curve does not.
        const double time = orderTime(best.policy, scene.best.item.leadTime.value_or(0));
        markers.push_back({{time, netStock(scene.best.item, best.policy, time)},
                           Text::tr("Reorder at %1").arg(scene.units.goods(*scene.reorderPoint)),
                           Symbol::Diamond,
                           Ink::Gain,
                           Qt::AlignBottom | Qt::AlignLeft});
    }
    if (const double due = scene.best.item.creditPeriod.value_or(0); due > 0) {
        markers.push_back({{due, netStock(scene.best.item, best.policy, std::fmod(due, timing.cycle))},
                           Text::tr("Payment due"),
                           Symbol::Ring,
                           inkOf(ProfitPart::Interest)});
    }
    return markers;
}

/// The best scenario's curve, and dashed ones for the others.
template <typename CurveOf> std::vector<Series> curvesOf(const Scene& scene, CurveOf curveOf) {
    std::vector<Series> series{
        {scene.best.name, curveOf(scene.best), scene.best.ink, Stroke::Solid, !scene.others.empty()}};
    for (const Scenario& other : scene.others) {
        series.push_back({other.name, curveOf(other), other.ink, Stroke::Dashed});
    }
    return series;
}

} // namespace

QString labelOf(ProfitPart part) {
    const auto cost = std::ranges::find(inventoryCosts(), part, &CostInfo::part);
    if (cost != inventoryCosts().end()) {
        return coreText(cost->label);
    }
    return Text::tr("Margin forgone");
}

Ink inkOf(ProfitPart part) {
    static constexpr std::array inks{Ink::Pinned,  Ink::Today,       Ink::Best,     Ink::Backlog,
                                     Ink::Caution, Ink::WhatIf,      Ink::Interest, Ink::Defects,
                                     Ink::Carbon,  Ink::Advertising, Ink::Warehouse};
    return inks.at(static_cast<std::size_t>(part) % inks.size());
}

void showNetStock(PlotView& view, const Scene& scene) {
    const double cycle = scene.best.outcome.policy.timing.cycle;
    const double cycles = cyclesToShow(scene.best);
    Chart chart{.title = Text::tr("Net stock"),
                .x = timeAxis(scene.units, Text::tr("Time"), (cycles + 1.6) * cycle),
                .y = {Text::tr("Net stock (units)")}};
    chart.x.core = {0, (cycles + 0.5) * cycle};
    const Interval span = view.frameX(chart.x);
    chart.series = curvesOf(scene, [&](const Scenario& scenario) { return repeated(scenario, span); });
    const Polyline best = chart.series.front().points;
    const bool hasChance = isRandom(scene.best.item);
    const std::vector<Series> behind =
        hasChance ? chanceSeries(scene.best, best)
                  : std::vector{shading(best, {0, infinity}, Ink::Best), shading(best, {-infinity, 0}, Ink::Backlog)};
    chart.series.insert(chart.series.begin(), behind.begin(), behind.end());
    if (scene.best.item.productionRate) {
        chart.series.push_back(productionSeries(scene.best.outcome, span));
    }
    if (scene.best.outcome.policy.deliveries > 1) {
        chart.series.push_back(warehouseSeries(scene.best.outcome, span));
    }
    chart.y.range = valueRange(chart.series, {-infinity, infinity}).including(0);
    if (scene.others.empty() && scene.best.outcome.backorderLevel > 0 && !hasChance) {
        chart.series.push_back({Text::tr("In stock"), {}, Ink::Best, Stroke::Area});
        chart.series.push_back({Text::tr("Customers waiting"), {}, Ink::Backlog, Stroke::Area});
    }
    chart.markers = landmarks(scene);
    view.setChart(std::move(chart));
}

Chart netStockComparison(const std::vector<Scenario>& scenarios, const Units& units) {
    Chart chart{.title = Text::tr("Net stock over one cycle"),
                .x = timeAxis(units, Text::tr("Time"), 0),
                .y = {Text::tr("Net stock (units)")}};
    for (const Scenario& scenario : scenarios) {
        chart.series.push_back(
            {scenario.name, netStockCurve(scenario.item, scenario.outcome, 2 * curveSteps), scenario.ink});
        chart.x.range = chart.x.range.including(scenario.outcome.policy.timing.cycle);
    }
    chart.y.range = valueRange(chart.series, chart.x.range).including(0);
    return chart;
}

Table netStockTable(const Scenario& scenario) {
    Table table{{"time", "net_stock", "demand_rate"}};
    for (const Point& point : netStockCurve(scenario.item, scenario.outcome, 100)) {
        const double rate = demandRate(scenario.item, scenario.outcome.policy, point.x);
        table.rows.push_back({point.x, point.y, std::isfinite(rate) ? rate : noValue});
    }
    return table;
}

Chart revenueChart(const Scene& scene) {
    const CashFlow& cash = scene.best.outcome.cash;
    const QString perPeriod = scene.units.title(Text::tr("Amount"), Dimension::MoneyRate);
    Chart chart{.title = Text::tr("Revenue of %1").arg(scene.units.amount(cash.revenue, Dimension::MoneyRate)),
                .x = {.range = {0, 0}, .isExact = true},
                .y = {.range = {-0.5, 0.5}, .categories = {""}},
                .table = Table{{Text::tr("Part").toStdString(), perPeriod.toStdString()},
                               {{Text::tr("Revenue").toStdString(), cash.revenue}}}};
    double start = 0;
    const auto add = [&](const QString& name, double amount, Ink ink) {
        const QString share =
            cash.revenue > 0 ? ", " + Text::tr("%1 of the revenue").arg(percentText(std::abs(amount) / cash.revenue))
                             : QString();
        // A loss is the part of the costs that lies beyond the income, and other income what lies beyond the revenue.
        chart.blocks.push_back({Interval::between(start, start + amount),
                                {-0.5, amount < 0 ? 0 : 0.5},
                                ink,
                                name + ' ' + Units::figure(std::abs(amount), Dimension::MoneyRate),
                                name + ": " + scene.units.amount(std::abs(amount), Dimension::MoneyRate) + share});
        start += amount;
        chart.x.range = chart.x.range.including(start);
        chart.table->rows.push_back({name.toStdString(), std::abs(amount)});
    };
    add(Text::tr("Purchases"), cash.purchasing, inkOf(ProfitPart::Margin));
    for (const CostInfo& cost : inventoryCosts()) {
        if (cash.*cost.amount > 1e-9 * cash.revenue) {
            add(labelOf(cost.part), cash.*cost.amount, inkOf(cost.part));
        }
    }
    if (cash.profit < 0) {
        add(Text::tr("Loss"), cash.profit, Ink::Loss);
    } else {
        add(Text::tr("Profit"), cash.profit, Ink::Gain);
    }
    for (const CostInfo& cost : inventoryCosts()) {
        if (cash.*cost.amount < 0) {
            add(Text::tr("%1 earned", "such as interest").arg(labelOf(cost.part)), cash.*cost.amount, inkOf(cost.part));
        }
    }
    return chart;
}

Chart holdingCostChart(const Scene& scene) {
    const Timing& timing = scene.best.outcome.policy.timing;
    const double oldest = scene.best.outcome.idleShare * timing.stockout;
    const double longest = oldest > 0 ? 1.5 * oldest : timing.cycle;
    Chart chart{
        .title = Text::tr("Cost of holding one unit"),
        .x = timeAxis(scene.units, Text::tr("Time in stock"), longest),
        .y = {scene.units.title(Text::tr("Cost"), Dimension::Price), {0, costOfHolding(scene.best.item, longest)}}};
    chart.x.core = {0, 0.75 * longest};
    Scene items = scene;
    std::erase_if(items.others, [&](const Scenario& other) { return other.item == scene.best.item; });
    chart.series = curvesOf(items, [&](const Scenario& scenario) {
        return holdingCostCurve(scenario.item, 2.3 * longest, 2 * curveSteps);
    });
    chart.markers = {
        {{oldest, costOfHolding(scene.best.item, oldest)},
         scene.best.item.productionRate ? Text::tr("The oldest unit sold") : Text::tr("The last unit sold"),
         Symbol::Dot,
         Ink::Best,
         Qt::AlignTop | Qt::AlignLeft}};
    return chart;
}

Chart demandRateChart(const Scene& scene) {
    const Scenario& best = scene.best;
    const double cycle = best.outcome.policy.timing.cycle;
    Chart chart{.title = Text::tr("Demand over the cycle"),
                .x = timeAxis(scene.units, Text::tr("Time since the delivery"), cycle),
                .y = {scene.units.of(Dimension::GoodsRate)}};
    chart.series = curvesOf(scene, [](const Scenario& scenario) {
        return demandCurve(scenario.item, scenario.outcome.policy, curveSteps);
    });
    const double top = std::max(demandRate(best.item, best.outcome.policy, cycle / 50),
                                demandRate(best.item, best.outcome.policy, cycle));
    chart.y.range = {0, top};
    for (Series& series : chart.series) {
        std::erase_if(series.points, [&](const Point& point) { return point.y > 1e4 * top; });
    }
    if (std::isinf(demandRate(best.item, best.outcome.policy, 0))) {
        chart.markers = {
            {{cycle / 25, top}, Text::tr("↑ unbounded at the delivery"), Symbol::None, Ink::Muted, Qt::AlignRight}};
    }
    return chart;
}

} // namespace pricelot
