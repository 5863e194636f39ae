#pragma once

#include "core/model/detail/region.h"
#include "core/solver/detail/optimum.h"

namespace pricelot::detail {

/// The best policy of any item, by branch and bound on boxes of decisions, price tiers, steps and packs.
/// It knows the item only through the model's formula.
Optimum searchBoxes(const Item& item, const Region& region, double toBeat);

/// The policy from which that search sets out: the best of a local peak in each tier. It is seldom beaten.
std::optional<Outcome> searchPeaks(const Item& item, const Region& region, double toBeat);

enum class Patience { Short, Long };

/// Whether the same search proves that the region has no policy at all.
bool hasNoPolicy(const Item& item, const Region& region, Patience patience = Patience::Short);

} // namespace pricelot::detail
