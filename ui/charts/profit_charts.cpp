#include "ui/charts/profit_charts.h"

#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/model/rules.h"
#include "core/model/uncertainty.h"
#include "core/model/wording.h"
#include "core/solver/paper.h"
#include "core/studies/cost_curves.h"
#include "ui/charts/policy_charts.h"
#include "ui/common/language.h"
#include "ui/text/number_format.h"

#include <array>

namespace pricelot {
namespace {

constexpr double nearBest = 0.01;

/// The points along one side of a picture.
struct Steps {
    std::size_t map = 101;
    std::size_t curve = 61;
};

Steps stepsFor(const Landscape& landscape) {
    // With advertising, each point is a search over the spend too, in every price tier.
    if (hasAdvertising(landscape.scene.best.item)) {
        return landscape.detail == Detail::Fine ? Steps{.map = 51} : Steps{11, 7};
    }
    if (landscape.detail == Detail::Fine) {
        return {};
    }
    // Under random demand each point takes several times as long.
    return isRandom(landscape.scene.best.item) ? Steps{11, 7} : Steps{21, 15};
}

double valueOf(const Outcome& outcome, Decision decision) { return valueOf(outcome, resultOf(decision)); }

ChartAxis axisFor(const Landscape& landscape, Decision decision) {
    const Scene& scene = landscape.scene;
    std::vector<Policy> policies{scene.best.outcome.policy};
    for (const Outcome& peak : landscape.lesserPeaks) {
        // A rough picture has no lesser peaks, and must have the same axes.
        if (paperItemOf(scene.best.item)) {
            policies.push_back(peak.policy);
        }
    }
    // A what-if is left out, or the map would run away from the point being dragged.
    for (const Scenario& other : scene.others) {
        if (other.ink == Ink::Today) {
            policies.push_back(other.outcome.policy);
        }
    }
    const Interval range = rangeAround(scene.best.item, decision, policies);
    const Scale scale = decision == Decision::Price ? Scale::Linear : Scale::Logarithmic;
    Interval core{range.at(0.35, scale), range.at(0.65, scale)};
    for (const Policy& policy : policies) {
        core = core.including(range.clamp(valueOf(Outcome{.policy = policy, .cash = {}}, decision)));
    }
    return {scene.units.title(resultOf(decision)), range, scale, core};
}

/// Where demand ignores the price, profit only rises with it. Over a wide range that slope would hide all else.
ChartAxis mapAxisFor(const Landscape& landscape, Decision decision) {
    ChartAxis axis = axisFor(landscape, decision);
    const Item& item = landscape.scene.best.item;
    const Outcome& best = landscape.scene.best.outcome;
    if (decision == Decision::Price && priceResponseOf(item).ignoresPrice() && priceRange(item).width() == 0) {
        const double price = best.policy.price;
        const double reach = best.cash.inventoryCost() / meanDemand(item, price) / 2;
        axis.range = {axis.range.clamp(price - reach), axis.range.clamp(price + reach)};
        axis.core = {price, price};
    }
    return axis;
}

/// All that is allowed of a map over a price that is given.
Series givenPriceLine(double price, const Plane& plane, const Axis& x, const Axis& y) {
    Series line{Text::tr("The given price"), {}, Ink::Best};
    const bool isAcross = plane.x == Decision::Price;
    for (const double value : (isAcross ? y : x).values()) {
        line.points.push_back(isAcross ? Point{price, value} : Point{value, price});
    }
    return line;
}

/// `pointOf` places an outcome on the chart.
template <typename PointOf> std::vector<Marker> policyMarkers(const Landscape& landscape, PointOf pointOf) {
    const Scene& scene = landscape.scene;
    std::vector<Marker> markers;
    markers.reserve(scene.others.size() + landscape.lesserPeaks.size() + 1);
    for (const Scenario& other : scene.others) {
        markers.push_back({pointOf(other.outcome), other.name, Symbol::Ring, other.ink, Qt::AlignBottom | Qt::AlignLeft,
                           other.outcome.cash.profit});
    }
    for (const Outcome& peak : landscape.lesserPeaks) {
        markers.push_back({pointOf(peak), Text::tr("Lesser peak"), Symbol::Diamond, Ink::Text});
        markers.back().height = peak.cash.profit;
    }
    markers.push_back({pointOf(scene.best.outcome), scene.best.name, Symbol::Cross, Ink::Text});
    markers.back().height = scene.best.outcome.cash.profit;
    return markers;
}

std::vector<Point> placesOf(const std::vector<Marker>& markers) {
    std::vector<Point> places;
    std::ranges::transform(markers, std::back_inserter(places), &Marker::at);
    return places;
}

void addContours(Chart& chart, const Heat& heat, double bestProfit) {
    const double nearLevel = bestProfit - nearBest * std::abs(bestProfit);
    std::vector<Polyline> lines;
    double along = 0.1;
    for (const double level : heat.colours.levels()) {
        if (std::abs(heat.colours.placeOf(level) - heat.colours.placeOf(nearLevel)) < 0.04 ||
            heat.colours.placeOf(level) > 0.9) {
            continue;
        }
        // Each level is labelled at another place along its lines, so that the labels do not meet.
        along += 0.13;
        for (Polyline& line : contours(heat.grid, level)) {
            if (line.size() > heat.grid.x.count / 4) {
                const Point at = line[static_cast<std::size_t>(along * static_cast<double>(line.size()))];
                chart.markers.push_back({at, numberText(level, 10), Symbol::None, Ink::OnMap, Qt::AlignCenter});
            }
            lines.push_back(std::move(line));
        }
    }
    chart.series.push_back({{}, joined(lines), Ink::OnMap, Stroke::Hairline});
    chart.series.push_back({Text::tr("Within 1% of the best"), joined(contours(heat.grid, nearLevel)), Ink::OnMap});
}

/// The total, and each cost that the item has.
std::vector<Series> costSeries(const Item& item, const std::vector<Outcome>& outcomes) {
    std::vector<Series> series{{Text::tr("Total"), {}, Ink::Text}};
    for (const Outcome& outcome : outcomes) {
        const double cycle = outcome.policy.timing.cycle;
        series.front().points.push_back({cycle, totalCostOf(item, outcome)});
        std::size_t place = 0;
        for (const PartCost& cost : costsOf(item, outcome)) {
            if (++place == series.size()) {
                series.push_back({labelOf(cost.part), {}, inkOf(cost.part)});
            }
            series[place].points.push_back({cycle, cost.amount});
        }
    }
    std::erase_if(series, [](const Series& each) {
        return std::ranges::all_of(each.points, [](Point point) { return point.y == 0; });
    });
    return series;
}

std::vector<Marker> breakMarkers(const Item& item, const std::vector<Outcome>& outcomes) {
    std::vector<Marker> markers;
    double reached = 0;
    for (const Outcome& outcome : outcomes) {
        const Tier tier = tierOf(item, outcome.orderQuantity);
        if (std::exchange(reached, std::max(reached, tier.quantity.low)) < tier.quantity.low) {
            markers.push_back(
                {{outcome.policy.timing.cycle, totalCostOf(item, outcome)},
                 Text::tr("%1 at %2", "a quantity and its unit cost")
                     .arg(numberText(tier.quantity.low, 7), Units::figure(tier.unitCost, Dimension::Price)),
                 Symbol::Dot,
                 Ink::Text,
                 Qt::AlignBottom | Qt::AlignRight});
        }
    }
    return markers;
}

Chart withProfitMap(Chart chart, const Landscape& landscape, const Plane& plane, const Axis& x, const Axis& y) {
    const Scene& scene = landscape.scene;
    const double bestProfit = scene.best.outcome.cash.profit;
    Surface surface = profitSurface(scene.best.item, plane, x, y);
    const ColourScale colours = ColourScale::belowPeak(surface.profit, bestProfit, 2 * nearBest * std::abs(bestProfit));
    const Heat& heat = chart.heat.emplace(
        Heat{scene.units.title(Result::Profit), std::move(surface.profit), colours, std::move(surface.forbidden)});

    const auto pointOf = [&](const Outcome& outcome) {
        // τ = 0 has no place on a logarithmic axis but its edge.
        const auto place = [&](Decision decision, const Axis& axis) {
            return valueOf(outcome, decision) > 0 ? valueOf(outcome, decision) : axis.range.low;
        };
        return Point{place(plane.x, x), place(plane.y, y)};
    };
    chart.markers = policyMarkers(landscape, pointOf);
    chart.handles = placesOf(chart.markers);
    addContours(chart, heat, bestProfit);
    if (priceRange(scene.best.item).width() == 0 && plane.third() != Decision::Price) {
        chart.series.back() = givenPriceLine(scene.best.outcome.policy.price, plane, x, y);
    }
    return chart;
}

Chart withProfitCurve(Chart chart, const Landscape& landscape, Decision decision, const Axis& axis) {
    const Scene& scene = landscape.scene;
    const Outcome& best = scene.best.outcome;
    if (decision == Decision::Price && scene.best.item.fixedPrice) {
        chart.series = {{Text::tr("If the price were free"),
                         profitCurve(with(scene.best.item, Parameter::FixedPrice, {}), decision, axis), Ink::Pinned,
                         Stroke::Dashed, false}};
    } else {
        chart.series = {
            {Text::tr("Profit"), profitCurve(scene.best.item, decision, axis), Ink::Best, Stroke::Solid, false}};
    }
    // The plunge at short cycles would flatten the peaks, so only the top of the curve is framed.
    const Interval core = chart.x.core.value_or(axis.range);
    const Interval middle =
        Interval{axis.range.at(0.15, axis.scale), axis.range.at(0.85, axis.scale)}.including(core.low).including(
            core.high);
    const bool hasCurve = std::ranges::any_of(
        chart.series[0].points, [&](Point point) { return middle.contains(point.x) && !std::isnan(point.y); });
    chart.y.range = hasCurve ? valueRange(chart.series, middle).including(best.cash.profit)
                             : Interval{best.cash.profit, best.cash.profit};
    for (const Scenario& other : scene.others) {
        if (other.item != scene.best.item) {
            chart.series.push_back(
                {other.name, profitCurve(other.item, decision, axis), other.ink, Stroke::Dashed, false});
            chart.y.range = chart.y.range.including(other.outcome.cash.profit);
        }
    }
    chart.markers = withoutLabels(policyMarkers(landscape, [&](const Outcome& outcome) {
        return Point{valueOf(outcome, decision), outcome.cash.profit};
    }));
    return chart;
}

Chart withCostCurves(Chart chart, const Landscape& landscape, const Axis& cycles) {
    const Scene& scene = landscape.scene;
    const Item& item = scene.best.item;
    const Outcome& best = scene.best.outcome;
    std::vector<Outcome> outcomes = outcomesByCycle(item, best.policy.price, cycles);
    const std::vector<Marker> breaks = breakMarkers(item, outcomes);
    if (!breaks.empty()) {
        // The step down at the first break must be in sight.
        const auto before = std::ranges::find(outcomes, breaks.front().at.x,
                                              [](const Outcome& outcome) { return outcome.policy.timing.cycle; });
        if (before != outcomes.begin()) {
            chart.y.range = chart.y.range.including(1.15 * totalCostOf(item, before[-1]));
        }
    }
    // Far above the plot, a point would only slow the drawing.
    std::erase_if(outcomes,
                  [&](const Outcome& outcome) { return totalCostOf(item, outcome) > 1e4 * chart.y.range.high; });
    chart.series = costSeries(item, outcomes);
    chart.y.range = chart.y.range.including(1.5 * std::min(0.0, best.cash.interest));
    chart.markers = policyMarkers(landscape, [&](const Outcome& outcome) {
        return Point{outcome.policy.timing.cycle, totalCostOf(item, outcome)};
    });
    // With a given price, any lesser peak is the low point of another tier, which the curve shows.
    std::erase_if(chart.markers, [](const Marker& marker) { return marker.symbol == Symbol::Diamond; });
    chart.handles = placesOf(chart.markers);
    chart.markers.insert(chart.markers.end(), breaks.begin(), breaks.end());
    return chart;
}

/// Even a rough picture takes a local search for each point, which a frame of a drag has no time for.
void showOn(PlotView& view, const Landscape& landscape, std::function<Chart()> make) {
    if (landscape.detail == Detail::Rough) {
        view.setChartLater(std::move(make));
    } else {
        view.setChart(make());
    }
}

} // namespace

Landscape::Landscape(Scene shown, Detail wanted) : scene(std::move(shown)), detail(wanted) {
    if (detail == Detail::Fine) {
        lesserPeaks = pricelot::lesserPeaks(scene.best.item, scene.best.outcome);
    }
}

void showProfitMap(PlotView& view, const Landscape& landscape, const Plane& plane) {
    const Chart chart{
        .title = Text::tr("Profit"), .x = mapAxisFor(landscape, plane.x), .y = mapAxisFor(landscape, plane.y)};
    const Axis x{view.frameX(chart.x), chart.x.scale, stepsFor(landscape).map};
    const Axis y{view.frameY(chart.y), chart.y.scale, stepsFor(landscape).map};
    showOn(view, landscape, [=] { return withProfitMap(chart, landscape, plane, x, y); });
}

void showProfitCurve(PlotView& view, const Landscape& landscape, Decision decision) {
    const std::array titles{Text::tr("Profit by price"), Text::tr("Profit by time in stock"),
                            Text::tr("Profit by cycle")};
    const Chart chart{.title = titles.at(static_cast<std::size_t>(decision)),
                      .x = axisFor(landscape, decision),
                      .y = {landscape.scene.units.of(Dimension::MoneyRate)}};
    const Axis axis{view.frameX(chart.x), chart.x.scale, stepsFor(landscape).curve};
    showOn(view, landscape, [=] { return withProfitCurve(chart, landscape, decision, axis); });
}

void showCostCurves(PlotView& view, const Landscape& landscape) {
    const Scene& scene = landscape.scene;
    const Item& item = scene.best.item;
    const Outcome& best = scene.best.outcome;
    const double cycle = best.policy.timing.cycle;
    const Chart chart{
        .title = Text::tr("Costs"),
        .x = {scene.units.title(Result::CycleTime), {0, 3 * cycle}, Scale::Linear, Interval{0, 1.5 * cycle}},
        .y = {scene.units.title(Text::tr("Cost"), Dimension::MoneyRate), {0, 2 * std::abs(totalCostOf(item, best))}}};
    const Axis cycles{view.frameX(chart.x), Scale::Linear, 2 * stepsFor(landscape).curve};
    showOn(view, landscape, [=] { return withCostCurves(chart, landscape, cycles); });
}

void tryPolicy(Exploration& exploration, const Item& item, const Choice& dragged) {
    const auto tidy = [](std::optional<double> value) {
        return value ? std::optional(roundToDigits(*value, 4)) : std::nullopt;
    };
    const Choice choice{tidy(dragged.price), tidy(dragged.stockout), tidy(dragged.cycle)};
    if (complete(item, choice)) {
        exploration.setWhatIf(choice);
    }
}

} // namespace pricelot
