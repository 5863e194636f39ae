#include "core/shop/detail/shop_history.h"

#include "core/sales/detail/gap_filling.h"

#include <cmath>

namespace pricelot::detail {
namespace {

constexpr auto unknownUnits = std::numeric_limits<float>::quiet_NaN();

/// Weekly files that each had one date were stored as days.
PeriodGrid gridOf(const SalesStream& stream) {
    const auto isWeeksOn = [&](const auto& period) { return (period.first - stream.grid.origin).count() % 7 == 0; };
    const bool isWeekly = stream.grid.isDaily() && !stream.areTransactions && stream.periods.size() > 1 &&
                          std::ranges::all_of(stream.periods, isWeeksOn);
    return isWeekly ? PeriodGrid{stream.grid.origin, 7} : stream.grid;
}

/// As the stream's own file would be read.
ShopSales filled(const SalesStream& stream, std::span<const std::string> names, Day today) {
    ListedSales listed{.gaps = {.areTransactions = stream.areTransactions, .isWide = stream.isWide}};
    ShopSales& shop = listed.dated.sales;
    shop.grid = gridOf(stream);
    const auto periodOf = [&](Day start) {
        return shop.grid.periodOf(plusDays(start, static_cast<std::int64_t>(shop.grid.days / 2)));
    };
    shop.periods = static_cast<std::size_t>(
        std::clamp<std::int64_t>(shop.grid.periodOf(today), 0, periodOf(stream.periods.rbegin()->first) + 1));
    std::vector<std::optional<std::size_t>> places(names.size());
    for (const auto& [start, sales] : stream.periods) {
        const auto period = static_cast<std::size_t>(periodOf(start));
        for (const StoredSale& sale : period < shop.periods ? std::span(sales) : std::span<const StoredSale>()) {
            if (!places[sale.name]) {
                places[sale.name] = shop.items.size();
                shop.items.push_back(
                    {names[sale.name], {}, {}, period, std::vector(shop.periods - period, unknownUnits)});
            }
            ItemSales& item = shop.items[places[sale.name].value()];
            const auto put = [&](auto& values, auto value, auto otherwise) {
                if (value != decltype(value){}) {
                    values.resize(item.units.size(), otherwise);
                    values[period - item.first] = value;
                }
            };
            item.units[period - item.first] = sale.units;
            put(item.prices, sale.price, unknownUnits);
            put(item.promotions, sale.promotion, 0.0F);
            put(item.isOutOfStock, sale.isOutOfStock, false);
        }
    }
    return withGapsFilled(std::move(listed), {today, true}).sales;
}

/// Adds an item's sales to its sum, which starts with the history. A price is weighted by its units.
void addInto(ItemSales& sum, const ItemSales& item, const PeriodGrid& own, const PeriodGrid& grid) {
    for (std::size_t i = 0; i < item.units.size(); ++i) {
        const auto period = static_cast<std::size_t>(grid.periodOf(
            plusDays(own.startOf(static_cast<std::int64_t>(item.first + i)), static_cast<std::int64_t>(own.days / 2))));
        if (period >= sum.units.size() || std::isnan(item.units[i])) {
            continue;
        }
        const float before = std::isnan(sum.units[period]) ? 0 : sum.units[period];
        sum.units[period] = before + item.units[i];
        const float share = before > 0 && item.units[i] >= 0 ? item.units[i] / sum.units[period] : 1;
        if (!item.prices.empty() && item.prices[i] > 0) {
            sum.prices.resize(sum.units.size(), unknownUnits);
            sum.prices[period] =
                sum.prices[period] > 0 ? std::lerp(sum.prices[period], item.prices[i], share) : item.prices[i];
        }
        if (!item.promotions.empty()) {
            sum.promotions.resize(sum.units.size());
            sum.promotions[period] = std::lerp(sum.promotions[period], item.promotions[i], share);
        }
        if (item.wasOutOfStock(i)) {
            sum.isOutOfStock.resize(sum.units.size());
            sum.isOutOfStock[period] = true;
        }
    }
}

ShopSales summed(std::span<const ShopSales> streams) {
    const auto longest = std::ranges::max_element(streams, {}, [](const ShopSales& each) { return each.grid.days; });
    ShopSales shop{longest->grid};
    Day start = longest->grid.origin;
    Day end = longest->end();
    for (const ShopSales& stream : streams) {
        start = std::min(start, stream.grid.origin);
        end = std::max(end, stream.end());
    }
    // Only whole periods count.
    shop.grid.origin = shop.grid.startOf(shop.grid.periodOf(plusDays(start, -1)) + 1);
    shop.periods = static_cast<std::size_t>(shop.grid.periodOf(end));
    std::map<std::string_view, ItemSales> sums;
    for (const ShopSales& stream : streams) {
        for (const ItemSales& item : stream.items) {
            addInto(
                sums.try_emplace(item.name, ItemSales{item.name, {}, {}, 0, std::vector(shop.periods, unknownUnits)})
                    .first->second,
                item, stream.grid, shop.grid);
        }
    }
    for (auto& [name, item] : sums) {
        startAtFirstSale(item);
        for (std::size_t i = 1; i < item.prices.size(); ++i) {
            item.prices[i] = std::isnan(item.prices[i]) ? item.prices[i - 1] : item.prices[i];
        }
        shop.items.push_back(std::move(item));
    }
    return shop;
}

/// Sales without prices get those of the shop's own record, so that a change can be learnt from.
void takeRecordedPrices(ShopSales& shop, std::span<const PriceRecord> records) {
    std::map<std::string_view, std::vector<const PriceRecord*>> changes;
    for (const PriceRecord& record : records) {
        if (record.kind != PriceRecord::Kind::Rejected) {
            changes[record.item].push_back(&record);
        }
    }
    for (ItemSales& item : shop.items) {
        const auto own = changes.find(item.name);
        if (own == changes.end() || !item.prices.empty()) {
            continue;
        }
        item.prices.assign(item.units.size(), static_cast<float>(own->second.front()->oldPrice));
        for (const PriceRecord* record : own->second) {
            const std::int64_t period =
                shop.grid.periodOf(plusDays(record->day, static_cast<std::int64_t>(shop.grid.days / 2)));
            std::fill(item.prices.begin() + std::clamp<std::int64_t>(period - static_cast<std::int64_t>(item.first), 0,
                                                                     std::ssize(item.prices)),
                      item.prices.end(), static_cast<float>(record->newPrice));
        }
    }
}

} // namespace

std::optional<DatedSales> historyOf(const ShopContents& shop,
                                    const std::map<std::string, std::vector<std::size_t>, std::less<>>& salesOfItems,
                                    Day today) {
    std::vector<std::string> names;
    std::ranges::transform(shop.soldItems, std::back_inserter(names), &ItemSales::name);
    bool hasSecondNames = false;
    for (const auto& [item, places] : salesOfItems) {
        std::ranges::for_each(places, [&, &name = item](std::size_t place) { names[place] = name; });
        hasSecondNames = hasSecondNames || places.size() > 1;
    }
    std::vector<ShopSales> streams;
    for (const SalesStream& stream : shop.sales) {
        if (ShopSales sales = filled(stream, names, today); !sales.items.empty()) {
            streams.push_back(std::move(sales));
        }
    }
    if (streams.empty()) {
        return std::nullopt;
    }
    DatedSales history{streams.size() == 1 && !hasSecondNames ? std::move(streams.front()) : summed(streams), today};
    std::map<std::string_view, std::string_view> categories;
    for (std::size_t place = 0; place < names.size(); ++place) {
        categories.try_emplace(names[place], shop.soldItems[place].category);
    }
    for (ItemSales& item : history.sales.items) {
        item.category = categories[item.name];
    }
    takeRecordedPrices(history.sales, shop.prices);
    return history;
}

} // namespace pricelot::detail
