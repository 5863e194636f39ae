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
            std::ranges::for_each(shop_.receipts, [this](const Receipt& receipt) { takeOff(receipt); });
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

    void takeOff(const Receipt& receipt) {
        if (!surplus_.contains(receipt.item) ||
            receipt.day < earlier_[receipt.item].day + std::chrono::days(receipt.isCounted ? 1 : 0)) {
            return;
        }
        const Day counted = lastCount(receipt.item).countedOn;
        // A list that was made after the day's delivery has that in it.
        const bool isInCount = receipt.day == counted && !receipt.isCounted &&
                               lastCount(receipt.item).change == change_.id() &&
                               surplus_[receipt.item] >= receipt.quantity / 2;
        if (isInCount) {
            change_.database().run(
                "UPDATE receipts SET removed = ? WHERE number = ? AND item = ? AND day = ? AND quantity = ? "
                "AND removed IS NULL",
                change_.id(), receipt.number, receipt.item, receipt.day, receipt.quantity);
            change_.add(Receipt{receipt.number, receipt.item, receipt.quantity, receipt.day, true});
        }
        if (receipt.day < counted || isInCount || (receipt.day == counted && receipt.isCounted)) {
            surplus_[receipt.item] -= receipt.quantity;
        }
    }

    Change& change_;
    std::map<std::string, Count> earlier_;
    ShopContents shop_;
    RowsByItem items_;
    std::map<std::string, double> surplus_;
};

} // namespace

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
    Surpluses surpluses(change);
    for (const PurchaseOrder& order : surpluses.orders()) {
        std::vector<std::string> arrived;
        for (const PurchaseLine& line : order.lines) {
            if (!order.isCancelled && line.outstanding() > 0 &&
                surpluses.explainBy(order, line.item, line.outstanding())) {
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
    return say("the last count has this delivery in it already, so the stock stays as it is for %1", sayNames(counted));
}

} // namespace pricelot::detail
