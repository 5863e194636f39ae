#pragma once

#include "core/sales/detail/rows.h"

namespace pricelot::detail {

/// Replaces the place of each date's text by its day, and sorts each item's rows.
ResolvedDates putInDateOrder(SalesRows& rows, std::optional<DateOrder> order, std::vector<Notice>& notices);

/// Dates without a year start again at New Year. That shows only in rows that are in order, forwards or backwards.
/// Returns whether it moved any.
bool addYears(const std::vector<Sale*>& sales, std::int32_t yearLength);

} // namespace pricelot::detail
