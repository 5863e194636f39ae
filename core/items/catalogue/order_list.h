#pragma once

#include "core/items/catalogue/sheet_orders.h"

namespace pricelot {

struct OrderLine {
    std::size_t row = 0;
    EntryPtr entry;
    std::optional<std::size_t> supplier{};
    std::optional<OrderToday> order{};
    std::optional<Phrase> aboutMinimum{};

    [[nodiscard]] bool isToOrder() const { return order && order->quantity > 0; }
};

struct OrderList {
    std::vector<OrderLine> lines{};      ///< One for each row.
    std::vector<OrderTotal> suppliers{}; ///< In the places of the plan's.
};

/// Each supplier's rows move up to its first.
OrderList orderList(const SheetPlan& plan);

/// Empty unless the stock is gone before an order placed now could arrive.
std::optional<Phrase> shortageWarning(const Item& item, const std::optional<OrderToday>& order);

} // namespace pricelot
