#include "core/shop/detail/adding.h"
#include "core/shop/detail/stored_rows.h"
#include "core/table/translation.h"

#include <set>

namespace pricelot::detail {
namespace {

/// How far each item's last count is above what the count before it, the sales and the receipts explain.
class Surpluses {
public:
    explicit Surpluses(Change& change) : change_(change) {
        std::optional<Day> from;
        for (Query row = change.database().query("SELECT item, units, day FROM counts WHERE removed IS NULL");
             row.next();) {
            earlier_[row.text(0)] = {row.real(1), row.day(2)};
            from = std::min(from.value_or(row.day(2)), row.day(2));
        }
        if (from) {
            shop_ = readContents(change.database(), from);
            items_ = byItem(shop_.rows);
            compareCounts();
            takeOffReceipts();
        }
    }

    [[nodiscard]] const std::vector<PurchaseOrder>& orders() const { return shop_.orders; }

    /// If the count is above what was expected by at least half of these units, records them as received before it.
    bool explainBy(const PurchaseOrder& order, const std::string& item, double units) {
        if (!surplus_.contains(item) || order.change >= lastCount(item).change || surplus_[item] < units / 2) {
            return false;
        }
        surplus_[item] -= units;
        change_.add(Receipt{order.number, item, units, lastCount(item).countedOn, true});
        return true;
    }

    /// Corrects the receipts that were recorded as after the count, but that it has. Gives their items.
    std::vector<std::string> explainByLaterReceipts() {
        std::vector<std::string> items;
        for (const Receipt& receipt : shop_.receipts) {
            const auto order = std::ranges::find(shop_.orders, receipt.number, &PurchaseOrder::number);
            if (!receipt.isCounted && order != shop_.orders.end() && surplus_.contains(receipt.item) &&
                receipt.day >= lastCount(receipt.item).countedOn && explainBy(*order, receipt.item, receipt.quantity)) {
                change_.database().run(
                    "UPDATE receipts SET removed = ? WHERE number = ? AND item = ? AND added = ? AND "
                    "is_counted = 0 AND removed IS NULL",
                    change_.id(), receipt.number, receipt.item, receipt.change);
                items.push_back(receipt.item);
            }
        }
        return items;
    }

private:
    struct Count {
        double units = 0;
        Day day{};
    };

    [[nodiscard]] const StoredRow& lastCount(const std::string& item) const { return *items_.at(item).front(); }

    void compareCounts() {
        const auto salesOf = salesOfItems(listOf(shop_.columns, shop_.rows), shop_.soldItems);
        std::map<std::pair<Day, Day>, std::vector<double>> sold;
        for (const auto& [item, count] : earlier_) {
            const auto rows = items_.find(item);
            if (const std::optional<double> units = rows == items_.end() ? std::nullopt : countOf(rows->second)) {
                const auto [span, isNew] = sold.try_emplace({count.day, rows->second.front()->countedOn});
                if (isNew) {
                    span->second = soldBetween(shop_, span->first.first, span->first.second);
                }
                surplus_[item] = *units - count.units;
                for (const std::size_t place : salesOf.contains(item) ? salesOf.at(item) : std::vector<std::size_t>()) {
                    surplus_[item] += span->second[place];
                }
            }
        }
    }

    void takeOffReceipts() {
        for (const Receipt& receipt : shop_.receipts) {
            if (surplus_.contains(receipt.item) && isBetweenCounts(receipt)) {
                surplus_[receipt.item] -= receipt.quantity;
            }
        }
    }

    [[nodiscard]] bool isBetweenCounts(const Receipt& receipt) const {
        const StoredRow& last = lastCount(receipt.item);
        const Day earlier = earlier_.at(receipt.item).day;
        if (!receipt.isCounted) {
            return earlier <= receipt.day && receipt.day < last.countedOn;
        }
        // Both counts may be of one day.
        return receipt.day <= last.countedOn && (receipt.day > earlier || receipt.change >= last.change);
    }

    Change& change_;
    std::map<std::string, Count> earlier_;
    ShopContents shop_;
    RowsByItem items_;
    std::map<std::string, double> surplus_;
};

std::string countHasDelivery(const std::vector<std::string>& items) {
    return say("the last count has the delivery in it already, so that is not added to the stock of %1",
               sayNames(items));
}

void insertCounts(Change& change, const RowsByItem& items) {
    Database& database = change.database();
    std::set<std::string> awaited;
    for (Query row = database.query("SELECT DISTINCT item FROM order_lines"); row.next();) {
        awaited.insert(row.text(0));
    }
    Query insert = database.query("INSERT INTO counts VALUES (?, ?, ?, ?, NULL)");
    for (const auto& [item, rows] : items) {
        if (const std::optional<double> units = countOf(rows); units && awaited.contains(std::string(item))) {
            insert.with(std::string(item), *units, rows.front()->countedOn, change.id()).next();
        }
    }
}

} // namespace

void keepCounts(Change& change, std::span<const StoredRow> replaced) {
    change.database().run("UPDATE counts SET removed = ? WHERE removed IS NULL", change.id());
    insertCounts(change, byItem(replaced));
}

void keepCountOf(Change& change, const std::string& item, std::span<const StoredRow> rows) {
    change.database().run("UPDATE counts SET removed = ? WHERE item = ? AND removed IS NULL", change.id(), item);
    RowsByItem items = byItem(rows);
    std::erase_if(items, [&](const auto& each) { return each.first != item; });
    insertCounts(change, items);
}

std::vector<std::string> reconcileOrders(Change& change) {
    Surpluses surpluses(change);
    std::vector<std::string> remarks;
    if (const std::vector<std::string> items = surpluses.explainByLaterReceipts(); !items.empty()) {
        remarks.push_back(countHasDelivery(items));
    }
    for (const PurchaseOrder& order : surpluses.orders()) {
        std::vector<std::string> arrived;
        for (const PurchaseLine& line : order.lines) {
            if (!order.isCancelled && line.outstanding() > 0 &&
                surpluses.explainBy(order, line.item, line.outstanding())) {
                arrived.push_back(line.item);
            }
        }
        if (!arrived.empty()) {
            remarks.push_back(
                order.number > 0
                    ? say("the count shows that order %1 has arrived, so it is taken as received for %2",
                          static_cast<std::size_t>(order.number), sayNames(arrived))
                    : say("the count shows that an open order has arrived, so it is taken as received for %1",
                          sayNames(arrived)));
        }
    }
    return remarks;
}

std::optional<std::string> addReceipts(Change& change, std::span<const Receipt> receipts) {
    Surpluses surpluses(change);
    std::vector<std::string> counted;
    for (const Receipt& receipt : receipts) {
        const auto order = std::ranges::find(surpluses.orders(), receipt.number, &PurchaseOrder::number);
        if (order != surpluses.orders().end() && surpluses.explainBy(*order, receipt.item, receipt.quantity)) {
            counted.push_back(receipt.item);
        } else {
            change.add(receipt);
        }
    }
    if (counted.empty()) {
        return std::nullopt;
    }
    return countHasDelivery(counted);
}

} // namespace pricelot::detail
