#include "core/solver/detail/ridge/ladder_search.h"

#include "core/solver/detail/ridge/ridge_search.h"

#include <queue>

namespace pricelot::detail {
namespace {

/// Branches that lead by less than this share of the inventory cost are closed.
constexpr double tolerance = 1e-10;
constexpr int mostBranches = 20'000;
constexpr int roundsPerBranch = 200;

struct Branch {
    Region region;
    double bound = infinity;

    bool operator<(const Branch& other) const { return bound < other.bound; }
};

/// Values a point, and reports a quantity that sits on a limit or a pack as that exact number.
Outcome cleanOutcome(const Item& item, const Region& region, const RidgePoint& point) {
    Pricing pricing = point.earnings.pricing;
    if (region.prices && region.prices->hasRungAt(pricing.price)) {
        pricing.price = region.prices->nearest(pricing.price);
    }
    Outcome outcome = outcomeOf(item, {pricing.price, point.timing}, pricing.flat, point.costs);
    settleQuantity(region, outcome, 4 * slack);
    return outcome;
}

class LadderSearch {
public:
    LadderSearch(const Item& item, double toBeat) : item_(item), toBeat_(toBeat) {}

    Optimum run(const Region& region) {
        explore(region);
        for (int count = 0; !open_.empty() && open_.top().bound > toBeat_ + closeEnough_; ++count) {
            if (count == mostBranches) {
                best_.isProved = false;
                break;
            }
            Region next = open_.top().region;
            open_.pop();
            if (tighten(item_, next, roundsPerBranch) != Feasibility::Infeasible) {
                explore(next);
            }
        }
        if (!open_.empty()) {
            best_.bound = std::max(best_.bound, open_.top().bound);
        }
        return best_;
    }

private:
    void explore(const Region& region) {
        const Maximum maximum = maximiseRidge(item_, region, toBeat_);
        if (maximum.profit <= toBeat_) {
            best_.bound = std::max(best_.bound, maximum.bound);
            return;
        }
        const Outcome outcome = cleanOutcome(item_, region, maximum.point);
        if (branch(region, &Region::price, region.prices, outcome.policy.price, maximum.bound) ||
            branch(region, &Region::quantity, region.packs, outcome.orderQuantity, maximum.bound)) {
            return;
        }
        best_.outcome = outcome;
        best_.bound = std::max(best_.bound, maximum.bound);
        toBeat_ = maximum.profit;
        closeEnough_ = tolerance * maximum.point.earnings.cost;
    }

    /// If `value` lies between two rungs, opens one branch on each side of it.
    bool branch(const Region& region, Interval Region::*range, const std::optional<Ladder>& ladder, double value,
                double bound) {
        if (!ladder || ladder->hasRungAt(value)) {
            return false;
        }
        Branch below{region, bound};
        Branch above{region, bound};
        (below.region.*range).high = ladder->atOrBelow(value);
        (above.region.*range).low = ladder->atOrAbove(value);
        open_.push(below);
        open_.push(above);
        return true;
    }

    const Item& item_;
    double toBeat_;
    double closeEnough_ = 0;
    Optimum best_;
    std::priority_queue<Branch> open_;
};

} // namespace

Optimum optimise(const Item& item, const Region& region, double toBeat) {
    return LadderSearch(item, toBeat).run(region);
}

} // namespace pricelot::detail
