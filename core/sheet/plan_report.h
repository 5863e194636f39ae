#pragma once

#include "core/sheet/csv_writer.h"
#include "core/sheet/sheet_plan.h"
#include "core/sheet/stock_columns.h"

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
