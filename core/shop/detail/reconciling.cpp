#include "core/shop/detail/adding.h"
#include "core/shop/detail/stored_rows.h"
#include "core/table/translation.h"

#include <set>

namespace pricelot::detail {

void keepCounts(Change& change, std::span<const StoredRow> replaced) {
    Database& database = change.database();
    database.run("UPDATE counts SET removed = ? WHERE removed IS NULL", change.id());
    std::set<std::string> awaited;
    for (Query row = database.query("SELECT DISTINCT item FROM order_lines"); row.next();) {
        awaited.insert(row.text(0));
    }
    Query insert = database.query("INSERT INTO counts VALUES (?, ?, ?, ?, NULL)");
    for (const auto& [item, rows] : byItem(replaced)) {
        if (const std::optional<double> units = countOf(rows); units && awaited.contains(std::string(item))) {
            insert.with(std::string(item), *units, rows.front()->countedOn, change.id()).next();
        }
    }
}

void reconcileOrders(Change& change, ImportReport& report) {
    struct Count {
        double units = 0;
        Day day{};
    };
    Database& database = change.database();
    std::map<std::string, Count> earlier;
    std::optional<Day> from;
    for (Query row = database.query("SELECT item, units, day FROM counts WHERE removed IS NULL"); row.next();) {
        earlier[row.text(0)] = {row.real(1), row.day(2)};
        from = std::min(from.value_or(row.day(2)), row.day(2));
    }
    if (!from) {
        return;
    }
    const ShopContents shop = readContents(database, from);
    const auto salesOf = salesOfItems(listOf(shop.columns, shop.rows), shop.soldItems);
    const RowsByItem items = byItem(shop.rows);
    std::map<std::pair<Day, Day>, std::vector<double>> sold;
    std::map<std::string, double> surplus;
    for (const auto& [item, count] : earlier) {
        const auto rows = items.find(item);
        if (const std::optional<double> units = rows == items.end() ? std::nullopt : countOf(rows->second)) {
            const auto [span, isNew] = sold.try_emplace({count.day, rows->second.front()->countedOn});
            if (isNew) {
                span->second = soldBetween(shop, span->first.first, span->first.second);
            }
            surplus[item] = *units - count.units;
            for (const std::size_t place : salesOf.contains(item) ? salesOf.at(item) : std::vector<std::size_t>()) {
                surplus[item] += span->second[place];
            }
        }
    }
    const auto countOfItem = [&](const std::string& item) -> const StoredRow& { return *items.at(item).front(); };
    for (const Receipt& receipt : shop.receipts) {
        if (!surplus.contains(receipt.item) ||
            receipt.day < earlier[receipt.item].day + std::chrono::days(receipt.isCounted ? 1 : 0)) {
            continue;
        }
        const Day counted = countOfItem(receipt.item).countedOn;
        // A list that was made after the day's delivery has that in it.
        const bool isInCount = receipt.day == counted && !receipt.isCounted &&
                               countOfItem(receipt.item).change == change.id() &&
                               surplus[receipt.item] >= receipt.quantity / 2;
        if (isInCount) {
            database.run("UPDATE receipts SET removed = ? WHERE number = ? AND item = ? AND day = ? AND quantity = ? "
                         "AND removed IS NULL",
                         change.id(), receipt.number, receipt.item, receipt.day, receipt.quantity);
            change.add(Receipt{receipt.number, receipt.item, receipt.quantity, receipt.day, true});
        }
        surplus[receipt.item] -=
            receipt.day < counted || isInCount || (receipt.day == counted && receipt.isCounted) ? receipt.quantity : 0;
    }
    for (const PurchaseOrder& order : shop.orders) {
        std::vector<std::string> arrived;
        for (const PurchaseLine& line : order.lines) {
            const bool isAwaited = !order.isCancelled && line.outstanding() > 0 && surplus.contains(line.item) &&
                                   order.change < countOfItem(line.item).change;
            if (isAwaited && surplus[line.item] >= line.outstanding() / 2) {
                surplus[line.item] -= line.outstanding();
                change.add(
                    Receipt{order.number, line.item, line.outstanding(), countOfItem(line.item).countedOn, true});
                arrived.push_back(line.item);
            }
        }
        if (!arrived.empty()) {
            report.remarks.push_back(
                order.number > 0
                    ? say("the count shows that order %1 has arrived, so it is taken as received for %2",
                          static_cast<std::size_t>(order.number), sayNames(arrived))
                    : say("the count shows that an open order has arrived, so it is taken as received for %1",
                          sayNames(arrived)));
        }
    }
}

} // namespace pricelot::detail
