#pragma once

#include "core/numeric/parallel.h"
#include "core/sales/dated_sales.h"
#include "core/sales/recognition.h"
#include "core/sales/sales.h"
#include "core/table/table_reader.h"

namespace pricelot {

/// Throws `SheetError` if the file cannot be read, or if a column or the order of day and month is in doubt.
Sales readSales(QIODevice& device, const SalesOptions& options, Progress& progress);

/// Reads a history, long or wide, with or without prices. Throws `SheetError`.
DatedSales readDatedSales(QIODevice& device, const SalesOptions& options, Today today, Progress& progress);

} // namespace pricelot
