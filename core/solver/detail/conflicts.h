#pragma once

#include "core/solver/solve.h"

namespace pricelot::detail {

/// p > α/β.
bool costsMoreThanAnyonePays(const Item& item);

/// The `Infeasible` answer for an item that has no policy. It names rules that clash, none of them needlessly.
Solution explainConflict(const Item& item);

/// The answer when no price step was found that sells whole packs. Only a proof of that makes it `Infeasible`.
Solution unmatchedLadders(const Item& item, bool isProved);

} // namespace pricelot::detail
