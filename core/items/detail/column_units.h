#pragma once

#include "core/items/detail/column_clues.h"

namespace pricelot::detail {

/// Finds each input column's unit, the time unit and the currency, what must be asked about them, and what is missing.
void settleUnits(SheetReading& sheet, const std::vector<ColumnClues>& clues, const ImportOptions& options);

} // namespace pricelot::detail
