#pragma once

#include "core/lists/stock_list.h"
#include "core/sales/item_finder.h"

namespace pricelot::detail {

/// The rows of one item.
using ItemRowPlaces = std::vector<std::size_t>;

std::vector<ItemRowPlaces> rowsByItem(const StockList& list);

/// For each item of the list, its place in another file: by the code, then the barcode, then the name. No place is
/// given twice: a code wins over a name, and a name that two items share finds nothing.
std::vector<std::optional<std::size_t>> matchItems(const StockList& list, std::span<const ItemRowPlaces> items,
                                                   const ItemFinder& finder);

/// "what: "a", "b" and 12 more", if there are any.
void noticeNames(const std::string& what, std::span<const std::string> names, std::vector<Notice>& notices);

} // namespace pricelot::detail
