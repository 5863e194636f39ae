#pragma once

#include "core/calendar/priced_line.h"
#include "core/items/item_reader.h"
#include "core/lists/stocktake.h"
#include "core/table/csv_style.h"

#include <QString>

namespace pricelot {

/// One for each line, which it points to.
std::vector<PricedLine> pricedLinesOf(const Stocktake& stock);

/// One for each row. A row that stands with another gets its price, and no gain of its own.
std::vector<PriceAdvice> priceRows(const Stocktake& stock, Progress& progress);

/// Throws `WriteError`.
void writePrices(const Stocktake& stock, std::span<const PriceAdvice> advice, const QString& path, CsvStyle style);

/// Writes a shop's own export with these items' prices, and nothing else changed. Returns the items that it has no
/// price cell for. Throws `SheetError` and `WriteError`.
std::vector<std::string> writePricesInto(const QByteArray& ownExport, const ListOptions& options,
                                         const std::map<std::string, double>& prices, const QString& path);

/// These rows as an item sheet, for the steady model. A row without a line has only its name.
ItemBatch steadySheetOf(const Stocktake& stock, std::span<const std::size_t> rows);

} // namespace pricelot
