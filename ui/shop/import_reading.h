#pragma once

#include "core/shop/import.h"

#include <QString>

class QWidget;

namespace pricelot {

/// Reads a file for the shop, asking about whatever is in doubt. The answers are kept for files with the same headers.
/// Empty if it cannot be read, which is shown, or is given up.
std::optional<ShopImport> readImportAsking(QWidget* parent, const QString& path, Day today);

} // namespace pricelot
