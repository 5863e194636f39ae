#include "core/shop/detail/adding.h"
#include "core/table/translation.h"

#include <unordered_map>
#include <utility>

namespace pricelot::detail {
namespace {

/// The places of the file's items among the shop's.
std::vector<std::uint32_t> placesOfSold(Change& change, std::span<const ItemSales> known,
                                        std::span<const ItemSales> sold) {
    std::unordered_map<std::string_view, std::uint32_t> places;
    for (const ItemSales& item : known) {
        places.emplace(item.name, places.size());
    }
    Query insert = change.database().query("INSERT INTO sold_items VALUES (?, ?, ?, ?, ?, NULL)");
    std::vector<std::uint32_t> found;
    for (const ItemSales& item : sold) {
        const auto [place, isNew] = places.emplace(item.name, places.size());
        if (isNew) {
            insert
                .with(std::int64_t{place->second}, item.name, item.category, jsonOfTexts(item.otherNames), change.id())
                .next();
        }
        found.push_back(place->second);
    }
    return found;
}

/// A lone date's period is as long as the latest of its source. With a new source it is a week, if that is over.
SalesStream onSourcesGrid(const Change& change, SalesStream stream, Day today) {
    auto period = stream.periods.extract(stream.periods.begin());
    if (Query latest = change.database().query("SELECT first_day, days, months FROM sales WHERE source = ? AND removed "
                                               "IS NULL ORDER BY first_day DESC LIMIT 1",
                                               stream.source);
        latest.next()) {
        stream.grid = {latest.day(0), latest.real(1), static_cast<int>(latest.whole(2))};
    } else if (plusDays(period.key(), 7) <= today) {
        stream.grid = {period.key(), 7};
    }
    period.key() = stream.grid.startOf(stream.grid.periodOf(period.key()));
    stream.periods.insert(std::move(period));
    return stream;
}

} // namespace

void addSales(Change& change, const ShopImport& file, Day today, ImportReport& report) {
    if (file.sales.periods.empty()) {
        return;
    }
    Database& database = change.database();
    SalesStream stream = file.sales;
    stream.source = database.number("SELECT id FROM sources WHERE headers = ?", file.source);
    const bool isNewSource = stream.source == 0;
    if (isNewSource) {
        database.run("INSERT INTO sources VALUES (NULL, ?, ?, NULL)", file.source, change.id());
        stream.source = database.number("SELECT max(id) FROM sources");
    }
    if (stream.hasLoneDate()) {
        stream = onSourcesGrid(change, std::move(stream), today);
    }
    const Day from = stream.periods.begin()->first;
    const Day end = stream.endOf(stream.periods.rbegin()->first);
    if (end > today) {
        report.remarks.push_back(say("the period from %1 is not over, so it is not used", isoText(from)));
        return;
    }
    const ShopContents shop = readSoldItems(database, from);
    const std::vector<std::uint32_t> places = placesOfSold(change, shop.soldItems, file.soldItems);

    const SalesStream* same = nullptr;
    for (const SalesStream& other : shop.sales) {
        if (other.source == stream.source && other.grid.days == stream.grid.days) {
            same = &other;
        } else if (isNewSource && other.periods.begin()->first < end) {
            report.remarks.push_back(say("these sales have other headers than earlier ones of the same days, so they "
                                         "count as another till's and are added to those"));
            break;
        }
    }
    // The same days in other periods would count twice.
    for (const SalesStream& other : shop.sales) {
        for (const auto& [start, sales] : other.periods) {
            if (other.source == stream.source && start < end &&
                (&other != same || stream.grid.startOf(stream.grid.periodOf(start)) != start)) {
                change.put(other, start, {});
                report.replacedSales += sales.size();
            }
        }
    }
    for (const auto& [start, sales] : stream.periods) {
        std::map<std::uint32_t, StoredSale> merged;
        if (same != nullptr && same->periods.contains(start)) {
            std::ranges::for_each(same->periods.at(start), [&](const StoredSale& sale) { merged[sale.name] = sale; });
        }
        const std::size_t before = report.newSales + report.replacedSales;
        for (StoredSale sale : sales) {
            sale.name = places[sale.name];
            const auto [old, isNew] = merged.try_emplace(sale.name, sale);
            report.newSales += static_cast<std::size_t>(isNew);
            report.replacedSales += static_cast<std::size_t>(std::exchange(old->second, sale) != sale);
        }
        if (report.newSales + report.replacedSales > before) {
            std::vector<StoredSale> all;
            std::ranges::transform(merged, std::back_inserter(all), [](const auto& each) { return each.second; });
            change.put(stream, start, all);
            report.changesShop = true;
        }
    }
    report.salesFrom = std::min(report.salesFrom.value_or(from), from);
    report.salesTo = std::max(report.salesTo.value_or(from), plusDays(end, -1));
}

} // namespace pricelot::detail
