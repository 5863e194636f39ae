#pragma once

#include "core/model/detail/chance.h"

#include <functional>

// What a policy does with the goods. What a unit earns depends only on its age when it is sold, or on how long its
// customer waits, so each flow is a mean over those ages. docs/model.md has the definitions.
namespace pricelot::detail {

inline double meanWaitShare(double index, const Decisions<double>& decisions) {
    return splitPattern(index, decisions.stockShare, decisions.waitShare).meanWait;
}

template <typename Number> Number meanWaitShare(double index, const Decisions<Number>& decisions) {
    if (const std::optional<Number>& shelf = decisions.patternShare) {
        return knownWithin((1 / (index + 1)) * (index + *shelf * decisions.stockShare) - *shelf, unlimited);
    }
    return apply(PatternWait{index}, decisions.stockShare);
}

/// Of the demand with this pattern index, when a shortage is planned.
template <typename Number> Number shelfShare(double index, const Decisions<Number>& decisions) {
    return decisions.patternShare ? *decisions.patternShare : apply(Power{1 / index}, decisions.stockShare);
}

/// The mean of t^δ over the units sold from stock until `stockout`, with what spoils on their behalf.
template <typename Number> Number meanAge(const Item& item, double exponent, double index, const Number& stockout) {
    const Number oldest = exponent == 1 ? stockout : apply(Power{exponent}, stockout);
    if (item.spoilageRate > 0) {
        return oldest * apply(SpoilageFactor{exponent, index}, *item.spoilageRate * stockout);
    }
    return oldest * (1 / (1 + index * exponent));
}

/// The goods that move in a period under one policy.
template <typename Number> class Flows {
public:
    Flows(const Item& item, const Decisions<Number>& decisions)
        : item_(item), decisions_(decisions), count_(hasPattern(item) ? 2 : 1) {
        streams_[0].demand = decisions.evenDemand;
        follow(streams_[0], 1);
        if (hasPattern(item)) {
            streams_[1].demand = item.patternDemand * (decisions.advertising ? decisions.advertising->lift : Number(1));
            follow(streams_[1], item.patternIndex);
        }
    }

    [[nodiscard]] const Decisions<Number>& decisions() const { return decisions_; }

    /// The sum over a period's demand of what `each` gives for one unit of a stream.
    template <typename Each> [[nodiscard]] Number perPeriod(Each each) const {
        const Number even = streams_[0].demand * Number(std::invoke(each, streams_[0]));
        if (count_ == 1) {
            return even;
        }
        return even + streams_[1].demand * Number(std::invoke(each, streams_[1]));
    }

    /// The even demand comes last. Where the price can take it to 0, it would spoil the bound on any later term.
    template <typename Visit> void forEachStream(Visit visit) const {
        if (count_ == 2) {
            visit(streams_[1]);
        }
        visit(streams_[0]);
    }

    [[nodiscard]] Number quantity() const { return perPeriod(&Stream<Number>::bought) * decisions_.cycle; }

    /// E is the first of these, plus the second for each unit of a period's demand.
    [[nodiscard]] Number orderEmissions() const { return item_.carbonPerOrder.value_or(0) * decisions_.frequency; }
    [[nodiscard]] Number unitEmissions(const Stream<Number>& unit) const {
        return item_.carbonPerUnit.value_or(0) * unit.bought + item_.carbonPerHolding.value_or(0) * unit.stock;
    }

    [[nodiscard]] Number measure(Measure measure) const {
        switch (measure) {
        case Measure::Price:
            return decisions_.price;
        case Measure::Quantity:
            return quantity();
        case Measure::Cycle:
            return decisions_.cycle;
        case Measure::Age:
            return decisions_.oldestAge;
        case Measure::Stockout:
            if (decisions_.production) {
                return decisions_.oldestAge * apply(Reciprocal{}, decisions_.production->idleShare);
            }
            return decisions_.oldestAge;
        case Measure::Wait:
            return decisions_.waitShare * decisions_.ageSpan();
        case Measure::Demand:
            return streams_[0].demand + streams_[1].demand;
        case Measure::Emissions:
            return orderEmissions() + perPeriod([&](const Stream<Number>& unit) { return unitEmissions(unit); });
        case Measure::ServiceLevel:
            if (decisions_.chance) {
                return apply(NormalDistribution{}, decisions_.chance->safetyFactor);
            }
            return Number(decisions_.hasShortage ? 0 : 1);
        case Measure::FillRate:
            break;
        }
        return fillRate();
    }

private:
    [[nodiscard]] Number fillRate() const {
        if (count_ == 1) {
            return streams_[0].shelf;
        }
        const Number weight = streams_[1].demand * apply(Reciprocal{}, streams_[0].demand + streams_[1].demand);
        return knownWithin(streams_[0].shelf + weight * (streams_[1].shelf - streams_[0].shelf), {0, 1});
    }

    [[nodiscard]] Number peakStock(double index) const {
        Number peak = decisions_.oldestAge;
        if (index != 1 && decisions_.hasShortage) {
            peak = decisions_.cycle * shelfShare(index, decisions_);
        }
        if (item_.spoilageRate > 0) {
            peak = peak * (1 + *item_.spoilageRate * meanAge(item_, 1, index, decisions_.oldestAge));
        }
        return peak;
    }

    /// Follows one unit of demand with this pattern index through the cycle.
    void follow(Stream<Number>& stream, double index) const {
        const Decisions<Number>& policy = decisions_;
        const bool isLinear = isAgedAsStock(item_);
        stream.index = index;
        stream.stock = meanAge(item_, 1, index, policy.oldestAge);
        stream.aged = isLinear ? stream.stock : meanAge(item_, item_.holdingExponent, index, policy.oldestAge);
        if (item_.plan.chargesStock()) {
            stream.peak = peakStock(index);
        }
        if (policy.hasShortage) {
            if (index == 1) {
                stream.shelf = policy.stockShare;
                stream.waiting = (0.5 * policy.waitShare * policy.waitShare) * policy.ageSpan();
            } else {
                stream.shelf = shelfShare(index, policy);
                stream.waiting = meanWaitShare(index, policy) * policy.cycle;
            }
            stream.stock = stream.shelf * stream.stock;
            stream.aged = isLinear ? stream.stock : stream.shelf * stream.aged;
        }
        if (policy.chance) {
            addChance(stream, item_, policy);
        }
        if (item_.lostShare > 0) {
            stream.sold = (1 - *item_.lostShare) + *item_.lostShare * stream.shelf;
        }
        stream.bought = stream.sold;
        if (item_.spoilageRate > 0) {
            stream.bought = stream.bought + *item_.spoilageRate * stream.stock;
        }
        if (item_.defectShare > 0) {
            stream.bought = (1 / soundShare(item_)) * stream.bought;
        }
    }

    const Item& item_;
    const Decisions<Number>& decisions_;
    std::array<Stream<Number>, 2> streams_; ///< The even demand, and any with a pattern.
    int count_;
};

} // namespace pricelot::detail
