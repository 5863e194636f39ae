#include "ui/charts/sensitivity_charts.h"

#include "ui/common/language.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

namespace pricelot {
namespace {

/// A pair of bars for each input that has a figure, with the largest on top.
Chart leverChart(std::vector<Lever> levers, EitherSide Lever::*figures, double (Lever::*size)() const, double share,
                 const QString& what, const Units& units) {
    std::erase_if(levers, [&](const Lever& lever) { return !(lever.*figures).below && !(lever.*figures).above; });
    std::ranges::stable_sort(levers, {}, size);
    const QString lower = Text::tr("%1 lower").arg(percentText(share));
    const QString higher = Text::tr("%1 higher").arg(percentText(share));
    Chart chart{.x = {units.title(what, Dimension::MoneyRate), {0, 0}},
                .table = Table{{Text::tr("Input").toStdString(), lower.toStdString(), higher.toStdString()}}};
    for (const Lever& lever : levers) {
        const auto row = static_cast<double>(chart.y.categories.size());
        const auto add = [&](std::optional<double> value, Interval y, const QString& name, Ink ink) {
            if (value) {
                chart.blocks.push_back({Interval::between(0, *value), y, ink, name,
                                        labelOf(lever.parameter) + ' ' + name + '\n' + what + ": " +
                                            units.amount(*value, Dimension::MoneyRate)});
                chart.x.range = chart.x.range.including(*value);
            }
        };
        const EitherSide& sides = lever.*figures;
        const bool shareASide = sides.below.value_or(0) * sides.above.value_or(0) > 0;
        add(sides.below, {shareASide ? row : row - 0.36, row + 0.36}, lower, Ink::Backlog);
        add(sides.above, {row - 0.36, shareASide ? row : row + 0.36}, higher, Ink::Best);
        chart.y.categories << labelOf(lever.parameter);
        chart.table->rows.insert(chart.table->rows.begin(),
                                 {std::string(describe(lever.parameter).column), sides.below, sides.above});
    }
    // There is room for the names of the nine largest. The table has them all.
    const double top = static_cast<double>(levers.size()) - 0.5;
    chart.y.range = {std::max(-0.5, top - 9), top};
    return chart;
}

/// Shades each run of points that have no figure, with the reason.
void addGaps(Chart& chart, const StudyCurve& curve, Result result, const QString& name) {
    const auto hasFigure = [&](const SweepPoint& point) { return valueOf(point.solution, result).has_value(); };
    for (auto start = curve.points.begin();
         (start = std::find_if_not(start, curve.points.end(), hasFigure)) != curve.points.end();) {
        const auto end = std::find_if(start, curve.points.end(), [&](const SweepPoint& point) {
            return point.solution.status != start->solution.status;
        });
        const QString reason = sentencesOf(end[-1].solution.reasons);
        chart.blocks.push_back({{start->value, end[-1].value},
                                {-infinity, infinity},
                                Ink::Pinned,
                                {},
                                name.isEmpty() ? reason : name + ": " + reason,
                                true});
        start = end;
    }
}

void addCurve(Chart& chart, const StudyCurve& curve, Result result, const QString& name, Ink ink) {
    constexpr std::size_t mostDrawn = 300;
    const std::size_t stride = curve.points.size() / mostDrawn + 1;
    Series line{name.isEmpty() ? Text::tr("Best policy") : name, {}, ink, Stroke::Solid, !name.isEmpty()};
    Series jumps{{}, {}, ink, Stroke::Hairline};
    Series listed{{}, {}, ink, Stroke::Dots};
    Point previous;
    for (std::size_t i = 0; i < curve.points.size(); ++i) {
        const SweepPoint& each = curve.points[i];
        const Point point{each.value,
                          each.value < infinity ? valueOf(each.solution, result).value_or(noValue) : noValue};
        // Profit itself is continuous where the policy leaps.
        const bool isJump = each.followsJump && result != Result::Profit;
        if (isJump) {
            line.points.insert(line.points.end(), {previous, {point.x, noValue}});
            jumps.points.insert(jumps.points.end(), {previous, point, {point.x, noValue}});
        }
        if (each.value < infinity && (isJump || i % stride == 0 || i + 1 == curve.points.size() ||
                                      std::isnan(point.y) != std::isnan(previous.y))) {
            line.points.push_back(point);
        }
        if (each.isListed && !std::isnan(point.y)) {
            listed.points.push_back(point);
        }
        previous = point;
    }
    chart.series.insert(chart.series.end(), {line, jumps});
    if (listed.points.size() <= 8) {
        chart.series.push_back(listed);
    }
}

} // namespace

Chart tornadoChart(std::vector<Lever> levers, double share, const Units& units) {
    Chart chart = leverChart(std::move(levers), &Lever::profitChange, &Lever::largestChange, share,
                             Text::tr("Change in profit"), units);
    chart.title = Text::tr("If an input changes");
    return chart;
}

Chart costOfErrorChart(std::vector<Lever> levers, double share, const Units& units) {
    Chart chart = leverChart(std::move(levers), &Lever::costOfError, &Lever::largestCostOfError, share,
                             Text::tr("Profit lost"), units);
    chart.title = Text::tr("Cost of being wrong");
    return chart;
}

QString settingText(const std::optional<Variation>& variation, std::optional<double> value) {
    if (!variation || !value) {
        return {};
    }
    return symbolOf(variation->parameter) + " = " + numberText(*value, 7);
}

Chart sweepChart(const Study& study, std::span<const StudyCurve> curves, Result result, const Item& item,
                 const Solution& solution, const Units& units) {
    const Parameter along = study.along.parameter;
    Chart chart{.title = units.title(result),
                .x = {.title = labelOf(along), .range = {infinity, -infinity}, .isExact = true},
                .isCompact = true};
    chart.note = settingText(study.steps, curves.front().stepValue);
    for (const double value : study.along.values) {
        chart.x.range = value < infinity ? chart.x.range.including(value) : chart.x.range;
    }
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const QString name = settingText(study.curves, curves[i].curveValue);
        addGaps(chart, curves[i], result, name);
        addCurve(chart, curves[i], result, name, familyInk(i));
    }
    chart.y.range = valueRange(chart.series, chart.x.range);
    const std::optional<double> x = valueOf(item, along);
    const std::optional<double> y = valueOf(solution, result);
    if (x && y && chart.x.range.contains(*x) &&
        (!study.steps || valueOf(item, study.steps->parameter) == curves.front().stepValue)) {
        chart.markers = {{{*x, *y}, Text::tr("This item"), Symbol::Cross, Ink::Text}};
        chart.y.range = chart.y.range.including(*y);
    }
    return chart;
}

Chart resultMapChart(ResultMap map, Parameter x, Parameter y, Result result, const Item& item, const Units& units) {
    const ColourScale colours = ColourScale::even(map.figures);
    Chart chart{.title = Text::tr("%1 at the best policy").arg(labelOf(result))};
    if (!map.breakEven.empty()) {
        chart.series.push_back({Text::tr("Break-even"), joined(map.breakEven), Ink::OnMap});
    }
    if (!map.priceAtChoke.empty()) {
        chart.series.push_back({Text::tr("Base demand ends"), joined(map.priceAtChoke), Ink::Backlog});
    }
    chart.heat = Heat{units.title(result), std::move(map.figures), colours};
    chart.markers = {{{valueOf(item, x).value_or(noValue), valueOf(item, y).value_or(noValue)},
                      Text::tr("This item"),
                      Symbol::Cross,
                      Ink::Text}};
    return chart;
}

} // namespace pricelot
