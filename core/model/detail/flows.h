#pragma once

#include "core/model/demand.h"
#include "core/model/detail/functions.h"
#include "core/model/detail/region.h"

#include <functional>

// What a policy does with the goods. What a unit earns depends only on its age when it is sold, or on how long its
// customer waits, so each flow is a mean over those ages. docs/model.md has the definitions.
namespace pricelot::detail {

template <typename Number> Number demandAt(const PriceResponse& response, const Number& price) {
    const double sensitivity = response.sensitivity;
    if (response.curve == DemandCurve::Linear) {
        return knownWithin(demandOnLine(response.level, sensitivity, price), unlimited);
    }
    const Number ratio = price * (1 / response.referencePrice);
    if (response.curve == DemandCurve::ConstantElasticity) {
        return response.level * apply(Power{-sensitivity}, ratio);
    }
    return response.level * apply(Exponential{}, sensitivity - sensitivity * ratio);
}

/// A policy, with the figures that follow from it at once: each is best worked out in its own way.
template <typename Number> struct Decisions {
    Number price;
    Number cycle;
    Number frequency;  ///< 1/T
    Number stockout;   ///< τ
    Number stockShare; ///< x = τ/T
    Number waitShare;  ///< y = 1 − x
    bool hasShortage = true;
};

inline Decisions<double> decisionsOf(const Policy& policy) {
    const auto [stockout, wait, cycle] = policy.timing;
    return {policy.price, cycle, 1 / cycle, stockout, stockout / cycle, wait / cycle, wait > 0};
}

/// A part of the demand that has one pattern in time. All but `demand` is for one unit of it.
template <typename Number> struct Stream {
    Number demand{};  ///< Per period.
    Number shelf{1};  ///< The share that finds stock.
    Number stock{};   ///< The stock that is kept for it, with what spoils on the way.
    Number aged{};    ///< The same, weighted by age as the holding cost is.
    Number waiting{}; ///< The time until the next delivery, for those who find none.
    Number sold{1};
    Number bought{1};
};

inline double meanWaitShare(double index, const Decisions<double>& decisions) {
    return splitPattern(index, decisions.stockShare, decisions.waitShare).meanWait;
}

template <typename Number> Number meanWaitShare(double index, const Decisions<Number>& decisions) {
    return apply(PatternWait{index}, decisions.stockShare);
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
    Flows(const Item& item, const PriceResponse& response, const Decisions<Number>& decisions)
        : item_(item), decisions_(decisions), count_(hasPattern(item) ? 2 : 1) {
        streams_[0].demand = demandAt(response, decisions.price);
        if (hasPattern(item)) {
            streams_[1].demand = Number(item.patternDemand);
            follow(streams_[1], item.patternIndex);
        } else {
            streams_[0].demand = streams_[0].demand + item.patternDemand;
        }
        follow(streams_[0], 1);
    }

    [[nodiscard]] const Decisions<Number>& decisions() const { return decisions_; }

    /// The sum over a period's demand of what `each` gives for one unit of a stream.
    template <typename Each> [[nodiscard]] Number perPeriod(Each each) const {
        const Number even = streams_[0].demand * Number(std::invoke(each, streams_[0]));
        if (count_ == 1) {
            return even;
        }
        return even + item_.patternDemand * Number(std::invoke(each, streams_[1]));
    }

    /// The even demand comes last. Where the price can take it to 0, it would spoil the bound on any later term.
    template <typename Visit> void forEachStream(Visit visit) const {
        if (count_ == 2) {
            visit(streams_[1]);
        }
        visit(streams_[0]);
    }

    [[nodiscard]] Number quantity() const { return perPeriod(&Stream<Number>::bought) * decisions_.cycle; }

    [[nodiscard]] Number measure(Measure measure) const {
        switch (measure) {
        case Measure::Price:
            return decisions_.price;
        case Measure::Quantity:
            return quantity();
        case Measure::Cycle:
            return decisions_.cycle;
        case Measure::Age:
            return decisions_.stockout;
        case Measure::Wait:
            return decisions_.waitShare * decisions_.cycle;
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
        const Number weight = item_.patternDemand * apply(Reciprocal{}, streams_[0].demand + item_.patternDemand);
        return knownWithin(streams_[0].shelf + weight * (streams_[1].shelf - streams_[0].shelf), {0, 1});
    }

    /// Follows one unit of demand with this pattern index through the cycle.
    void follow(Stream<Number>& stream, double index) const {
        const Decisions<Number>& policy = decisions_;
        const bool isAgedAsStock = item_.holdingExponent == 1 || item_.holdingCost == 0;
        stream.stock = meanAge(item_, 1, index, policy.stockout);
        stream.aged = isAgedAsStock ? stream.stock : meanAge(item_, item_.holdingExponent, index, policy.stockout);
        if (policy.hasShortage) {
            if (index == 1) {
                stream.shelf = policy.stockShare;
                stream.waiting = (0.5 * policy.waitShare * policy.waitShare) * policy.cycle;
            } else {
                stream.shelf = apply(Power{1 / index}, policy.stockShare);
                stream.waiting = meanWaitShare(index, policy) * policy.cycle;
            }
            stream.stock = stream.shelf * stream.stock;
            stream.aged = isAgedAsStock ? stream.stock : stream.shelf * stream.aged;
            if (item_.lostShare > 0) {
                stream.sold = (1 - *item_.lostShare) + *item_.lostShare * stream.shelf;
            }
        }
        stream.bought = stream.sold;
        if (item_.spoilageRate > 0) {
            stream.bought = stream.bought + *item_.spoilageRate * stream.stock;
        }
    }

    const Item& item_;
    const Decisions<Number>& decisions_;
    std::array<Stream<Number>, 2> streams_; ///< The even demand, and any with a pattern.
    int count_;
};

} // namespace pricelot::detail
