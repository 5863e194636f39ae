#pragma once

#include "app/item_source.h"
#include "core/sheet/sheet_plan.h"

namespace pricelot {

/// A flag for one of these stands for a supplier or for the sheet, so `ItemSource` must not fill each row with it.
inline constexpr std::array sharedFlags{Parameter::SupplierOrderCost, Parameter::SupplierMinValue,
                                        Parameter::StockBudget, Parameter::SpaceLimit};

struct PlannedSheet {
    Layout layout;
    SheetPlan plan;
};

/// Reads all of a source that has held back the `sharedFlags`, and plans it.
PlannedSheet readAndPlan(ItemSource& source, const CommandLine& commandLine);

} // namespace pricelot
