#pragma once

#include "core/lists/forecast_file.h"
#include "core/lists/listed_item.h"
#include "core/lists/open_orders.h"
#include "core/lists/stock_list.h"
#include "core/sales/shop_forecast.h"

namespace pricelot {

/// What is known beside a stock list.
struct Evidence {
    Day today{};
    std::optional<DatedSales> sales{};
    std::optional<ForecastFile> forecast{};
    std::vector<OpenOrder> openOrders{};
    std::map<std::string, Day> lastOrders{};                    ///< By supplier.
    std::map<std::string, Day, std::less<>> lastPriceChanges{}; ///< By item.
    bool needsStock = true;                                     ///< Whether a row without any is invalid.
    /// By item, where the price has changed since the last sales: the one that they were made at.
    std::map<std::string, double, std::less<>> earlierPrices{};
};

/// A stock list with each item's demand and open orders: all that today's orders and prices rest on.
struct Stocktake {
    StockList list{};
    std::shared_ptr<const ShopForecast> forecast{}; ///< Null without sales.
    Assortment assortment{};
    std::vector<ListedItem> items{}; ///< One for each row.
    std::vector<std::size_t> rowOfLine{};
    std::vector<Notice> notices{}; ///< The defaults that were used, and what matched nothing.

    [[nodiscard]] Day today() const { return assortment.today; }
    /// Null unless the row has one of its own.
    [[nodiscard]] const StockLine* lineOf(std::size_t row) const {
        return items[row].ownsLine() ? &assortment.lines[items[row].line.value()] : nullptr;
    }
};

/// If it is cancelled, it is unfinished.
Stocktake takeStock(StockList list, Evidence evidence, Progress& progress);

} // namespace pricelot
