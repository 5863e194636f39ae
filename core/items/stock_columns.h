#pragma once

#include "core/items/entry.h"
#include "core/plan/ordering.h"
#include "core/sales/sales.h"
#include "core/simulation/simulation.h"

#include <array>

// The results that `plan`, `order` and `simulate` add to those of `solve`.
namespace pricelot {

using Figures = std::vector<std::optional<double>>;

inline constexpr auto planColumns = std::to_array<std::string_view>({"order_multiple", "supplier_cycle"});

inline constexpr auto orderColumns =
    std::to_array<std::string_view>({"order_now", "packs_now", "order_value", "order_due_in", "stock_lasts"});

inline constexpr auto simulationColumns =
    std::to_array<std::string_view>({"simulated_profit_rate", "simulated_profit_se", "simulated_fill_rate",
                                     "simulated_service_level", "simulated_mean_stock"});

/// For today's policy, on a replayed history.
inline constexpr auto replayColumns =
    std::to_array<std::string_view>({"simulated_current_profit_rate", "simulated_current_fill_rate"});

/// After `orderColumns`, on the calendar.
inline constexpr auto calendarColumns =
    std::to_array<std::string_view>({"arrives_on", "runs_out_on", "forecast_demand", "stockout_risk", "overstock_units",
                                     "overstock_value", "order_reason"});
inline constexpr auto backtestColumns =
    std::to_array<std::string_view>({"backtest_cost", "backtest_fill_rate", "backtest_mean_stock", "rule_cost",
                                     "rule_fill_rate", "rule_mean_stock", "backtest_lost_sales", "rule_lost_sales"});
inline constexpr auto priceColumns =
    std::to_array<std::string_view>({"price_now", "price_gain", "price_gain_low", "price_gain_high", "price_reason",
                                     "expected_takings", "expected_leftover", "next_markdown_on"});

// Each gives a figure, or none, for each of its columns.
Figures figuresOf(const std::optional<OrderToday>& order);
Figures figuresOf(const std::optional<Simulation>& simulation);
Figures replayFiguresOf(const std::optional<Simulation>& today);

/// "stock_on_hand is needed to say what to order"
Phrase stockIsNeeded();

/// Empty unless the row's time unit has a known length.
std::optional<double> daysInPeriod(const Layout& layout, const Entry& entry);

/// A row's sales history under its best policy and under today's.
struct Replay {
    std::optional<Simulation> best{};
    std::optional<Simulation> today{};
    std::optional<Phrase> problem{}; ///< Why there is no `best`.
};

/// Finds the row's history by its name. A file that names no items stands for any row.
Replay replayRow(const Layout& layout, const Entry& entry, const Sales& sales, std::uint64_t seed);

} // namespace pricelot
