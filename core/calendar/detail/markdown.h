#pragma once

#include "core/calendar/priced_line.h"

namespace pricelot::detail {

/// For a line with a `sellBy`, a price and a demand.
PriceAdvice markDown(const PricedLine& priced, Day today);

} // namespace pricelot::detail
