#include "ui/charts/stock_surface.h"

#include "core/model/formulas.h"
#include "ui/common/language.h"

namespace pricelot {
namespace {

Grid stockGrid(const Item& item, const Policy& best) {
    constexpr std::size_t steps = 31;
    Interval prices = rangeAround(item, Decision::Price, {best});
    prices.high = std::max(best.price, std::min(prices.high, chokePrice(item)));
    Grid grid = Grid::empty({{0, best.timing.cycle}, Scale::Linear, steps}, {prices, Scale::Linear, steps});
    std::size_t index = 0;
    for (const double price : grid.y.values()) {
        for (const double time : grid.x.values()) {
            const double stock = netStock(item, {price, best.timing, best.advertising}, time);
            grid.values[index++] = std::isfinite(stock) ? stock : noValue;
        }
    }
    return grid;
}

std::vector<Marker> stockExtremes(const Outcome& best) {
    const auto marker = [&](Result result, double time, double stock) {
        const ResultInfo& info = describe(result);
        return Marker{.at = {time, best.policy.price},
                      .label = qText(info.symbol) + " = " + Units::figure(valueOf(best, result), info.dimension),
                      .ink = Ink::Text,
                      .height = stock};
    };
    std::vector markers{marker(Result::MaxInventory, peakTime(best), best.maxInventory)};
    if (best.policy.timing.wait > 0) {
        markers.push_back(marker(Result::BackorderLevel, best.policy.timing.cycle, -best.backorderLevel));
    }
    return markers;
}

} // namespace

Chart netStockSurface(const Scene& scene) {
    const Policy& best = scene.best.outcome.policy;
    const Grid grid = stockGrid(scene.best.item, best);
    Chart chart{.title = Text::tr("Net stock"),
                .x = {scene.units.title(Text::tr("Time t"), Dimension::Time), grid.x.range},
                .y = {scene.units.title(Result::Price), grid.y.range},
                .heat = Heat{Text::tr("I(s,t) (units)"), grid, ColourScale::even(grid)},
                .series = {{Text::tr("Best price"), {}, Ink::OnMap}},
                .markers = stockExtremes(scene.best.outcome)};
    for (const double time : grid.x.values()) {
        chart.series.back().points.push_back({time, best.price});
    }
    if (best.timing.wait > 0) {
        chart.series.push_back({Text::tr("Sold out"), {}, Ink::Backlog});
        for (const double price : grid.y.values()) {
            chart.series.back().points.push_back(
                {runOutTime(evaluate(scene.best.item, {price, best.timing, best.advertising})), price});
        }
    }
    return chart;
}

} // namespace pricelot
