#pragma once

#include "core/items/column_reading.h"
#include "core/lists/detail/list_columns.h"

namespace pricelot::detail {

// Each of these works on a list whose cells are still as they were written, and in their file's places.

/// By the code, or else by the name and the options, or else by the barcode.
void nameItems(StockList& list, const ListColumns& columns);

void markDiscontinued(StockList& list, const ListColumns& columns);

/// Notes each row's currencies. Throws `SheetError` if the cost has another than the price, and no rate is given.
void settleCurrencies(StockList& list, const SheetReading& reading, bool hasRate);

/// Clears what a till writes where it has no price or no count.
void clearPlaceholders(StockList& list);

// These work on plain numbers.

/// Turns a purchase unit into a pack, and its costs into those of a unit.
void applyPurchaseUnits(StockList& list);

/// Throws `SheetError` if they could be read in two ways.
void spellDates(StockList& list, std::optional<DateOrder> order);

} // namespace pricelot::detail
