#pragma once

#include "core/model/detail/region.h"

namespace pricelot::detail {

/// The nine inputs of the paper that give the same profit throughout the region, if there are such: today's sales on
/// a line are an α and a β, a holding rate is a part of h, and so on. The ridge needs no other field.
std::optional<Item> paperFormOf(const Item& item, const Region& region);

} // namespace pricelot::detail
