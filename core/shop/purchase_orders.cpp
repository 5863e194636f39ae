#include "core/shop/purchase_orders.h"

#include "core/lists/order_report.h"
#include "core/model/wording.h"
#include "core/shop/settings.h"
#include "core/table/date_text.h"

#include <cmath>

namespace pricelot {

Drafts draftsOf(const ShopContents& shop, const Stocktake& stock, std::span<const LineOrder> orders) {
    std::map<std::pair<std::string_view, std::string_view>, std::string_view> typed;
    for (const Setting& setting : shop.settings) {
        if (setting.scope == Scope::Draft) {
            typed[{setting.owner, setting.name}] = setting.value;
        }
    }
    Drafts drafts;
    for (const std::size_t row : typed.empty() ? std::vector<std::size_t>() : stock.rowOfLine) {
        const Setting key = draftSetting(stock, orders, row, {});
        if (const auto found = typed.find({key.owner, key.name}); found != typed.end()) {
            drafts[row] = parseNumber(found->second, DecimalMark::Point).value_or(0);
        }
    }
    return drafts;
}

Setting draftSetting(const Stocktake& stock, std::span<const LineOrder> orders, std::size_t row,
                     std::optional<double> quantity) {
    const std::string day = isoText(orders[stock.items[row].line.value()].placedOn);
    return {Scope::Draft, std::string(stock.list.name(row)),
            day + std::string(stock.list.text(row, Attribute::Location)), quantity ? exactText(*quantity) : ""};
}

std::vector<PurchaseOrder> purchaseOrdersFor(const Stocktake& stock, std::span<const LineOrder> orders,
                                             const Drafts& drafts, std::span<const std::size_t> rows,
                                             std::int64_t lastChange) {
    std::map<std::pair<std::string, std::string>, PurchaseOrder> found;
    std::map<std::string_view, std::size_t> places;
    for (const std::size_t row : rows) {
        const StockLine* line = stock.lineOf(row);
        const double quantity =
            line == nullptr || drafts.contains(row) ? 0 : orders[stock.items[row].line.value()].quantity;
        const double units = drafts.contains(row) ? drafts.at(row) : quantity;
        if (line == nullptr || !(units > 0)) {
            continue;
        }
        const std::string supplier = line->supplier ? stock.assortment.suppliers[*line->supplier].name : "";
        const std::string currency(invoiceCurrencyOf(stock, row));
        PurchaseOrder& order =
            found
                .try_emplace({supplier, currency},
                             PurchaseOrder{0, supplier, stock.today(), currency, {}, false, lastChange})
                .first->second;
        const std::string item(stock.list.name(row));
        // An item that is ordered for two locations is one line to its supplier.
        const auto [place, isNew] = places.try_emplace(stock.list.name(row), order.lines.size());
        if (isNew || place->second >= order.lines.size() || order.lines[place->second].item != item) {
            place->second = order.lines.size();
            order.lines.push_back({item, 0, line->arrivalOf(stock.today()),
                                   std::string(stock.list.text(row, Attribute::Description)),
                                   std::string(stock.list.text(row, Attribute::SupplierCode)), line->item.packSize});
        }
        PurchaseLine& purchase = order.lines[place->second];
        purchase.quantity += units;
        purchase.value = invoiceOf(*line, purchase.quantity);
    }
    std::vector<PurchaseOrder> all;
    std::ranges::transform(found, std::back_inserter(all), [](const auto& each) { return each.second; });
    return all;
}

Table tableOf(std::span<const PurchaseOrder> orders, const ShopContents& shop) {
    Table table{{"order_number", "order_date", "supplier", "item", "supplier_code", "description", "packs", "pack_size",
                 "quantity", "unit_price", "value", "currency", "due_date", "order_total", "buyer", "deliver_to",
                 "supplier_address"}};
    const auto ifKnown = [](double money) { return money > 0 ? std::optional(money) : std::nullopt; };
    for (const PurchaseOrder& order : orders) {
        const std::vector<Table::Cell> common{ifKnown(order.total()), shop.setting(Scope::Shop, "", nameSetting),
                                              shop.setting(Scope::Shop, "", addressSetting),
                                              shop.setting(Scope::Supplier, order.supplier, addressSetting)};
        for (const PurchaseLine& line : order.lines) {
            table.rows.push_back(
                {ifKnown(static_cast<double>(order.number)), isoText(order.sentOn), order.supplier, line.item,
                 line.supplierCode, line.description,
                 line.packSize ? std::optional(roundToDigits(line.quantity / *line.packSize, 6)) : std::nullopt,
                 line.packSize, line.quantity, ifKnown(roundToDigits(line.value / line.quantity, 6)),
                 ifKnown(std::round(100 * line.value) / 100), order.currency, isoText(line.due)});
            std::ranges::copy(common, std::back_inserter(table.rows.back()));
        }
    }
    return table;
}

} // namespace pricelot
