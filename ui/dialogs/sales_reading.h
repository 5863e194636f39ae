#pragma once

#include "core/sales/dated_sales.h"

#include <QString>

class QWidget;

namespace pricelot {

/// Reads a history, asking about whatever is in doubt. Empty if it cannot be read, which is shown, or is given up.
std::optional<DatedSales> readSalesAsking(QWidget* parent, const QString& path, Today today, SalesOptions options = {});

} // namespace pricelot
