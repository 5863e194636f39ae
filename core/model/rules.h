#pragma once

#include "core/model/ladder.h"
#include "core/model/policy.h"

#include <vector>

namespace pricelot {

/// The prices that the model and the rules allow, steps aside. Its ends cross if there are none.
Interval priceRange(const Item& item);

/// Empty without a step or an ending, and where the price stays at today's.
std::optional<Ladder> priceLadder(const Item& item);
std::optional<Ladder> packLadder(const Item& item);

/// The item with its price steps and packs dropped.
[[nodiscard]] Item withoutLadders(Item item);

/// The item without one rule. A step and its ending are one rule, and no target is assumed in place of one dropped.
[[nodiscard]] Item withoutRule(Item item, Parameter rule);

/// Whether the shelf may be left empty on purpose: customers wait at a cost, or all of them go elsewhere.
inline bool allowsShortage(const Item& item) { return item.backorderCost < infinity || item.lostShare == 1; }

/// The rules that a policy breaks. Selling below cost without a fixed price counts as `UnitCost`, and leaving today's
/// price without an elasticity as `CurrentPrice`.
std::vector<Parameter> brokenRules(const Item& item, const Outcome& outcome);

} // namespace pricelot
