#pragma once

#include "core/solver/solve.h"

namespace pricelot::detail {

/// p > α/β.
bool costsMoreThanAnyonePays(const Item& item);

/// The `Infeasible` answer for an item that has no policy. It names rules that clash, none of them needlessly.
Solution explainConflict(const Item& item);

/// The `Infeasible` answer when the search for a price step that sells whole packs ran out of work.
Solution unmatchedLadders(const Item& item);

} // namespace pricelot::detail
