#pragma once

#include "core/items/column_reading.h"

namespace pricelot::detail {

bool isResultHeader(std::string_view header);

/// Tells the results of an earlier export from a user's own "Status" or "Reorder point".
void markOurResults(SheetReading& sheet);

/// The header under which a user's column is kept beside a result of the same name.
std::string ownHeader(std::string_view header);

} // namespace pricelot::detail
