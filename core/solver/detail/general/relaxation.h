#pragma once

#include "core/model/detail/region.h"

namespace pricelot::detail {

/// An item and a region that allow all that others do, with fewer decisions. Its profit means nothing.
struct Relaxation {
    Item item;
    Region region;
};

/// No limit cares whether a demand comes from the price or from advertising, nor what the goods cost.
Relaxation relaxationOf(const Item& item, const Region& region);

} // namespace pricelot::detail
