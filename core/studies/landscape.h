#pragma once

#include "core/numeric/grid.h"
#include "core/solver/completion.h"

// Profit away from the optimum. Limits are honoured; price steps and packs show only in the mask of a surface.
namespace pricelot {

/// The result that reports a decision.
Result resultOf(Decision decision);

/// The best policy that keeps to the choice, within the item's limits if it can be.
/// Empty if the model has none: a price above α/β, τ above T, or a wait where backorders are forbidden.
std::optional<Outcome> complete(const Item& item, const Choice& choice);

/// Which two decisions a surface spans.
struct Plane {
    Decision x = Decision::Price;
    Decision y = Decision::Cycle;
    Choice held{}; ///< The third decision, unless it is at its best.

    [[nodiscard]] Decision third() const;
    [[nodiscard]] Choice choiceAt(Point point) const { return held.with(x, point.x).with(y, point.y); }
};

struct Surface {
    Grid profit;                 ///< `noValue` where the model has no policy.
    std::vector<bool> forbidden; ///< Where there is a policy but it breaks a rule; ordered as the grid's values.
};

Surface profitSurface(const Item& item, const Plane& plane, const Axis& x, const Axis& y);

/// Profit along one decision with the other two at their best; `noValue` where no policy is allowed.
Polyline profitCurve(const Item& item, Decision decision, const Axis& axis);

/// Whether the price is no decision: it is fixed, or stays at today's, or demand ignores it.
bool isPriceGiven(const Item& item);

/// The peaks of the ridge other than the best one.
std::vector<Outcome> lesserPeaks(const Item& item, const Outcome& best);

/// A range of the decision that shows all these policies in their surroundings.
Interval rangeAround(const Item& item, Decision decision, const std::vector<Policy>& policies);

} // namespace pricelot
