#pragma once

#include "core/lists/stock_list.h"

#include <QByteArray>

class QIODevice;

namespace pricelot {

/// Reads a whole stock list, in any shape that docs/lists.md names. Throws `SheetError`.
StockList readStockList(const QByteArray& bytes, const ListOptions& options);

/// Whether `order` takes this sheet to the calendar of itself: it has a column that only the calendar uses, under its
/// exact name, or it lacks something that the steady model needs. Throws `SheetError`.
bool needsCalendar(QIODevice& device, const ImportOptions& options);

enum class FileKind { StockList, Sales, OpenOrders, Unknown };

/// By its columns. Throws `SheetError` if it is no table.
FileKind kindOfFile(QIODevice& file, const FileOptions& options = {});

} // namespace pricelot
