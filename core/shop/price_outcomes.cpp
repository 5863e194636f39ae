#include "core/shop/price_outcomes.h"

#include "core/forecast/forecast.h"
#include "core/model/effects.h"

#include <cmath>
#include <ranges>
#include <utility>

namespace pricelot {
namespace {

/// A price that was accepted may reach the till late, or never. Of these places in an item's history, this is the first
/// after its last sale at the price that it had before them; `end` if it has sold only at that price.
std::size_t firstAtAnotherPrice(const ItemSales& item, std::size_t before, std::size_t first, std::size_t end) {
    const std::optional<double> old = item.regularPrice(before);
    std::size_t start = first;
    bool waitsForSale = false;
    for (std::size_t i = first; old && i < end; ++i) {
        if (item.units[i] > 0) {
            waitsForSale = std::abs(item.prices[i] / *old - 1) < 1e-3;
            start = waitsForSale ? i + 1 : start;
        }
    }
    return waitsForSale ? end : start;
}

} // namespace

std::vector<PriceOutcome> priceOutcomes(const ShopContents& shop, const Stocktake& stock, Progress& progress) {
    std::vector<PriceOutcome> outcomes;
    if (!stock.forecast) {
        return outcomes;
    }
    const ShopSales& sales = stock.forecast->history.sales;
    std::map<std::string_view, std::size_t> rows;
    std::ranges::for_each(stock.rowOfLine, [&](std::size_t row) { rows.try_emplace(stock.list.name(row), row); });
    std::map<std::string_view, Day> nextChanges;
    std::vector<ItemForecast> forecasts;
    std::optional<std::int64_t> forecastFrom;
    for (const PriceRecord& change : shop.prices | std::views::reverse) {
        const auto row = rows.find(change.item);
        if (change.kind == PriceRecord::Kind::Rejected || row == rows.end() || !stock.items[row->second].history ||
            change.day < plusDays(stock.today(), -182)) {
            continue;
        }
        const Day end =
            std::min({std::exchange(nextChanges.try_emplace(change.item, sales.end()).first->second, change.day),
                      plusDays(change.day, 91), sales.end()});
        const std::int64_t before = sales.grid.periodOf(change.day);
        const std::size_t history = stock.items[row->second].history.value();
        const ItemSales& item = sales.items[history];
        const auto offset = static_cast<std::int64_t>(item.first);
        if (before <= offset || before >= sales.grid.periodOf(end)) {
            continue;
        }
        const auto placeOf = [&](std::int64_t period) { return static_cast<std::size_t>(period - offset); };
        const std::int64_t first =
            offset + static_cast<std::int64_t>(firstAtAnotherPrice(
                         item, placeOf(before), placeOf(sales.grid.periodOf(plusDays(change.day, -1)) + 1),
                         placeOf(sales.grid.periodOf(end))));
        if (first >= sales.grid.periodOf(end)) {
            continue;
        }
        if (std::exchange(forecastFrom, before) != before) {
            forecasts = forecastShop(sales.before(change.day), plusDays(change.day, 120), progress);
        }
        if (progress.isCancelled()) {
            return {};
        }
        PriceOutcome outcome{change, sales.grid.startOf(sales.grid.periodOf(end))};
        const DemandDistribution all = forecasts[history].demand.over(sales.grid.startOf(first), outcome.until);
        for (std::int64_t period = first; period < sales.grid.periodOf(end); ++period) {
            if (const std::size_t i = placeOf(period); !std::isnan(item.units[i]) && !item.wasOutOfStock(i)) {
                outcome.sold += item.units[i];
                outcome.expected +=
                    forecasts[history].demand.over(sales.grid.startOf(period), sales.grid.startOf(period + 1)).mean;
            }
        }
        const DemandDistribution known = all.scaled(all.mean > 0 ? outcome.expected / all.mean : 0);
        const Item& terms = stock.lineOf(row->second)->item;
        const auto gainOver = [&](double units) {
            return outcome.sold * (netShare(terms) * change.newPrice - terms.unitCost) -
                   units * (netShare(terms) * change.oldPrice - terms.unitCost);
        };
        outcome.gain = gainOver(outcome.expected);
        outcome.gainLow = std::min(gainOver(known.quantile(0.05)), gainOver(known.quantile(0.95)));
        outcome.gainHigh = std::max(gainOver(known.quantile(0.05)), gainOver(known.quantile(0.95)));
        outcomes.push_back(outcome);
    }
    return outcomes;
}

} // namespace pricelot
