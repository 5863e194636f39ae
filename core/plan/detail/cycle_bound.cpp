#include "core/plan/detail/cycle_bound.h"

namespace pricelot::detail::planning {

CycleBound::CycleBound(const Member& member, const Terms& terms, double shortestCycle)
    : member_(member), terms_(terms) {
    const Item& item = member.source->item;
    const double period = member.source->periodLength;
    const Interval cycles{std::max({shortestCycle, member.cycles.low, item.minCycle.value_or(0) * period}),
                          std::min(member.cycles.high, item.maxCycle.value_or(infinity) * period)};
    if (cycles.low <= cycles.high) {
        segments_.push_back(proved({cycles, valueAt(cycles.low), valueAt(cycles.high)}));
    }
}

std::optional<double> CycleBound::valueAt(double cycle) {
    const std::optional<Pick> pick = cycle < infinity ? member_.stockedAt(cycle, terms_) : std::nullopt;
    if (!pick) {
        return std::nullopt;
    }
    costPerCycle_ = pick->tally.costAt(terms_.charges) * cycle;
    return terms_.valueOf(pick->tally);
}

CycleBound::Segment CycleBound::proved(Segment segment) const {
    const Interval cycles = segment.cycles;
    if (segment.atLow && segment.atHigh && cycles.width() > 0) {
        // Across a price break the chord grows steeper with every split, and the line would never come down.
        const double steepest = 12 * costPerCycle_;
        const double chord = (*segment.atLow - *segment.atHigh) / (1 / cycles.low - 1 / cycles.high);
        segment.slope = std::clamp(chord, -steepest, steepest);
    }
    // Only policies that beat not stocking the item matter.
    const double toBeat = member_.profitIfDropped - std::max(segment.slope / cycles.low, segment.slope / cycles.high);
    const Member::Best best = member_.bestWithin(cycles, terms_, segment.slope, toBeat);
    segment.intercept = best.bound;
    if (best.pick) {
        segment.peak = best.pick->cycle;
        segment.slack = best.bound - (terms_.valueOf(best.pick->tally) - segment.slope / best.pick->cycle);
    } else if (toBeat > -infinity) {
        segment.slack = std::max(0.0, best.bound - toBeat);
        segment.intercept = member_.profitIfDropped + segment.slack;
        segment.slope = 0;
    }
    return segment;
}

CycleBound::Reach CycleBound::reach(Interval supplierCycles) const {
    constexpr double rounding = 1e-12;
    const Highest dropped{member_.profitIfDropped, {}, std::llround(member_.multiples.low)};
    Reach reach{dropped, dropped, dropped};
    for (std::size_t index = 0; index < segments_.size(); ++index) {
        const Segment& segment = segments_[index];
        const Interval multiples{
            std::max(member_.multiples.low, std::ceil(segment.cycles.low / supplierCycles.high * (1 - rounding))),
            std::min(member_.multiples.high, std::floor(segment.cycles.high / supplierCycles.low * (1 + rounding)))};
        if (multiples.low > multiples.high) {
            continue;
        }
        const bool prefersShort = segment.slope >= 0;
        const double multiple = prefersShort ? multiples.low : multiples.high;
        const Interval cycles{multiple * supplierCycles.low, multiple * supplierCycles.high};
        const auto raise = [&](Highest& highest, double cycle) {
            if (const double value = segment.at(cycle); value > highest.value) {
                highest = {value, index, std::llround(multiple)};
            }
        };
        raise(reach.anywhere, segment.cycles.clamp(prefersShort ? cycles.low : cycles.high));
        raise(reach.atShortest, cycles.low);
        raise(reach.atLongest, cycles.high);
    }
    return reach;
}

bool CycleBound::refine(std::size_t index, double ratio, double tolerance) {
    const Segment whole = segments_[index];
    const Interval cycles = whole.cycles;
    double looseness = infinity;
    if (whole.atLow && whole.atHigh) {
        looseness = std::max(whole.at(cycles.low) - *whole.atLow, whole.at(cycles.high) - *whole.atHigh) - whole.slack;
    }
    const bool isOpenEnded = cycles.high == infinity;
    if (!whole.peak || (!isOpenEnded && cycles.high <= ratio * cycles.low) || looseness <= tolerance) {
        return false;
    }
    const double middle =
        isOpenEnded ? std::max(2 * cycles.low, 1.5 * *whole.peak) : cycles.at(0.5, Scale::Logarithmic);
    const std::optional<double> atMiddle = valueAt(middle);
    segments_[index] = proved({{cycles.low, middle}, whole.atLow, atMiddle, whole.slope});
    segments_.push_back(proved({{middle, cycles.high}, atMiddle, whole.atHigh, whole.slope}));
    return true;
}

} // namespace pricelot::detail::planning
