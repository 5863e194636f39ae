#include "core/shop/shop_week.h"

#include "core/calendar/orders.h"
#include "core/calendar/stock_ahead.h"

namespace pricelot {

std::optional<std::size_t> ShopWeek::rowNamed(std::string_view item) const {
    for (std::size_t row = 0; row < stock.items.size(); ++row) {
        if (stock.list.name(row) == item) {
            return stock.items[row].line ? stock.rowOfLine[stock.items[row].line.value()] : row;
        }
    }
    return std::nullopt;
}

ShopWeek weekOf(ShopContents shop, Today today, Progress& progress) {
    ShopToday state = shopToday(shop, today);
    shop.rows = {};
    shop.sales = {};
    shop.soldItems = {};
    ShopWeek week = weekOf(std::move(state.list), std::move(state.evidence), progress);
    week.contents = std::move(shop);
    week.countedOn = state.countedOn;
    week.salesEnd = state.salesEnd;
    week.acceptedPrices = std::move(state.acceptedPrices);
    week.warnings = std::move(state.notices);
    return week;
}

ShopWeek weekOf(StockList list, Evidence evidence, Progress& progress) {
    ShopWeek week{.stock = takeStock(std::move(list), std::move(evidence), progress)};
    const Stocktake& stock = week.stock;
    const Day today = stock.today();
    week.orders = planOrders(stock.assortment, progress);
    week.outlooks.resize(stock.items.size());
    parallelFor(stock.items.size(), progress, [&](std::size_t row) {
        if (const StockLine* line = stock.lineOf(row); line != nullptr && !line->demand.periods.empty()) {
            week.outlooks[row] = {line->demand.over(today, plusDays(today, 28)).mean / 4, runsOutOn(*line, today),
                                  overstockOf(*line, today)};
        } else if (const std::optional<std::size_t> history = stock.items[row].history;
                   history && !stock.items[row].line) {
            week.outlooks[row].weeklySales =
                stock.forecast->items[*history].demand.over(today, plusDays(today, 28)).mean / 4;
        }
    });
    return week;
}

} // namespace pricelot
