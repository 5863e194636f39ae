#include "core/items/catalogue/order_list.h"

#include "core/items/stock_columns.h"

#include <map>

namespace pricelot {

OrderList orderList(const SheetPlan& plan) {
    const SheetOrders orders = ordersToday(plan);
    OrderList list{.suppliers = orders.suppliers};
    for (std::size_t row = 0; row < plan.rows.size(); ++row) {
        list.lines.push_back(
            {row, plan.rows[row].entry, plan.rows[row].supplier, orders.rows[row], remarkOnMinimum(plan, orders, row)});
    }
    std::map<std::optional<std::size_t>, std::size_t> firstPlaces;
    std::vector<std::size_t> places(plan.rows.size());
    for (std::size_t place = 0; const OrderLine& line : list.lines) {
        places[line.row] = !line.supplier ? place : firstPlaces.try_emplace(line.supplier, place).first->second;
        ++place;
    }
    std::ranges::stable_sort(list.lines, {}, [&](const OrderLine& line) { return places[line.row]; });
    return list;
}

std::optional<Phrase> shortageWarning(const Item& item, const std::optional<OrderToday>& order) {
    if (!order || !order->runsOutFirst) {
        return std::nullopt;
    }
    if (item.onOrder > 0) {
        return Phrase{translatable("Runs out unless the open order comes soon")};
    }
    return Phrase{translatable("Runs out before a delivery can come")};
}

} // namespace pricelot
