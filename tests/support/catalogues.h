#pragma once

#include "core/plan/plan.h"
#include "tests/support/items.h"

namespace pricelot::test {

/// A given price, even demand and no shortage, so that the textbook's formulas hold.
Item textbookItem(double demand, double orderCost, double holdingCost, double unitCost = 1);

/// As a shop has them: most prices are given, half come in packs, and a third have price breaks.
Item shopItem(const Uniform& uniform);

/// Items from `makeItem` with a space each, dealt out to the suppliers, if there are any. It has no limits.
Catalogue randomCatalogue(const Uniform& uniform, std::size_t items, std::size_t suppliers,
                          const std::function<Item(const Uniform&)>& makeItem);

CataloguePlan planOf(const Catalogue& catalogue);

/// Ordering and holding cost of the plan that Silver's (1976) heuristic gives for textbook items of one supplier.
double costBySilversHeuristic(const Catalogue& catalogue);
/// The least such cost, from a sweep over the cycles at which some item's best multiple changes.
double leastJointCost(const Catalogue& catalogue);
/// The margin of textbook items, from which those costs are taken.
double marginOf(const Catalogue& catalogue);

} // namespace pricelot::test
