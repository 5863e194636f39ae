#pragma once

#include "core/items/entry.h"
#include "core/plan/catalogue.h"

#include <array>

namespace pricelot {

inline constexpr std::size_t mostRowsInPlan = 1'000'000;

/// Each holds for a supplier or for the whole sheet, and not just for the row that it stands on.
inline constexpr std::array linkingInputs{Parameter::SupplierOrderCost, Parameter::SupplierMinValue,
                                          Parameter::StockBudget, Parameter::SpaceLimit};

struct SheetSupplier {
    std::string name;
    std::string currency{};
    SupplierTerms terms{};
    std::vector<std::size_t> rows{};
    PlannedSupplier planned{}; ///< In the plan's periods.
};

struct PlannedRow {
    /// A row that shares something has its planned policy, and no bound of its own. Any other is as it was given.
    EntryPtr entry;
    std::optional<std::size_t> supplier{};
    std::int64_t multiple = 0; ///< It is on every k-th of its supplier's orders; 0 if it is on no schedule.
    double periodLength = 1;   ///< In the plan's periods.
    double stockGivenUp = 0;   ///< The value by which the limits lower its peak stock.
};

/// Money is in the commonest currency, and per period of the commonest time unit.
struct PlanSummary {
    std::string timeUnit{};
    std::string currency{};
    StockLimits limits{};
    PlanTotals totals{};
    PlanTotals withoutLimits{};
    double profitBound = 0;
    double budgetWorth = 0;
    double spaceWorth = 0;
    /// Before the limits, over ordering each item singly and paying its supplier's order cost each time.
    std::optional<double> jointSaving{};
    std::optional<UnmetLimit> unmet{};
    std::size_t leftOut = 0;      ///< Rows without an answer.
    std::size_t notSummed = 0;    ///< Answered rows in another currency, or in a time unit of unknown length.
    std::size_t withoutSpace = 0; ///< Rows that a space limit passes over.
};

struct SheetPlan {
    std::vector<PlannedRow> rows{};
    std::vector<SheetSupplier> suppliers{}; ///< By name.
    PlanSummary summary{};
};

} // namespace pricelot
