#pragma once

#include "core/items/catalogue/sheet_plan.h"
#include "core/plan/ordering.h"

namespace pricelot {

/// One supplier's order today.
struct OrderTotal {
    std::size_t lines = 0;
    double value = 0;
    bool isToppedUp = false;
    bool isUnderMinimum = false;
};

struct SheetOrders {
    std::vector<std::optional<OrderToday>> rows{}; ///< Empty without an answer, or without `stock_on_hand`.
    std::vector<OrderTotal> suppliers{};           ///< In the places of the plan's.
};

/// What to order today under a plan.
SheetOrders ordersToday(const SheetPlan& plan);

/// What a row's order owes to its supplier's minimum value, if anything.
std::optional<Phrase> remarkOnMinimum(const SheetPlan& plan, const SheetOrders& orders, std::size_t row);

} // namespace pricelot
