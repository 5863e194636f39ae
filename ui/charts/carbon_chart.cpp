#include "ui/charts/carbon_chart.h"

#include "ui/common/language.h"

namespace pricelot {
namespace {

Point withCarbonPrice(const Outcome& outcome) { return {outcome.emissions, outcome.cash.profit}; }

Point withoutCarbonPrice(const Outcome& outcome) {
    return {outcome.emissions, outcome.cash.profit + outcome.cash.carbon};
}

Table carbonTable(const std::vector<Outcome>& curve) {
    Table table{{"emissions_per_period", "carbon_cost"}};
    for (const ResultInfo& result : results()) {
        table.headers.emplace_back(result.column);
    }
    for (const Outcome& outcome : curve) {
        table.rows.push_back({outcome.emissions, outcome.cash.carbon});
        for (const ResultInfo& result : results()) {
            table.rows.back().emplace_back(valueOf(outcome, result.id));
        }
    }
    return table;
}

} // namespace

Chart carbonChart(const Item& item, const std::optional<Outcome>& best, const std::vector<Outcome>& curve,
                  const Units& units) {
    Chart chart{.title = Text::tr("Profit against emissions"),
                .x = {units.title(Text::tr("Emissions"), Dimension::EmissionsRate)},
                .y = {units.title(Result::Profit)},
                .table = carbonTable(curve)};
    if (curve.empty()) {
        return chart;
    }
    const auto add = [&](Series series, Point (*pointOf)(const Outcome&)) {
        std::ranges::transform(curve, std::back_inserter(series.points), pointOf);
        chart.series.push_back(std::move(series));
    };
    add({Text::tr("Profit")}, withCarbonPrice);
    if (item.carbonPrice > 0) {
        add({Text::tr("Before the carbon price"), {}, Ink::Pinned, Stroke::Dashed}, withoutCarbonPrice);
    }
    chart.x.range = {curve.front().emissions, curve.back().emissions};
    chart.y.range = valueRange(chart.series, chart.x.range);
    if (best) {
        chart.markers.push_back({withCarbonPrice(*best), Text::tr("Best"), Symbol::Cross, Ink::Text});
    }
    // A cap far above the curve would only squeeze it.
    if (const double cap = item.maxEmissions.value_or(infinity); cap <= chart.x.range.at(1.5)) {
        chart.x.range = chart.x.range.including(cap);
        chart.blocks.push_back(
            {{cap, infinity}, {-infinity, infinity}, Ink::Pinned, Text::tr("Over the cap"), {}, true});
    }
    return chart;
}

} // namespace pricelot
