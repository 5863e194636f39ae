#include "core/items/catalogue/sheet_orders.h"

#include "core/plan/supplier_order.h"

namespace pricelot {
namespace {

OrderTotal orderFrom(const SheetSupplier& supplier, const SheetPlan& plan, SheetOrders& orders) {
    std::vector<std::size_t> scheduled;
    std::ranges::copy_if(supplier.rows, std::back_inserter(scheduled),
                         [&](std::size_t row) { return plan.rows[row].multiple > 0 && orders.rows[row]; });
    std::vector<ScheduledItem> items;
    for (const std::size_t row : scheduled) {
        const PlannedRow& planned = plan.rows[row];
        items.push_back({&planned.entry->item, &planned.entry->advice, supplier.planned.cycle / planned.periodLength});
    }
    const SupplierOrder order = supplierOrderToday(items, supplier.terms.minValue);
    for (std::size_t i = 0; i < scheduled.size(); ++i) {
        orders.rows[scheduled[i]] = order.lines[i];
    }
    OrderTotal total{.isUnderMinimum = order.isUnderMinimum};
    for (const std::size_t row : supplier.rows) {
        if (const std::optional<OrderToday>& line = orders.rows[row]; line && line->quantity > 0) {
            ++total.lines;
            total.value += line->value;
            total.isToppedUp = total.isToppedUp || line->topUp > 0;
        }
    }
    return total;
}

} // namespace

SheetOrders ordersToday(const SheetPlan& plan) {
    SheetOrders orders;
    orders.rows.reserve(plan.rows.size());
    for (const PlannedRow& row : plan.rows) {
        orders.rows.push_back(orderToday(row.entry->item, row.entry->advice));
    }
    for (const SheetSupplier& supplier : plan.suppliers) {
        orders.suppliers.push_back(orderFrom(supplier, plan, orders));
    }
    return orders;
}

std::optional<Phrase> remarkOnMinimum(const SheetPlan& plan, const SheetOrders& orders, std::size_t row) {
    const std::optional<std::size_t> supplier = plan.rows[row].supplier;
    const std::optional<OrderToday>& order = orders.rows[row];
    if (!supplier || !order || order->quantity == 0) {
        return std::nullopt;
    }
    const Amount minimum{plan.suppliers[*supplier].terms.minValue, Dimension::Money};
    if (order->topUp > 0) {
        return Phrase{translatable("topped up by %1 to reach the supplier's minimum of %2"),
                      {Amount{order->topUp, Dimension::Goods}, minimum}};
    }
    if (orders.suppliers[*supplier].isUnderMinimum) {
        return Phrase{
            translatable(
                "the order stays under the supplier's minimum of %1, because its items' rules allow too little"),
            {minimum}};
    }
    return std::nullopt;
}

} // namespace pricelot
