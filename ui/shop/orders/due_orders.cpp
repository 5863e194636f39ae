#include "ui/shop/orders/due_orders.h"

#include "core/lists/order_report.h"
#include "core/plan/ordering.h"
#include "ui/common/language.h"
#include "ui/shop/shop_texts.h"

namespace pricelot {

std::vector<DueOrder> dueOrdersOf(const ShopWeek& week) {
    const Assortment& assortment = week.stock.assortment;
    std::map<std::pair<Day, std::string>, DueOrder> found;
    for (std::size_t i = 0; i < assortment.lines.size(); ++i) {
        const std::optional<std::size_t> supplier = assortment.lines[i].supplier;
        const SupplierRules rules = supplier ? assortment.suppliers[*supplier] : SupplierRules();
        const Day day = week.orders[i].placedOn;
        found.try_emplace({day, rules.name}, DueOrder{rules.name, day, rules.minValue})
            .first->second.rows.push_back(week.stock.rowOfLine[i]);
    }
    std::vector<DueOrder> orders;
    std::ranges::transform(found, std::back_inserter(orders), [](auto& each) { return std::move(each.second); });
    return orders;
}

DueTotal totalOf(const DueOrder& order, const ShopSession& session) {
    const Stocktake& stock = session.week()->stock;
    DueTotal total;
    std::map<std::string_view, double> invoices;
    for (const std::size_t row : order.rows) {
        if (const double quantity = session.quantityOf(row); quantity > 0) {
            ++total.lines;
            total.value += orderValue(stock.lineOf(row)->item, quantity);
            invoices[invoiceCurrencyOf(stock, row)] += invoiceOf(*stock.lineOf(row), quantity);
        }
    }
    QStringList sums;
    for (const auto& [currency, value] : invoices) {
        sums << (value > 0 ? moneyText(value, currency) : QString());
    }
    sums.removeAll("");
    total.text = sums.join(" + ");
    total.isUnderMinimum = total.lines > 0 && total.value < order.minimum * (1 - 1e-9);
    return total;
}

QString sentOrderName(const PurchaseOrder& order) {
    return order.number > 0 ? Text::tr("No. %1, %2").arg(order.number).arg(supplierText(order.supplier))
                            : Text::tr("From a file: %1").arg(supplierText(order.supplier));
}

QString sentOrderState(const PurchaseOrder& order, Day today) {
    if (!order.isOpen()) {
        return order.isCancelled ? Text::tr("cancelled") : Text::tr("received");
    }
    return order.due() < today ? Text::tr("%n day(s) late", nullptr, static_cast<int>((today - order.due()).count()))
                               : Text::tr("due %1").arg(dayText(order.due(), today));
}

} // namespace pricelot
