#pragma once

#include "app/item_source.h"
#include "core/items/catalogue/sheet_plan.h"

namespace pricelot {

struct PlannedSheet {
    Layout layout;
    SheetPlan plan;
};

/// Reads all of a source that has held back the `linkingInputs`, and plans it.
PlannedSheet readAndPlan(ItemSource& source, const CommandLine& commandLine);

} // namespace pricelot
