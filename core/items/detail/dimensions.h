#pragma once

#include "core/model/parameters.h"
#include "core/table/detail/words.h"

namespace pricelot::detail {

/// What a `Dimension` is made of, which decides the units that fit it and how they convert.
struct Powers {
    double time = 0;  ///< 1 for a duration, −1 for a rate.
    double goods = 0; ///< 1 for a quantity, −1 for a price.
    bool hasMoney = false;
    bool isShare = false;
    double mass = 0; ///< 1 for emissions, −1 for their price.
};

Powers powersOf(Parameter parameter);

/// Whether an input can be given in this unit.
bool fits(const Unit& unit, Parameter parameter);

/// Whether it is the sales of one period, whose period may be the sheet's.
bool isDemandRate(Parameter parameter);

} // namespace pricelot::detail
