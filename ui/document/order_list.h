#pragma once

#include "core/analysis/ordering.h"
#include "ui/document/sheet_data.h"

namespace pricelot {

struct OrderLine {
    std::size_t row = 0;
    EntryPtr entry;
    std::optional<OrderToday> order{};
};

/// Every item, the most urgent first: what runs out before a delivery can come, the other orders, what falls due
/// later, and then what has no advice.
std::vector<OrderLine> orderList(const SheetData& items);

/// Why a line is urgent, or has no advice.
QString noteOn(const OrderLine& line);

/// The lines that have something to order, with the sheet's column names.
Table orderTable(const Layout& layout, const std::vector<OrderLine>& lines);

/// "Order 3 of 40 items, for $1,250.00.", with a sum for each currency.
QString orderSummary(const Layout& layout, const std::vector<OrderLine>& lines);

} // namespace pricelot
