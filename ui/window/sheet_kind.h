#pragma once

#include <QString>

namespace pricelot {

enum class SheetKind {
    Items,          ///< The workbench can solve it as it is.
    ItemsWithStock, ///< A stock list that gives its demand, but lacks a cost that the workbench would ask for.
    SalesWithPrices,
    ForShop, ///< Only a shop can use it.
};

/// A file that cannot be read counts as `Items`, since opening it so says what is wrong.
SheetKind sheetKindOf(const QString& path);

} // namespace pricelot
