#pragma once

#include "core/items/detail/column_clues.h"

namespace pricelot::detail {

/// Says how the columns were read, and remarks on those that are not used though they look like an input or a rule.
void addNotices(SheetReading& sheet, const std::vector<ColumnClues>& clues);

/// The header under which a column that is not read is written, so that it is not read from the export either.
std::string carriedHeader(const SheetReading& sheet, const ColumnReading& column);

} // namespace pricelot::detail
