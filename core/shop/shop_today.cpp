#include "core/shop/shop_today.h"

#include "core/items/entry.h"
#include "core/model/demand.h"
#include "core/model/wording.h"
#include "core/shop/detail/shop_history.h"
#include "core/shop/detail/stored_rows.h"
#include "core/shop/settings.h"
#include "core/table/date_text.h"
#include "core/table/detail/text.h"
#include "core/table/translation.h"

#include <cmath>
#include <set>

namespace pricelot {
namespace {

using namespace detail;

std::optional<Day> endOfSales(const ShopContents& shop) {
    std::optional<Day> end;
    for (const SalesStream& stream : shop.sales) {
        end = std::max(end.value_or(Day::min()), stream.endOf(stream.periods.rbegin()->first));
    }
    return end;
}

std::optional<Day> latestCount(const ShopContents& shop) {
    return shop.rows.empty() ? std::nullopt
                             : std::optional(std::ranges::max_element(shop.rows, {}, &StoredRow::countedOn)->countedOn);
}

class Assembler {
public:
    Assembler(const ShopContents& shop, Day today)
        : shop_(shop), today_(today), columns_(shop.columns), rows_(shop.rows) {
        // Until a list comes, the items are those that were sold.
        for (const ItemSales& item : shop.rows.empty() ? std::span(shop.soldItems) : std::span<const ItemSales>()) {
            rows_.push_back({item.name, {}, {}, today});
        }
        for (StoredRow& row : rows_) {
            items_[row.item].push_back(&row);
        }
    }

    ShopToday run() && {
        takePrices();
        takeSettings();
        const auto salesOf = salesOfItems(listOf(columns_, rows_), shop_.soldItems);
        moveStock(salesOf);
        takeOrders();
        result_.evidence.today = today_;
        result_.evidence.sales = historyOf(shop_, salesOf, today_);
        result_.list = listOf(columns_, rows_);
        return std::move(result_);
    }

private:
    void put(StoredRow& row, const std::string& name, std::string text) {
        if (std::ranges::count(columns_, name) == 0) {
            columns_.push_back(name);
        }
        row.cells[name] = std::move(text);
    }

    /// A row's own demand is that of the price in its list.
    void reprice(StoredRow& row, double price) {
        Item item;
        const StockList list = listOf(columns_, std::span(&row, 1));
        if (readGivenInputs(list.layout, list.rows.front().cells, item).empty() && item.currentDemand &&
            item.elasticity && item.currentPrice > 0) {
            put(row, "current_demand", exactText(roundToDigits(priceResponseOf(item).at(price), 9)));
            put(row, "elasticity",
                priceResponseOf(item).at(price) > 0
                    ? exactText(roundToDigits(priceResponseOf(item).elasticityAt(price), 9))
                    : "");
        }
        put(row, "current_price", exactText(price));
    }

    /// An accepted price stands until a list shows another change.
    void takePrices() {
        const std::optional<Day> salesEnd = endOfSales(shop_);
        std::map<std::string_view, double> highest;
        for (const PriceRecord& record : shop_.prices) {
            if (record.kind == PriceRecord::Kind::Rejected || record.day > today_ || !items_.contains(record.item)) {
                continue;
            }
            result_.evidence.lastPriceChanges[record.item] = record.day;
            if (record.day >= salesEnd && record.oldPrice > 0) {
                result_.evidence.earlierPrices.try_emplace(record.item, record.oldPrice);
            }
            result_.acceptedPrices.erase(record.item);
            if (record.kind == PriceRecord::Kind::Accepted &&
                numberOf(*items_[record.item].front(), Parameter::CurrentPrice) != record.newPrice) {
                result_.acceptedPrices[record.item] = record.newPrice;
            }
            if (record.day > plusDays(today_, -182)) {
                highest[record.item] = std::max({highest[record.item], record.oldPrice, record.newPrice});
            }
        }
        for (const auto& [item, price] : result_.acceptedPrices) {
            std::ranges::for_each(items_[item], [&, price = price](StoredRow* row) { reprice(*row, price); });
        }
        for (const auto& [item, price] : highest) {
            const bool hasLastDay = !cellOf(*items_[item].front(), "sell_by").empty() ||
                                    !shop_.setting(Scope::Item, item, "sell_by").empty();
            for (StoredRow* row : items_[item]) {
                if (hasLastDay && !(numberOf(*row, Parameter::FullPrice) > price)) {
                    put(*row, "full_price", exactText(price));
                }
            }
        }
    }

    /// The shop's fill in, a supplier's win over the list, and an item's win over all.
    void takeSettings() {
        const auto applyToItems = [&] {
            for (const Setting& setting : shop_.settings) {
                for (StoredRow* row : setting.scope == Scope::Item && items_.contains(setting.owner)
                                          ? items_[setting.owner]
                                          : std::vector<StoredRow*>()) {
                    put(*row, setting.name,
                        setting.name == "discontinued" && setting.value == "no" ? "" : setting.value);
                }
            }
        };
        applyToItems(); // One may name the supplier.
        std::map<std::string, std::vector<const Setting*>> ofSuppliers;
        std::vector<const Setting*> ofShop;
        for (const Setting& setting : shop_.settings) {
            if (setting.name != nameSetting && setting.name != addressSetting &&
                (setting.scope == Scope::Supplier || setting.scope == Scope::Shop)) {
                (setting.scope == Scope::Shop ? ofShop : ofSuppliers[foldedName(setting.owner)]).push_back(&setting);
            }
        }
        for (StoredRow& row : rows_) {
            for (const Setting* setting : ofShop) {
                const bool isLimit = setting->name == "order_budget" || setting->name == "space_limit";
                put(row, setting->name,
                    isLimit || cellOf(row, setting->name).empty() ? setting->value
                                                                  : std::string(cellOf(row, setting->name)));
            }
            for (const Setting* setting : ofSuppliers.empty() ? std::vector<const Setting*>()
                                                              : ofSuppliers[foldedName(cellOf(row, "supplier"))]) {
                put(row, setting->name, setting->value);
            }
        }
        applyToItems();
    }

    void moveStock(const std::map<std::string, std::vector<std::size_t>, std::less<>>& salesOf) {
        std::map<std::string_view, double> received;
        for (const Receipt& receipt : shop_.receipts) {
            const auto rows = items_.find(receipt.item);
            if (rows != items_.end() && receipt.day <= today_ &&
                receipt.day >= rows->second.front()->countedOn + std::chrono::days(receipt.isCounted ? 1 : 0)) {
                received[receipt.item] += receipt.quantity;
            }
        }
        std::map<Day, std::vector<double>> sold;
        for (const auto& [item, rows] : items_) {
            const auto counted = std::ranges::find_if(
                rows, [](const StoredRow* row) { return numberOf(*row, Parameter::StockOnHand).has_value(); });
            if (counted == rows.end()) {
                continue;
            }
            const auto [since, isNew] = sold.try_emplace((*counted)->countedOn);
            if (isNew) {
                since->second = soldBetween(shop_, since->first, today_);
            }
            double change = received[item];
            if (const auto places = salesOf.find(item); places != salesOf.end()) {
                std::ranges::for_each(places->second,
                                      [&, &units = since->second](std::size_t place) { change -= units[place]; });
            }
            // What was sold was there, so more sales than stock mean a delivery that was not recorded.
            const double count = countOf(std::vector<const StoredRow*>(rows.begin(), rows.end())).value_or(0);
            change =
                cellOf(**counted, "backorder_cost").empty() ? std::max(change, std::min(count, 0.0) - count) : change;
            if (change != 0) {
                put(**counted, "stock_on_hand",
                    exactText(std::round(1000 * (numberOf(**counted, Parameter::StockOnHand).value() + change)) / 1000 +
                              0.0));
            }
        }
    }

    /// A list's own figure includes the orders that were sent before it was made.
    void takeOrders() {
        struct Awaited {
            double inList = 0;
            double receivedSince = 0;
            double later = 0;
        };
        std::map<std::string_view, Awaited> awaited;
        for (const PurchaseOrder& order : shop_.orders) {
            if (order.number > 0 && !order.isCancelled && order.sentOn <= today_) {
                result_.evidence.lastOrders[order.supplier] = order.sentOn;
            }
            for (const PurchaseLine& line : order.lines) {
                const auto rows = items_.find(line.item);
                const double open = order.isCancelled ? 0 : line.outstanding();
                if (open > 0) {
                    result_.evidence.openOrders.push_back({line.item, open, line.due});
                }
                if (rows != items_.end() && open > 0) {
                    (order.number < 0 || order.change < rows->second.front()->change ? awaited[line.item].inList
                                                                                     : awaited[line.item].later) +=
                        open;
                }
            }
        }
        std::map<std::int64_t, std::int64_t> changeOfOrder;
        std::ranges::for_each(shop_.orders, [&](const PurchaseOrder& order) {
            changeOfOrder[order.number] = order.number < 0 ? 0 : order.change;
        });
        for (const Receipt& receipt : shop_.receipts) {
            const auto rows = items_.find(receipt.item);
            if (rows != items_.end() && !receipt.isCounted && receipt.day >= rows->second.front()->countedOn &&
                changeOfOrder[receipt.number] < rows->second.front()->change) {
                awaited[receipt.item].receivedSince += receipt.quantity;
            }
        }
        for (const auto& [item, units] : awaited) {
            double listed = 0;
            for (StoredRow* row : items_[item]) {
                listed += numberOf(*row, Parameter::OnOrder).value_or(0);
                row->cells.erase("on_order");
            }
            put(*items_[item].front(), "on_order",
                exactText(std::max(listed - units.receivedSince, units.inList) + units.later));
        }
    }

    const ShopContents& shop_;
    Day today_;
    std::vector<std::string> columns_;
    std::vector<StoredRow> rows_;
    std::map<std::string_view, std::vector<StoredRow*>> items_;
    ShopToday result_;
};

} // namespace

Day todayIn(const ShopContents& shop, Today today) {
    const std::optional<Day> end = endOfSales(shop);
    const auto isNear = [&](std::optional<Day> day) {
        return day && std::chrono::abs(*day - today.day) <= std::chrono::weeks(8);
    };
    return today.isChosen || !end || isNear(end) || isNear(latestCount(shop))
               ? today.day
               : std::max(*end, latestCount(shop).value_or(*end));
}

ShopToday shopToday(const ShopContents& shop, Today today, const ListOptions& flags) {
    const Day day = todayIn(shop, today);
    ShopToday state = Assembler(shop, day).run();
    state.countedOn = latestCount(shop);
    state.salesEnd = endOfSales(shop);
    if (day != today.day) {
        state.notices.push_back(
            {say("the history does not end within eight weeks of now, so today is taken to be %1, the day after it",
                 isoText(day)),
             "give --today to change that"});
    }
    if (state.countedOn && day - *state.countedOn > std::chrono::days(14)) {
        state.notices.push_back(
            {say("the stock was last counted on %1; add a new stock list", isoText(*state.countedOn))});
    }
    // A month's sales cannot be had before it is over.
    const double period = state.evidence.sales ? state.evidence.sales->sales.grid.days : 1;
    if (state.salesEnd && momentOf(day) - momentOf(*state.salesEnd) >= std::max(period, 4.0)) {
        state.notices.push_back(
            {say("the sales end on %1, so later ones are not taken off the stock; add a new sales export",
                 isoText(plusDays(*state.salesEnd, -1)))});
    }
    state.list.fillIn(flags.fillIns);
    std::vector<FillIn> fillIns = flags.import.fillIns;
    fillIns.push_back({{Role::TimeUnit}, "week"});
    state.list.fillIn(fillIns);
    return state;
}

} // namespace pricelot
