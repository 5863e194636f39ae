#pragma once

#include "core/sales/sales.h"

// What a header row says on its own.
namespace pricelot {

bool isSalesHeader(std::string_view header);

/// Whether a file has dates and two of prices, units sold and revenue, and no demand of its own.
bool isSalesHistory(const Record& header);

/// The columns that are clear from their names alone.
SalesColumns guessSalesColumns(const Record& header);

} // namespace pricelot
