#include "core/plan/detail/cycle_search.h"

#include "core/plan/detail/cycle_bound.h"

#include <queue>
#include <set>

namespace pricelot::detail::planning {
namespace {

constexpr int mostCycleRanges = 1500;
constexpr std::size_t mostCredits = 7;
constexpr std::size_t mostShortSchedules = 12;

struct CycleRange {
    Interval cycles;
    double bound = infinity;

    [[nodiscard]] double ratio() const { return cycles.high / cycles.low; }
    bool operator<(const CycleRange& other) const { return bound < other.bound; }
};

/// The bounds of all the items at one multiplier of the minimum value. Each multiplier gives a true bound.
struct CreditBounds {
    double credit = 0;
    std::vector<CycleBound> items{};
};

struct RangeBound {
    double value = 0;
    double slack = 0;
    std::vector<CycleBound::Highest> items{};
};

class CycleSearch {
public:
    CycleSearch(const JointOrder& order, std::optional<Response> best, double gap)
        : order_(order), best_(std::move(best)), gap_(gap) {}

    std::optional<Response> run() && {
        if (!excludeShortCycles()) {
            return std::move(best_);
        }
        addCredit(0);
        addCredit(best_ ? best_->terms.credit : 0);
        open_.push({{shortest_, infinity}});
        const Progress& progress = order_.members().front().effort->progress;
        for (int count = 0; !open_.empty(); ++count) {
            const CycleRange range = open_.top();
            open_.pop();
            if (count >= mostCycleRanges || progress.isCancelled() || range.bound <= threshold()) {
                close(range);
                break;
            }
            examine(range);
        }
        if (best_) {
            best_->bound = std::max(closedBound_, bestValue());
        }
        return std::move(best_);
    }

private:
    [[nodiscard]] double bestValue() const { return best_ ? best_->tally.valueAt(order_.charges()) : -infinity; }
    [[nodiscard]] double tolerance() const { return best_ ? gap_ * best_->tally.costAt(order_.charges()) : 0; }
    [[nodiscard]] double threshold() const { return bestValue() + tolerance(); }

    void close(const CycleRange& range) { closedBound_ = std::max(closedBound_, range.bound); }

    /// No item is ordered more often than the supplier. So if the items share half of the supplier's cost, the plan
    /// earns at most their best profits less the other half. False if that settles it.
    bool excludeShortCycles() {
        const Terms terms{order_.charges(), std::max(1e3 * order_.leastCredit(), best_ ? best_->terms.credit : 0)};
        const double half = order_.orderCostAt(terms.credit) / 2;
        double most = 0;
        double shortestOwn = infinity;
        for (const Member& member : order_.members()) {
            const Member::Best own = member.bestWithin(
                {0, infinity}, terms, half / static_cast<double>(order_.members().size()), member.profitIfDropped);
            most += std::max(own.bound, member.profitIfDropped);
            shortestOwn = std::min(shortestOwn, own.pick ? own.pick->cycle : infinity);
        }
        if (shortestOwn == infinity || most <= bestValue()) {
            if (best_) {
                best_->bound = std::max(most, bestValue());
            }
            return false;
        }
        shortest_ = std::max(half / (most - bestValue()), 1e-3 * shortestOwn);
        closedBound_ = most - half / shortest_;
        return true;
    }

    void addCredit(double credit) {
        const auto isNear = [&](const CreditBounds& each) { return std::abs(each.credit - credit) <= 0.01 * credit; };
        if (credits_.size() < mostCredits && std::ranges::none_of(credits_, isNear)) {
            credits_.push_back({credit});
            for (const Member& member : order_.members()) {
                credits_.back().items.emplace_back(member, Terms{order_.charges(), credit}, shortest_);
            }
        }
    }

    [[nodiscard]] RangeBound boundOf(const CreditBounds& bounds, Interval cycles) const {
        const double orderCost = order_.orderCostAt(bounds.credit);
        RangeBound anywhere{-orderCost / cycles.high};
        RangeBound atLongest = anywhere;
        RangeBound atShortest{-orderCost / cycles.low};
        for (const CycleBound& item : bounds.items) {
            const auto add = [&](RangeBound& sum, const CycleBound::Highest& highest) {
                sum.value += highest.value;
                sum.slack += highest.segment ? item.segment(*highest.segment).slack : 0;
                sum.items.push_back(highest);
            };
            const CycleBound::Reach reach = item.reach(cycles);
            add(anywhere, reach.anywhere);
            add(atShortest, reach.atShortest);
            add(atLongest, reach.atLongest);
        }
        const RangeBound& atEnds = atShortest.value > atLongest.value ? atShortest : atLongest;
        return atEnds.value < anywhere.value ? atEnds : anywhere;
    }

    void examine(CycleRange range) {
        const double oldBound = range.bound;
        std::vector<RangeBound> bounds;
        for (const CreditBounds& each : credits_) {
            bounds.push_back(boundOf(each, range.cycles));
            range.bound = std::min(range.bound, bounds.back().value);
            if (!(bounds.back().value > threshold() + bounds.back().slack)) {
                close(range);
                return;
            }
        }
        const bool isOvertaken = range.bound < oldBound && !open_.empty() && range.bound < open_.top().bound;
        if (isOvertaken || refine(bounds, range)) {
            open_.push(range);
            return;
        }
        if (range.ratio() < 1.5) {
            trySchedule(
                range,
                static_cast<std::size_t>(std::ranges::min_element(bounds, {}, &RangeBound::value) - bounds.begin()),
                bounds);
        }
        const Interval cycles = range.cycles;
        if (range.ratio() < 1 + 1e-7 || cycles.low > 1e15) {
            close(range);
            return;
        }
        const double middle = cycles.high == infinity ? 4 * cycles.low : cycles.at(0.5, Scale::Logarithmic);
        open_.push({{cycles.low, middle}, range.bound});
        open_.push({{middle, cycles.high}, range.bound});
    }

    bool refine(const std::vector<RangeBound>& bounds, const CycleRange& range) {
        const double share = tolerance() / (4 * static_cast<double>(order_.members().size()));
        bool hasRefined = false;
        for (std::size_t set = 0; set < credits_.size(); ++set) {
            for (std::size_t i = 0; i < order_.members().size(); ++i) {
                const std::optional<std::size_t> segment = bounds[set].items[i].segment;
                hasRefined |= segment && credits_[set].items[i].refine(*segment, range.ratio() * range.ratio(), share);
            }
        }
        return hasRefined;
    }

    /// Values the multiples that give the bound, within the range.
    void trySchedule(const CycleRange& range, std::size_t set, const std::vector<RangeBound>& bounds) {
        Response like{.cycle = range.cycles.at(0.5)};
        std::vector<std::int64_t> multiples;
        for (const CycleBound::Highest& highest : bounds[set].items) {
            if (highest.segment) {
                // An item whose rules leave it one cycle fixes the supplier's.
                const CycleBound::Segment& segment = credits_[set].items[multiples.size()].segment(*highest.segment);
                const double cycle = segment.peak.value_or(0) / static_cast<double>(highest.multiple);
                if ((segment.cycles.width() == 0 || (!segment.atLow && !segment.atHigh)) &&
                    range.cycles.contains(cycle)) {
                    like.cycle = cycle;
                }
            }
            like.picks.push_back({.multiple = highest.multiple});
            multiples.push_back(highest.multiple);
        }
        const std::optional<Response> found = order_.at(like.cycle, like);
        if (!found || found->tally.valueAt(order_.charges()) <= bestValue()) {
            return;
        }
        if (order_.reachesMinValue(*found)) {
            keep(found);
            keep(order_.improved(*found));
        } else if (range.ratio() < 1.05) {
            tryShortSchedule(*found, multiples);
        }
    }

    /// The range is open only because it falls short of the minimum value, so another credit is needed to close it.
    void tryShortSchedule(Response schedule, const std::vector<std::int64_t>& multiples) {
        if (shortSchedules_.size() < mostShortSchedules && shortSchedules_.insert(multiples).second) {
            if (keep(order_.improved(schedule))) {
                addCredit(best_->terms.credit);
            }
        }
        const double lead = schedule.tally.valueAt(order_.charges()) - bestValue();
        const double shortfall = order_.supplier().minValue / schedule.cycle - schedule.tally.purchases;
        const double highest = std::ranges::max_element(credits_, {}, &CreditBounds::credit)->credit;
        schedule.terms.credit = highest;
        const std::optional<Response> credited = order_.at(schedule.cycle, schedule);
        if (credited && !order_.reachesMinValue(*credited) && lead > highest * shortfall + tolerance() && best_) {
            addCredit(2 * lead / shortfall);
        }
    }

    bool keep(std::optional<Response> found) {
        if (!found || found->tally.valueAt(order_.charges()) <= bestValue()) {
            return false;
        }
        best_ = std::move(found);
        return true;
    }

    const JointOrder& order_;
    std::optional<Response> best_;
    double gap_;
    double shortest_ = 0;
    double closedBound_ = -infinity;
    std::vector<CreditBounds> credits_;
    std::priority_queue<CycleRange> open_;
    std::set<std::vector<std::int64_t>> shortSchedules_;
};

} // namespace

std::optional<Response> searchCycles(const JointOrder& order, std::optional<Response> best, double gap) {
    return CycleSearch(order, std::move(best), gap).run();
}

} // namespace pricelot::detail::planning
