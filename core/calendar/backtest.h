#pragma once

#include "core/calendar/stock_line.h"
#include "core/forecast/shop_sales.h"
#include "core/numeric/parallel.h"
#include <span>

namespace pricelot {

/// What a way of ordering came to.
struct TrackedCosts {
    /// Orders, holding, waste, waiting and the margin of lost sales, less price breaks. The goods that sell are left
    /// out.
    double cost = 0;
    double demand = 0;
    double sold = 0; ///< From the shelf.
    double lost = 0;
    double meanStock = 0;

    [[nodiscard]] double fillRate() const { return demand > 0 ? sold / demand : 1; }
    TrackedCosts& operator+=(const TrackedCosts& other);
};

struct TrackedPolicy {
    std::vector<TrackedCosts> lines{};
    TrackedCosts total{};
    std::vector<double> costSoFar{}; ///< At the end of each day.
};

struct Backtest {
    Day from{};
    Day until{};
    TrackedPolicy pricelot{};
    TrackedPolicy rule{};
    double ruleWeeks =
        0; ///< Of the last eight weeks' mean sales, to keep in stock and on order. It is the best in hindsight.
};

/// Replays the sales from a day on, each order from the past alone. `items` gives each line's place in the sales.
/// The lines' own stock, open orders and demand are not used: both ways start with what the recent sales would take
/// until the second delivery.
Backtest backtest(Assortment assortment, std::span<const std::size_t> items, const ShopSales& sales, Day from,
                  Progress& progress);

/// The start of the history's last 26 weeks, or of its second half if that is later.
Day usualBacktestStart(const ShopSales& sales);

} // namespace pricelot
