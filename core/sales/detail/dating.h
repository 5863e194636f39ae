#pragma once

#include "core/sales/detail/rows.h"

namespace pricelot::detail {

/// Replaces the place of each date's text by its day, and sorts each item's rows.
DateUnit putInDateOrder(SalesRows& rows, std::optional<DateOrder> order, std::vector<Notice>& notices);

} // namespace pricelot::detail
