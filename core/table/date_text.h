#pragma once

#include "core/numeric/days.h"
#include "core/table/file_options.h"

namespace pricelot {

/// "2026-12-24"
std::string isoText(Day day);

/// A whole date in any usual spelling, from 1900 to 2200. Without an order, one such as 03/04/2026 is refused.
std::optional<Day> parseDay(std::string_view text, std::optional<DateOrder> order = {});

} // namespace pricelot
