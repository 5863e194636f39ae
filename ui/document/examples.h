#pragma once

#include "ui/document/sheet_data.h"

namespace pricelot {

enum class ExampleSet { Paper, Classical, Special };

/// Each example as a sheet of one item.
std::vector<SheetData> examples(ExampleSet set);

/// The paper's Example 1, under this name unless it is empty.
SheetData startingItem(std::string_view name = {});

inline const QString simulatedSalesPath = QStringLiteral(":/examples/simulated-sales.csv");

} // namespace pricelot
