#pragma once

#include "core/sales/detail/rows.h"

namespace pricelot::detail {

/// Dates the rows, sums them by period at their units-weighted price, and fills the gaps that mean no sales.
/// Adds the histories, their time unit and what it decided to `sales`.
void sumPeriods(SalesRows& rows, const SalesLayout& layout, const SalesOptions& options, Sales& sales);

} // namespace pricelot::detail
