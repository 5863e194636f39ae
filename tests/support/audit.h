#pragma once

#include "core/solver/solve.h"
#include "tests/support/effects_oracle.h"
#include "tests/support/items.h"

namespace pricelot::test {

inline Outcome bestOf(const Item& item) { return solve(item).best.value(); }

Plan planIn(const Outcome& outcome);

enum class Finding { Sound, WorkLimit, BreaksRule, WrongProfit, Beaten, NoAnswer };

std::string nameOf(Finding finding);

/// Checks an answer against the rules and the quadrature, and its bound or its want of a policy against 300 others.
Finding audit(const Item& item, const Solution& solution, const Uniform& uniform);

} // namespace pricelot::test
