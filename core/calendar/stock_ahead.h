#pragma once

#include "core/calendar/stock_line.h"

namespace pricelot {

/// A day of a line's coming stock.
struct StockDay {
    Day day{};
    double arriving = 0;
    double opening = 0; ///< With what arrives. It is negative where customers wait.
    double closing = 0;
    double demand = 0;
    double unserved = 0;
    double lost = 0;
    double wasted = 0;
};

/// The stock if the demand up to each day is at this quantile, or else at its mean. It stops at `sell_by`.
std::vector<StockDay> stockAhead(const StockLine& line, Day today, Day until, std::optional<Delivery> order = {},
                                 std::optional<double> quantile = {});

/// The first day on which the mean demand finds no stock, with the open orders but no other; empty if not within a
/// year.
std::optional<Day> runsOutOn(const StockLine& line, Day today);

/// The days until the mean demand has taken so many units; infinite if not within five years, or by `sell_by`.
double daysToSell(const StockLine& line, Day today, double units);

/// What is expected to be unsold of the stock and the open orders in 26 weeks, or at `sell_by`.
double overstockOf(const StockLine& line, Day today);

} // namespace pricelot
