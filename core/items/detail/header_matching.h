#pragma once

#include "core/items/detail/column_clues.h"

namespace pricelot::detail {

/// Gives each column its field: by the user's choices, then by names, then by words. Where a column could be two
/// inputs, or two columns one input, it asks.
void matchHeaders(SheetReading& sheet, const std::vector<ColumnClues>& clues, const Record& header,
                  const ImportOptions& options);

/// The inputs that a column may be, by its name or its words.
std::vector<Parameter> meaningsOf(const ColumnReading& column, const ColumnClues& clues);

/// --column min_order="MOQ"
std::string columnFlag(Field field, std::string_view header);

} // namespace pricelot::detail
