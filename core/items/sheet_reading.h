#pragma once

#include "core/items/column_reading.h"
#include "core/table/table_reader.h"

namespace pricelot {

/// Whether headers name the sales of a period, and two inputs more.
bool listsItems(const Record& header);

/// Opens a file at the header, and the tab, that look most like an item sheet's. Throws `SheetError`.
TableReader itemTable(QIODevice& device, const ImportOptions& options);

/// Takes no rows from the table. Throws `SheetError` if a choice names no column, or clashes with another.
SheetReading readColumns(TableReader& table, const ImportOptions& options);

/// Whether a table is a sales history, for `readSales`, and no list of items.
bool holdsSales(TableReader& table);

/// The first thing that is missing or must be asked; empty if the sheet can be read. The command line cannot ask
/// one by one, so the advice has all the rest.
std::optional<Notice> obstacleTo(const SheetReading& sheet);

/// The usual units in which a file may give the input, such as "days" or "per pack".
std::vector<std::string> unitsFor(Parameter parameter);

/// Whether a header is one that an item sheet uses.
bool isItemHeader(std::string_view header);

} // namespace pricelot
