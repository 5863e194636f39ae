#pragma once

#include "core/model/detail/flows.h"

// A unit is paid for at the age M. Sold sooner, its price earns interest until then; kept longer, its cost bears some.
namespace pricelot::detail {

// Three means over the units that are sold from stock in a pattern of index n, as functions of the oldest age τ.

/// Of min(t, M).
struct AgeWithinCredit {
    double period = 0; ///< M, above 0
    double index = 1;

    [[nodiscard]] double value(double oldest) const { return derivatives(oldest).value; }
    [[nodiscard]] Derivatives derivatives(double oldest) const;
    [[nodiscard]] std::array<double, 1> bends() const { return {period}; }
};

/// Of max(t − M, 0).
struct AgeBeyondCredit {
    double period = 0;
    double index = 1;

    [[nodiscard]] double value(double oldest) const { return derivatives(oldest).value; }
    [[nodiscard]] Derivatives derivatives(double oldest) const;
    [[nodiscard]] std::array<double, 1> bends() const { return {period}; }
};

/// Of what spoilage adds to that: k(y) − y, where y = max(t − M, 0). Only apart does each have a shape for `apply`.
class SpoilageBeyondCredit {
public:
    SpoilageBeyondCredit(double period, double index, double spoilageRate);

    [[nodiscard]] double value(double oldest) const { return derivatives(oldest).value; }
    [[nodiscard]] Derivatives derivatives(double oldest) const;

private:
    double period_;
    double index_;
    double spoilageRate_;
    double surviving_; ///< e^(−θM)
    double kept_;      ///< (1 − e^(−θM))/θ
    double weight_;
};

/// For one unit of a stream's demand.
template <typename Number> struct CreditTimes {
    Number earning; ///< How long its price earns interest.
    Number owing;   ///< How long the stock that is kept for it bears interest.
};

template <typename Number>
CreditTimes<Number> creditByChance(const Item& item, const Decisions<Number>& policy, const Stream<Number>& unit) {
    const double period = *item.creditPeriod;
    const Number floor = knownWithin(unit.age - period, unlimited);
    const Number beyond =
        knownWithin(meanAgeByChance(0, 1, policy, period, floor), {0, std::max(0.0, spanOf(unit.age).high)});
    CreditTimes<Number> times{knownWithin(period * unit.sold - knownWithin(unit.age - beyond, {0, period}), unlimited),
                              beyond};
    if (item.spoilageRate > 0 && item.interestCharged > 0 && spanOf(beyond).high > 0) {
        times.owing = meanAgeByChance(*item.spoilageRate, 1, policy, period, beyond);
    }
    return times;
}

template <typename Number>
CreditTimes<Number> creditTimes(const Item& item, const Decisions<Number>& policy, const Stream<Number>& unit) {
    const double period = item.creditPeriod.value_or(0);
    if (period == 0) {
        return {Number(), unit.stock};
    }
    if (policy.chance) {
        return creditByChance(item, policy, unit);
    }
    Number owing{};
    if (spanOf(policy.oldestAge).high > period) {
        owing = apply(AgeBeyondCredit{period, unit.index}, policy.oldestAge);
        if (item.spoilageRate > 0) {
            owing = owing + apply(SpoilageBeyondCredit(period, unit.index, *item.spoilageRate), policy.oldestAge);
        }
    }
    // A customer who waits pays at the delivery, which leaves the whole period.
    const double lostShare = item.lostShare.value_or(0);
    const Number within = apply(AgeWithinCredit{period, unit.index}, policy.oldestAge);
    return {period * (1 - lostShare) + unit.shelf * (period * lostShare - within), unit.shelf * owing};
}

} // namespace pricelot::detail
