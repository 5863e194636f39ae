#include "core/model/detail/credit.h"

namespace pricelot::detail {
namespace {

/// (M/τ)^(1/n), the share that is sold before the payment, times a weight.
Derivatives soldOnCredit(double weight, double period, double index, double oldest) {
    const double value = weight * (index == 1 ? period / oldest : std::pow(period / oldest, 1 / index));
    const double first = -value / (index * oldest);
    return {value, first, -(1 / index + 1) * first / oldest};
}

} // namespace

Derivatives AgeWithinCredit::derivatives(double oldest) const {
    if (oldest < period) {
        return {oldest / (1 + index), 1 / (1 + index), 0};
    }
    const Derivatives early = soldOnCredit(period * index / (1 + index), period, index, oldest);
    return {period - early.value, -early.first, -early.second};
}

Derivatives AgeBeyondCredit::derivatives(double oldest) const {
    if (oldest < period) {
        return {};
    }
    const Derivatives within = AgeWithinCredit{period, index}.derivatives(oldest);
    return {std::max(0.0, oldest / (1 + index) - within.value), 1 / (1 + index) - within.first, -within.second};
}

// With G(τ) the mean of k(t), the mean of k(y) is e^(−θM)·G(τ) − κ + (κ − e^(−θM)·G(M))·(M/τ)^(1/n), where κ is
// `kept_`.
SpoilageBeyondCredit::SpoilageBeyondCredit(double period, double index, double spoilageRate)
    : period_(period), index_(index), spoilageRate_(spoilageRate), surviving_(std::exp(-spoilageRate * period)),
      kept_(-std::expm1(-spoilageRate * period) / spoilageRate),
      weight_(kept_ - surviving_ * period * SpoilageFactor{1, index}.value(spoilageRate * period) -
              period * index / (1 + index)) {}

Derivatives SpoilageBeyondCredit::derivatives(double oldest) const {
    if (oldest <= period_) {
        return {};
    }
    const double decay = spoilageRate_ * oldest;
    const Derivatives factor = SpoilageFactor{1, index_}.derivatives(decay);
    if (factor.value == infinity) {
        return factor;
    }
    const Derivatives early = soldOnCredit(weight_, period_, index_, oldest);
    const double perAge = surviving_ * factor.value - 1 / (1 + index_);
    return {std::max(0.0, perAge * oldest + (period_ - kept_) + early.value),
            perAge + surviving_ * decay * factor.first + early.first,
            surviving_ * spoilageRate_ * (2 * factor.first + decay * factor.second) + early.second};
}

} // namespace pricelot::detail
