#pragma once

#include "core/items/catalogue/order_list.h"
#include "core/table/table.h"
#include "ui/document/planning.h"

namespace pricelot {

/// One supplier's items, or those that have none.
struct OrderGroup {
    QString supplier{};
    std::vector<OrderLine> lines{};
    OrderTotal total{};
};

/// Every item. The supplier with the most urgent item comes first.
std::vector<OrderGroup> orderGroups(const DocumentPlan& plan);

/// Why a line is urgent, is larger than is needed, or has no advice.
QString noteOn(const Layout& layout, const OrderLine& line);

/// The lines that have something to order, with the sheet's column names.
Table orderTable(const Layout& layout, std::span<const OrderGroup> groups);

/// "Items to order: 3 of 40, for $1,250.00.", with a sum for each currency.
QString orderSummary(const Layout& layout, std::span<const OrderGroup> groups);

} // namespace pricelot
