#pragma once

#include "core/plan/ordering.h"

#include <span>

namespace pricelot {

/// An item with its planned policy and its stock on hand.
struct ScheduledItem {
    const Item* item = nullptr;
    const Advice* advice = nullptr;
    double supplierCycle = 0; ///< In the item's own periods.
};

struct SupplierOrder {
    std::vector<OrderToday> lines{}; ///< One for each item.
    double value = 0;
    bool isUnderMinimum = false; ///< Even all that the items' rules allow would not reach it, so nothing was added.
};

/// Today is the supplier's order day. An item joins if it would be under its reorder point by the next one, and an
/// order under the minimum value is topped up with what is needed soonest.
SupplierOrder supplierOrderToday(std::span<const ScheduledItem> items, double minValue);

} // namespace pricelot
