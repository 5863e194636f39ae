#include "core/solver/detail/ridge/ridge_search.h"

#include "core/solver/detail/roots.h"

#include <boost/container/small_vector.hpp>

namespace pricelot::detail {
namespace {

/// How close to the best point the proof must come, as a share of its inventory cost. A ridge that a quantity limit
/// makes all but flat needs very many splits, so the demand eases with their number. The bound stays true.
double toleranceAfter(int splits) {
    constexpr double tightest = 1e-10;
    constexpr double loosestPromised = 5e-7;
    constexpr int patience = 40'000;
    const double effort = splits / 100.0;
    return std::min(tightest * (1 + effort * effort), loosestPromised) *
           (splits > patience ? std::exp((splits - patience) / 500.0) : 1);
}

/// ln(upward/downward): it has the slope's sign and is nearly straight in the position, which suits a root finder.
double balanceOf(const Slope& slope) {
    const double balance = std::log(std::clamp(slope.upward / slope.downward, 1e-300, 1e300));
    return std::abs(balance) < 1e-14 ? 0 : balance;
}

class Search {
public:
    Search(const Item& item, const Region& region, double toBeat)
        : ridge_(item, region), cycles_(usableCycles(item, region)), toBeat_(toBeat) {}

    Maximum run() {
        Points points = bracket();
        addKinks(points);
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            segments_.push_back({points[i], points[i + 1], ridge_.activeLimitsBetween(points[i], points[i + 1])});
        }
        while (!segments_.empty()) {
            examine(takeMostPromising());
        }
        const double profit = ridge_.profit(best_.earnings);
        return {best_, profit, std::max(profit, bound_)};
    }

private:
    using Points = boost::container::small_vector<RidgePoint, 12>;

    struct Segment {
        RidgePoint left;
        RidgePoint right;
        ActiveLimits active;
        bool touchesPeak = false; ///< An end is a root of the slope already, so its sign is only rounding.
    };

    const RidgePoint& consider(const RidgePoint& point) {
        if (ridge_.advantage(point.earnings, best_.earnings) > 0) {
            best_ = point;
        }
        return point;
    }

    [[nodiscard]] bool cannotWin(const Earnings& limit) const {
        // Written so that an overflow also ends the walk.
        return !(ridge_.advantage(limit, best_.earnings) > 0 && ridge_.profit(limit) > toBeat_);
    }

    [[nodiscard]] RidgePoint usablePointAt(double position) const {
        const RidgePoint point = ridge_.at(position);
        const bool inside = cycles_.low < point.timing.cycle && point.timing.cycle < cycles_.high;
        if (inside || cycles_.clamp(point.timing.cycle) == infinity) {
            return point;
        }
        return ridge_.atCycle(cycles_.clamp(point.timing.cycle));
    }

    /// Walks outwards from a guess, in growing steps, until all that lies beyond is proved worse.
    Points bracket() {
        best_ = usablePointAt(ridge_.guess());
        Points points{best_};
        constexpr double firstStep = 0.8;
        constexpr double longestStep = 4;
        for (double step = firstStep;
             points.back().timing.cycle < cycles_.high && !cannotWin(ridge_.limitAbove(points.back()));
             step = std::min(2 * step, longestStep)) {
            points.push_back(consider(usablePointAt(points.back().position + step)));
        }
        for (double step = firstStep;
             points.front().timing.cycle > cycles_.low && !cannotWin(ridge_.limitBelow(points.front()));
             step = std::min(2 * step, longestStep)) {
            points.insert(points.begin(), consider(usablePointAt(points.front().position - step)));
        }
        return points;
    }

    void addKinks(Points& points) {
        const auto insert = [&](const RidgePoint& kink) {
            points.insert(std::ranges::upper_bound(points.begin() + 1, points.end() - 1, kink.position, {},
                                                   &RidgePoint::position),
                          consider(kink));
        };
        for (const double position : ridge_.kinkPositions()) {
            if (points.front().position < position && position < points.back().position) {
                insert(ridge_.at(position));
            }
        }
        for (const double cycle : ridge_.kinkCycles()) {
            if (points.front().timing.cycle < cycle && cycle < points.back().timing.cycle) {
                insert(ridge_.atCycle(cycle));
            }
        }
    }

    /// Going first where profit is highest makes the best point good early, so more is dropped unexplored.
    Segment takeMostPromising() {
        const auto height = [&](const Segment& segment) {
            return std::max(ridge_.advantage(segment.left.earnings, best_.earnings),
                            ridge_.advantage(segment.right.earnings, best_.earnings));
        };
        const auto latest = segments_.end() - std::min<std::ptrdiff_t>(std::ssize(segments_), 16);
        std::iter_swap(std::ranges::max_element(latest, segments_.end(), {}, height), segments_.end() - 1);
        const Segment segment = segments_.back();
        segments_.pop_back();
        return segment;
    }

    void examine(const Segment& segment) {
        const auto& [left, right, active, touchesPeak] = segment;
        const double rise = ridge_.greatestRise(left, right, active);
        const double lead = ridge_.advantage(left.earnings, best_.earnings) + rise;
        if (!(lead > 0) || ridge_.profit(left.earnings) + rise <= toBeat_) {
            return;
        }
        const bool singlePeaked = ridge_.isSinglePeaked(left, right, active);
        const std::optional<RidgePoint> peak = touchesPeak ? std::nullopt : peakWithin(segment);
        if (peak) {
            // A root is known to more digits than a comparison of two nearly equal profits.
            if (ridge_.advantage(peak->earnings, best_.earnings) > -1e-14 * best_.earnings.cost) {
                best_ = *peak;
            }
        }
        if (singlePeaked) {
            return;
        }
        const double middle = (left.position + right.position) / 2;
        if (peak) {
            segments_.push_back({left, *peak, active, true});
            segments_.push_back({*peak, right, active, true});
        } else if (lead <= toleranceAfter(splits_) * best_.earnings.cost || middle <= left.position ||
                   middle >= right.position) {
            bound_ = std::max(bound_, ridge_.profit(best_.earnings) + lead);
        } else {
            ++splits_;
            split(segment, ridge_.at(middle));
        }
    }

    void split(const Segment& segment, const RidgePoint& middle) {
        if (ridge_.advantage(middle.earnings, best_.earnings) > 1e-14 * best_.earnings.cost) {
            best_ = middle;
        }
        const auto isPeak = [&](const RidgePoint& end) {
            return segment.touchesPeak && std::ranges::find(peaks_, end.position) != peaks_.end();
        };
        segments_.push_back({segment.left, middle, segment.active, isPeak(segment.left)});
        segments_.push_back({middle, segment.right, segment.active, isPeak(segment.right)});
    }

    /// A root of the slope, if profit rises from the left end and falls into the right one.
    std::optional<RidgePoint> peakWithin(const Segment& segment) {
        const Slope atLeft = ridge_.slope(segment.left, segment.active);
        const Slope atRight = ridge_.slope(segment.right, segment.active);
        if (!(atLeft.net() > 0 && atRight.net() < 0 && segment.left.position < segment.right.position)) {
            return std::nullopt;
        }
        RidgePoint latest = segment.left;
        const auto balanceAt = [&](double position) {
            latest = ridge_.at(position);
            return balanceOf(ridge_.slope(latest, segment.active));
        };
        const double root =
            findRoot(balanceAt, {segment.left.position, segment.right.position}, balanceOf(atLeft), balanceOf(atRight));
        peaks_.push_back(root);
        if (root == latest.position) {
            return latest;
        }
        return usablePointAt(root);
    }

    Ridge ridge_;
    Interval cycles_;
    double toBeat_;
    RidgePoint best_;
    double bound_ = -infinity;
    int splits_ = 0;
    boost::container::small_vector<Segment, 12> segments_;
    boost::container::small_vector<double, 4> peaks_;
};

} // namespace

Maximum maximiseRidge(const Item& item, const Region& region, double toBeat) {
    return Search(item, region, toBeat).run();
}

} // namespace pricelot::detail
