#pragma once

#include "core/forecast/detail/blend.h"

namespace pricelot::detail::forecasting {

/// A count with mean m has a variance of m + r·m^1.5. These are r for one bucket and for a span.
struct Dispersion {
    double ofOne = 0;
    double ofSpan = 0;
};

/// The median over the shop's items, leaning on a usual value where they are few.
Dispersion usualDispersion(std::span<const Blended> items);

/// Gives the demand its periods, and divides their variance into each one's own and that of the level.
void setPeriods(DemandAhead& demand, const Blended& item, Dispersion usual, const Timeline& timeline);

} // namespace pricelot::detail::forecasting
