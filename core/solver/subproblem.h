#pragma once

#include "core/solver/solve.h"

namespace pricelot {

/// An item's own problem within a plan: on the plan's terms, and within narrower limits.
struct Subproblem {
    PlanTerms terms{};
    double extraOrderCost = 0; ///< It may be negative if the cycles are bounded.
    Interval cycles{0, infinity};
    Interval orders{0, infinity};
    Interval prices{0, infinity};
    double toBeat = -infinity;
    bool needsBound = true; ///< If not, a local search may stand in for the boxes, which take many times as long.
};

struct SubproblemAnswer {
    /// Valued without the plan's charges. Empty if no policy beats what was to be beaten.
    std::optional<Outcome> best{};
    double bound = -infinity; ///< On the profit with the charges; infinite after a local search.
    Proof proof = Proof::Ridge;
};

/// Today's price is a fact, so it overrides the rules that it breaks.
[[nodiscard]] Item atTodaysPrice(Item item);

/// The item must be valid, but for an order cost of 0. On a joint order, packs are ignored.
SubproblemAnswer solveSubproblem(const Item& item, const Subproblem& subproblem);

} // namespace pricelot
