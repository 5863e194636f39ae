#pragma once

#include "core/items/catalogue/planned_rows.h"

namespace pricelot::detail {

/// Gives a row its planned policy, with the reasons for it. `supplier` is null unless it is on a supplier's orders.
void applyPlan(PlannedRow& row, const CataloguePlan& plan, const PlannedItem& planned, const SheetSupplier* supplier);

/// "stock_budget cannot be met: the least that would do is 1,250"
Phrase phraseOf(const UnmetLimit& unmet);

} // namespace pricelot::detail
