#include "core/solver/detail/general/box_search.h"

#include "core/model/detail/domains.h"
#include "core/model/formulas.h"
#include "core/solver/detail/general/box_bound.h"
#include "core/solver/detail/general/box_cut.h"
#include "core/solver/detail/general/local_search.h"
#include "core/solver/detail/general/relaxation.h"

#include <numeric>
#include <queue>

namespace pricelot::detail {
namespace {

constexpr int workLimit = 30'000;
constexpr int easyBoxes = 1000;
/// A local search is charged to the work limit as this many boxes.
constexpr int boxesPerLocalSearch = 10;

/// How close to the best policy the proof must come, as a share of its revenue + |profit|. The demand eases with
/// the work done, up to half of what is promised. The bound stays true.
double proofToleranceAfter(int boxes) {
    const double effort = boxes / 300.0;
    return std::min(1e-9 * (1 + effort * effort * effort), 5e-7);
}

/// A part of the search: a box of decisions within one space, and a range of orders.
struct Node {
    Box box;
    Interval quantity;
    std::size_t space = 0;
    double bound = infinity;

    bool operator<(const Node& other) const { return bound < other.bound; }
};

bool isFinite(const Outcome& outcome) {
    return std::isfinite(outcome.cash.profit + outcome.cash.revenue + outcome.orderQuantity + outcome.maxInventory +
                         outcome.backorderLevel + outcome.spoiled + outcome.lost + outcome.fillRate +
                         outcome.serviceLevel + outcome.safetyStock + outcome.emissions);
}

enum class Goal { BestPolicy, AnyPolicy };

class BoxSearch {
public:
    BoxSearch(const Item& item, const Region& region, double toBeat, Goal goal)
        : item_(item), region_(region), goal_(goal), toBeat_(toBeat) {}

    Optimum run(int mostBoxes) {
        for (const Tier& tier : tiersOf(item_)) {
            for (const Stocking stocking : stockingsOf(item_, region_)) {
                open(PolicySpace(item_, region_, tier, stocking));
            }
        }
        for (; !open_.empty() && open_.top().bound > threshold(); ++boxes_) {
            if (boxes_ >= mostBoxes || (goal_ == Goal::AnyPolicy && best_)) {
                trySpoilage();
                return {best_, open_.top().bound, false};
            }
            const Node node = open_.top();
            open_.pop();
            examine(node);
        }
        return {best_, threshold()};
    }

private:
    /// What a box must be able to beat to be kept. It never falls, so it bounds all that has been dropped.
    double threshold() {
        threshold_ = std::max(threshold_, toBeat_ + proofToleranceAfter(boxes_) * scale_);
        return threshold_;
    }

    [[nodiscard]] Stage stage() const {
        if (boxes_ <= easyBoxes) {
            return Stage::Early;
        }
        return best_ ? Stage::Late : Stage::LateWithoutPolicy;
    }

    void open(PolicySpace space) {
        Region& region = space.region();
        if (!snap(region.price, region.prices) || !snap(region.quantity, region.packs) || region.cycle.high == 0 ||
            !snap(region.cycle, {})) {
            return;
        }
        const Box box = space.bounds();
        if (!std::ranges::all_of(box, [](Interval side) { return side.low <= side.high; })) {
            return;
        }
        Vector focus = space.guess();
        if (!best_ && toBeat_ > -infinity) {
            // Where selling nothing is to be beaten, this stands in for the scale of the answer.
            scale_ = focus[priceAxis] * meanDemand(item_, focus[priceAxis]);
        }
        if (const std::optional<LocalOptimum> peak = searchLocally(space, focus, Precision::Picture)) {
            // A search that drifted towards selling nothing says nothing of where the answer lies.
            if (peak->profit > 0 || toBeat_ == -infinity) {
                focus = peak->point;
            }
            if (peak->profit > toBeat_ - 1e-4 * scale_) {
                tryFrom(space, peak->point);
            }
        }
        open_.push({box, region.quantity, spaces_.size()});
        spaces_.push_back(space);
        focuses_.push_back(focus);
    }

    /// Polishes a point on the nearest price step and pack, and keeps it if it is the best so far.
    void tryFrom(PolicySpace space, Vector start) {
        boxes_ += boxesPerLocalSearch;
        Region& region = space.region();
        if (region.packs) {
            const double packs = region.quantity.clamp(region.packs->nearest(quantityAt(space, start)));
            region.quantity = {packs, packs};
        }
        if (region.prices) {
            start[priceAxis] = region.price.clamp(region.prices->nearest(start[priceAxis]));
            region.price = {start[priceAxis], start[priceAxis]};
        }
        const std::optional<LocalOptimum> found = searchLocally(space, start, Precision::Full);
        if (!found || found->profit <= toBeat_) {
            return;
        }
        Outcome outcome = evaluate(item_, space.policyAt(found->point));
        settleQuantity(region, outcome, 1e-10);
        if (outcome.cash.profit > toBeat_ && isFinite(outcome)) {
            best_ = outcome;
            toBeat_ = outcome.cash.profit;
            scale_ = outcome.cash.revenue + std::abs(outcome.cash.profit);
        }
    }

    /// The last resort: a policy that lets most of its smallest order spoil lies far from where the search looks first.
    void trySpoilage() {
        for (std::size_t i = 0; i < spaces_.size() && !best_; ++i) {
            if (const std::optional<Vector> start = spaces_[i].spoilingEnough(focuses_[i])) {
                tryFrom(spaces_[i], *start);
            }
        }
    }

    [[nodiscard]] double quantityAt(const PolicySpace& space, const Vector& point) const {
        return evaluate(item_, space.policyAt(point)).orderQuantity;
    }

    void examine(Node node) {
        PolicySpace space = spaces_[node.space];
        space.region().quantity = node.quantity;
        if (!space.narrow(node.box)) {
            return;
        }
        LocalModel model = space.enclose(node.box);
        if (goal_ == Goal::AnyPolicy) {
            model.profit = {}; // The limits alone then decide where to split.
        }
        if (region_.packs && !keepReachablePacks(node.quantity, model)) {
            return;
        }
        space.region().quantity = node.quantity;
        const std::optional<BoxBound> bound = boundBox(model, space.region(), threshold());
        if (!bound) {
            return;
        }
        Vector likelyBest;
        Vector keptShare;
        for (std::size_t i = 0; i < dimensions; ++i) {
            const Interval side = node.box[i];
            const auto at = [&](double y) { return side.clamp(side.at((y + 1) / 2)); };
            likelyBest[i] = at(bound->likelyBest[i]);
            node.box[i] = {at(bound->kept[i].low - 1e-14), at(bound->kept[i].high + 1e-14)};
            keptShare[i] = side.width() > 0 ? node.box[i].width() / side.width() : 1;
        }
        node.bound = std::min(node.bound, bound->highest);
        if (!snap(node.box[priceAxis], region_.prices)) {
            return;
        }
        if (bound->likelyProfit > threshold()) {
            // A local search cannot leave τ = 0.
            likelyBest[stockAxis] = std::max(likelyBest[stockAxis], 1e-3 * node.box[stockAxis].high);
            tryFrom(spaces_[node.space], likelyBest);
            if (bound->likelyProfit > threshold() && branchOnLadder(node, likelyBest)) {
                return;
            }
        }
        split(node, *bound, keptShare);
    }

    bool keepReachablePacks(Interval& quantity, const LocalModel& model) const {
        const Interval reached =
            std::ranges::find(model.limited, Measure::Quantity, &LimitedMeasure::measure)->expansion.range;
        quantity = {std::max(quantity.low, reached.low), std::min(quantity.high, reached.high)};
        return snap(quantity, region_.packs);
    }

    /// If the point lies between two price steps or two packs of the node, opens one branch on each side of it.
    bool branchOnLadder(const Node& node, const Vector& point) {
        const auto branch = [&](auto rangeOf, const Ladder& ladder, double value) {
            Node below = node;
            Node above = node;
            const Interval range = rangeOf(below);
            const double margin = 1e-9 * value;
            if (!(range.low + margin < value && value < range.high - margin) || ladder.hasRungAt(value)) {
                return false;
            }
            rangeOf(below).high = ladder.atOrBelow(value);
            rangeOf(above).low = ladder.atOrAbove(value);
            open_.push(below);
            open_.push(above);
            return true;
        };
        const auto prices = [](Node& each) -> Interval& { return each.box[priceAxis]; };
        const auto quantities = [](Node& each) -> Interval& { return each.quantity; };
        return (region_.prices && branch(prices, *region_.prices, point[priceAxis])) ||
               (region_.packs && branch(quantities, *region_.packs, quantityAt(spaces_[node.space], point)));
    }

    /// A box that has just shrunk much is first bounded again.
    void split(const Node& node, const BoxBound& bound, const Vector& keptShare) {
        if (std::reduce(keptShare.begin(), keptShare.end(), 1.0, std::multiplies()) < 0.7) {
            open_.push(node);
            return;
        }
        const auto [axis, middle] =
            chooseCut(spaces_[node.space], node.box, focuses_[node.space], {bound.curvature, keptShare, stage()});
        const Interval side = node.box[axis];
        for (const Interval half : {Interval{side.low, middle}, Interval{middle, side.high}}) {
            Node child = node;
            child.box[axis] = half;
            if (snap(child.box[priceAxis], region_.prices)) {
                open_.push(child);
            }
        }
    }

    const Item& item_;
    const Region& region_;
    Goal goal_;
    std::vector<PolicySpace> spaces_;
    std::vector<Vector> focuses_; ///< For each space, about where its best policy lies.
    std::priority_queue<Node> open_;
    std::optional<Outcome> best_;
    double toBeat_;
    double threshold_ = -infinity;
    double scale_ = 0;
    int boxes_ = 0;
};

} // namespace

Optimum searchBoxes(const Item& item, const Region& region, double toBeat) {
    return BoxSearch(item, region, toBeat, Goal::BestPolicy).run(workLimit);
}

std::optional<Outcome> searchPeaks(const Item& item, const Region& region, double toBeat) {
    return BoxSearch(item, region, toBeat, Goal::BestPolicy).run(0).outcome;
}

bool hasNoPolicy(const Item& item, const Region& region, Patience patience) {
    Optimum optimum = BoxSearch(item, region, -infinity, Goal::AnyPolicy).run(workLimit / 10);
    if (!optimum.isProved && !optimum.outcome) {
        const Relaxation relaxed = relaxationOf(item, region);
        // Merged with the advertising, the demand may span many orders of magnitude.
        const int longest = hasAdvertising(item) ? 10 * workLimit : workLimit;
        optimum = BoxSearch(relaxed.item, relaxed.region, -infinity, Goal::AnyPolicy)
                      .run(patience == Patience::Long ? longest : workLimit / 10);
    }
    return optimum.isProved && !optimum.outcome;
}

} // namespace pricelot::detail
