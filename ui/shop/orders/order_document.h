#pragma once

#include "core/shop/contents.h"
#include "core/table/csv_style.h"

#include <QString>

#include <span>

class QPagedPaintDevice;

namespace pricelot {

// Purchase orders as a supplier gets them.

/// To paste into an email.
QString ordersText(std::span<const PurchaseOrder> orders, const ShopContents& shop);

/// Each order starts a page. Pages are numbered, and repeat the table's header.
void printOrders(std::span<const PurchaseOrder> orders, const ShopContents& shop, QPagedPaintDevice& device);

bool namesPdf(const QString& path);

/// As PDF, a workbook, text or CSV, by the name's ending. Throws `WriteError`.
void writeOrderFile(std::span<const PurchaseOrder> orders, const ShopContents& shop, const QString& path,
                    CsvStyle style);

} // namespace pricelot
