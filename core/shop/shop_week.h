#pragma once

#include "core/shop/purchase_orders.h"
#include "core/shop/shop_today.h"

namespace pricelot {

/// What a table of all items shows of one.
struct ItemOutlook {
    double weeklySales = 0; ///< In the next four weeks.
    std::optional<Day> runsOutOn{};
    double overstock = 0;
};

/// A shop, or a stock list alone, with today's orders worked out.
struct ShopWeek {
    ShopContents contents{}; ///< Without the rows and the sales, which `stock` has.
    Stocktake stock{};
    std::vector<LineOrder> orders{};     ///< By line.
    std::vector<ItemOutlook> outlooks{}; ///< By row.
    std::optional<Day> countedOn{};
    std::optional<Day> salesEnd{};
    std::map<std::string, double> acceptedPrices{};
    std::vector<Notice> warnings{}; ///< That the counts or the sales are stale.

    /// Null unless the row has a line of its own.
    [[nodiscard]] const LineOrder* orderOf(std::size_t row) const {
        return stock.lineOf(row) != nullptr ? &orders[stock.items[row].line.value()] : nullptr;
    }
    [[nodiscard]] std::optional<std::size_t> rowNamed(std::string_view item) const;
};

// If they are cancelled, it is unfinished.
ShopWeek weekOf(ShopContents shop, Today today, Progress& progress);
ShopWeek weekOf(StockList list, Evidence evidence, Progress& progress);

} // namespace pricelot
