#pragma once

#include "core/sales/sales.h"

// What a header row says on its own.
namespace pricelot {

bool isSalesHeader(std::string_view header);

/// Whether a file has dates and two of prices, units sold and revenue, and no demand of its own.
bool isSalesHistory(const Record& header);

/// The columns that are clear from their names alone.
SalesColumns guessSalesColumns(const Record& header);

/// Whether a header names a day, a week, a month or a quarter, as over a column of a pivot table.
bool isPeriodHeader(std::string_view header);
/// Whether a table is wide: an item on each row, and a period over each column.
bool hasDatesAcross(const Record& header);
/// Whether a file is wide, or has dates and units sold and no demand of its own. It need have no price.
bool isDatedSales(const Record& header);

} // namespace pricelot
