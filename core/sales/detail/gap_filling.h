#pragma once

#include "core/sales/detail/listed_sales.h"

namespace pricelot::detail {

/// Starts each item at its first sale, and decides what each period without a figure means.
DatedSales withGapsFilled(ListedSales listed, Today today);

void startAtFirstSale(ItemSales& item);

} // namespace pricelot::detail
