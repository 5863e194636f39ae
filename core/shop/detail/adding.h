#pragma once

#include "core/shop/detail/tables.h"
#include "core/shop/import.h"

namespace pricelot::detail {

// Each adds one file within a change, and says what that does.

void addSales(Change& change, const ShopImport& file, Day today, ImportReport& report);
void addList(Change& change, const ShopImport& file, Day today, ImportReport& report);
void addOpenOrders(Change& change, const ShopImport& file, Day today, ImportReport& report);

/// Keeps the counts that these rows are about to replace, by which `reconcileOrders` knows what to expect.
void keepCounts(Change& change, std::span<const StoredRow> replaced);
/// The same for one item, whose count is typed.
void keepCountOf(Change& change, const std::string& item, std::span<const StoredRow> rows);

/// Takes an order as received where a count is above what was expected by at least half of it. Gives remarks.
std::vector<std::string> reconcileOrders(Change& change);

/// By the same rule, a delivery that the last count has in it adds no stock. Gives a remark if there is one such.
std::optional<std::string> addReceipts(Change& change, std::span<const Receipt> receipts);

} // namespace pricelot::detail
