#pragma once

#include "core/items/catalogue/planned_rows.h"
#include "core/plan/plan.h"

// The plan of an item sheet. docs/plan.md says what its rows share.
namespace pricelot {

/// Whether the sheet has a column whose values would link its rows.
bool mayLinkRows(const Layout& layout);

/// The entries are those of `solveRow`.
SheetPlan planSheet(const Layout& layout, std::span<const EntryPtr> entries, Progress& progress);

/// The totals of good plans under ever smaller budgets.
std::vector<PlanTotals> profitAgainstBudget(const Layout& layout, std::span<const EntryPtr> entries,
                                            Progress& progress);

} // namespace pricelot
