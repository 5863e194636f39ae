#pragma once

#include "core/items/catalogue/sheet_plan.h"
#include "core/items/stock_columns.h"
#include "core/table/table.h"

// A plan in words and in columns.
namespace pricelot {

/// Empty for a sheet without a `supplier` column.
std::span<const std::string_view> planColumnsFor(const Layout& layout);
Figures planFiguresOf(const Layout& layout, const SheetPlan& plan, const PlannedRow& row);

/// What ordering together saves, what the limits cost, what more would earn, and what gave way or was left out.
std::vector<Phrase> findingsOf(const Layout& layout, const SheetPlan& plan);

/// One row.
Table summaryTable(const Layout& layout, const SheetPlan& plan);

} // namespace pricelot
