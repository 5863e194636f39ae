#pragma once

#include "core/plan/detail/block.h"

namespace pricelot::detail::planning {

/// A true upper bound on an item's value as a function of its cycle T, made finer on demand.
///
/// Over each range of T it is a line in 1/T. A slope in 1/T is only another order cost, so one solve proves a line.
/// With the slope of the chord, its error shrinks as the square of the range's width.
class CycleBound {
public:
    struct Segment {
        Interval cycles;
        std::optional<double> atLow{}; ///< The values at its ends; empty where the item is not stocked.
        std::optional<double> atHigh{};
        double slope = 0;
        double intercept = -infinity;
        std::optional<double> peak{}; ///< The cycle at which the item comes nearest to the line.
        double slack = 0;             ///< What the item's own proof left open.

        [[nodiscard]] double at(double cycle) const { return intercept + slope / cycle; }
    };

    /// The multiple that gives the highest bound, for the supplier's cycles within some range.
    struct Highest {
        double value = -infinity;
        std::optional<std::size_t> segment{}; ///< Empty if not stocking the item is best.
        std::int64_t multiple = 1;
    };

    struct Reach {
        Highest anywhere;
        /// The bound is convex in 1/B, so a sum of such bounds is highest at an end of the range.
        Highest atShortest;
        Highest atLongest;
    };

    CycleBound(const Member& member, const Terms& terms, double shortestCycle);

    [[nodiscard]] Reach reach(Interval supplierCycles) const;
    [[nodiscard]] const Segment& segment(std::size_t index) const { return segments_.at(index); }

    /// Splits a segment that is wider than this ratio and has more than this much to gain. False if it did not.
    bool refine(std::size_t index, double ratio, double tolerance);

private:
    [[nodiscard]] std::optional<double> valueAt(double cycle);
    [[nodiscard]] Segment proved(Segment segment) const;

    const Member& member_;
    Terms terms_;
    std::vector<Segment> segments_;
    double costPerCycle_ = 0; ///< Of the last policy valued.
};

} // namespace pricelot::detail::planning
