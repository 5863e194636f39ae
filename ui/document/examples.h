#pragma once

#include "ui/document/sheet_data.h"

namespace pricelot {

enum class ExampleSet { Paper, Classical, Special, Goods };

/// Each example as a sheet of one item.
std::vector<SheetData> examples(ExampleSet set);

/// A made-up grocer, with suppliers, stock and a budget.
SheetData exampleShop();

/// The paper's Example 1.
SheetData startingItem();
/// The smallest useful item: a price, its sales, a unit cost, an order cost and a holding rate.
SheetData newItem();

inline const QString simulatedSalesPath = QStringLiteral(":/examples/simulated-sales.csv");

} // namespace pricelot
