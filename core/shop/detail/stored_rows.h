#pragma once

#include "core/lists/stock_list.h"
#include "core/shop/contents.h"

namespace pricelot::detail {

/// A user's own column is kept under its header after this mark, so that it is never taken for one of ours.
inline constexpr char ownColumnMark = '"';

/// Adds the list's columns to `columns`.
std::vector<StoredRow> storedRowsOf(const StockList& list, std::vector<std::string>& columns);

/// Without the buyer's settings.
StockList listOf(std::span<const std::string> columns, std::span<const StoredRow> rows);

/// Empty if there is no such cell.
std::string_view cellOf(const StoredRow& row, std::string_view name);
std::optional<double> numberOf(const StoredRow& row, Parameter parameter);

/// For each item of the list, its places among the sales. Two sources may call it by its code and by its barcode.
std::map<std::string, std::vector<std::size_t>, std::less<>> salesOfItems(const StockList& list,
                                                                          std::span<const ItemSales> soldItems);

/// For each sold item, its units from the start of one day to the start of another. A longer period's are shared out.
std::vector<double> soldBetween(const ShopContents& shop, Day from, Day to);

using RowsByItem = std::map<std::string_view, std::vector<const StoredRow*>>;
RowsByItem byItem(std::span<const StoredRow> rows);

/// The stock of one item's rows. Those of one location that name several suppliers are one stock.
std::optional<double> countOf(std::span<const StoredRow* const> rows);

} // namespace pricelot::detail
