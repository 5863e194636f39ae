#pragma once

#include "core/sales/detail/rows.h"

namespace pricelot::detail {

/// Brings each item's rows to one unit of measure, and refuses the rows of an item whose units or currencies do not
/// convert. Says what it converted.
std::vector<Notice> unifyMeasures(SalesRows& rows, bool hasPrices);

} // namespace pricelot::detail
