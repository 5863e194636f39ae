#pragma once

#include "ui/document/sheet_data.h"

namespace pricelot {

/// What to charge and order for each item, without the inputs and with few digits: a page to pass on.
Table shortPlan(const SheetData& items);

} // namespace pricelot
