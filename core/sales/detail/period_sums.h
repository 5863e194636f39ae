#pragma once

#include "core/sales/detail/rows.h"
#include "core/sales/detail/spacing.h"

namespace pricelot::detail {

/// What the dates of all items show together.
struct DateSurvey {
    GapCounts itemGaps;
    GapCounts shopGaps;
    std::vector<std::int32_t> openDays; ///< In order.
    double rows = 0;
    double repeats = 0; ///< Sales on a date on which the item has another.
    double zeros = 0;

    explicit DateSurvey(const std::vector<SoldItem>& items);

    /// A table lists its zeros, and has one row for an item and a date but for a slip.
    [[nodiscard]] bool suggestsTransactions() const {
        return repeats >= std::max(3.0, 0.02 * rows) && zeros < 0.01 * rows;
    }
};

/// Whether order numbers or times of day show that each row is one sale.
bool listsOrders(const SalesRows& rows, const SalesLayout& layout);

struct SumRules {
    Spacing spacing;
    StockMark stockMark = StockMark::IsOut;
    float promotionScale = 1;

    SumRules(const Spacing& spacing, const SalesRows& rows, const SalesLayout& layout);
};

/// The rows of one item and period, at their units-weighted price and per time unit.
SalesPeriod sumOf(std::span<Sale* const> sales, const SumRules& rules);

} // namespace pricelot::detail
