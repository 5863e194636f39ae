#pragma once

#include "core/calendar/line_order.h"
#include "core/lists/stocktake.h"
#include "core/shop/contents.h"
#include "core/table/table.h"

#include <QString>

namespace pricelot {

/// The quantities that the buyer has typed for their next orders, by row.
using Drafts = std::map<std::size_t, double>;

Drafts draftsOf(const ShopContents& shop, const Stocktake& stock, std::span<const LineOrder> orders);

/// An empty quantity takes the draft back.
Setting draftSetting(const Stocktake& stock, std::span<const LineOrder> orders, std::size_t row,
                     std::optional<double> quantity);

/// These rows' orders as they would be placed today, one for each supplier and currency. They have no numbers yet.
std::vector<PurchaseOrder> purchaseOrdersFor(const Stocktake& stock, std::span<const LineOrder> orders,
                                             const Drafts& drafts, std::span<const std::size_t> rows,
                                             std::int64_t lastChange);

/// A row for each line, with both parties and the total, and with nothing that a supplier should not see.
Table tableOf(std::span<const PurchaseOrder> orders, const ShopContents& shop);

/// Everything, as a workbook with a tab for each kind. Throws `WriteError`.
void exportShop(const ShopContents& shop, const StockList& list, const QString& path);

} // namespace pricelot
