#pragma once

#include "core/lists/list_reader.h"
#include "core/lists/open_orders.h"
#include "core/sales/dated_sales.h"
#include "core/sales/sales.h"
#include "core/shop/contents.h"

namespace pricelot {

/// A file that has been read, and is ready to be added to a shop.
struct ShopImport {
    FileKind kind = FileKind::Unknown;
    std::string source{}; ///< Its headers, by which a till or a web shop is known.
    StockList list{};
    std::vector<ItemSales> soldItems{};
    SalesStream sales{};
    OpenOrders open{};
    std::vector<Notice> notices{};
    std::size_t unreadableRows = 0;
};

/// Knows the file by its columns. Throws `SheetError`.
ShopImport readImport(const QByteArray& bytes, const ListOptions& listOptions, const SalesOptions& salesOptions,
                      Day today, Progress& progress);

/// What adding files changes.
struct ImportReport {
    std::vector<std::string> newItems{};
    std::vector<std::string> goneItems{};
    std::vector<std::string> changedItems{}; ///< In more than their stock.
    std::size_t recounted = 0;
    std::optional<Day> salesFrom{};
    std::optional<Day> salesTo{};
    std::size_t newSales = 0; ///< Figures of an item and a period.
    std::size_t replacedSales = 0;
    std::optional<std::size_t> openOrders{};
    std::vector<std::string> remarks{}; ///< Such as an order that a count shows to have arrived.
    bool changesShop = false;

    /// All of it, a clause each.
    [[nodiscard]] std::vector<std::string> clauses() const;
};

} // namespace pricelot
