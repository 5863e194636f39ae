#pragma once

#include "core/calendar/priced_line.h"
#include "core/numeric/parallel.h"

#include <span>

namespace pricelot {

/// One for each line. If it is cancelled, they are unfinished. docs/prices.md has the method.
std::vector<PriceAdvice> advisePrices(std::span<const PricedLine> lines, Day today, Progress& progress);

/// The line as the steady model sees it: the mean demand of its coming 13 weeks, and the calendar's defaults.
Item steadyItemOf(const PricedLine& priced, Day today);

} // namespace pricelot
