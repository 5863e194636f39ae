#pragma once

#include "core/model/demand.h"
#include "core/model/detail/functions.h"
#include "core/model/detail/region.h"
#include "core/model/uncertainty.h"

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

/// σ/D, the deviation that chance adds to every age, where σ² = L·σ_d² + D²·σ_L².
template <typename Number> Number ageDeviation(const Item& item, const Number& demand, const Number& cycle) {
    // On a joint order the cycle is still to be chosen, and the protection time with it.
    const double ofDemand = (item.plan.isJoint ? 1 : std::sqrt(protectionTime(item))) * item.demandSd.value_or(0);
    const double ofLeadTime = item.leadTimeSd.value_or(0);
    if (ofDemand == 0) {
        return Number(ofLeadTime);
    }
    Number first = ofDemand * apply(Reciprocal{}, demand);
    if (item.plan.isJoint) {
        first = first * apply(Power{0.5}, cycle + item.leadTime.value_or(0));
    }
    if (ofLeadTime == 0) {
        return first;
    }
    return apply(Power{0.5}, first * first + ofLeadTime * ofLeadTime);
}

/// The planned ages under random demand, measured in deviations.
template <typename Number> struct Chance {
    Number deviation;    ///< σ/D
    Number safetyFactor; ///< z, the age of the first unit that is sold from a delivery: (τ − T)·D/σ
    Number peakFactor;   ///< The age of the last: τ·D/σ
};

/// A policy, with the figures that follow from it at once: each is best worked out in its own way.
template <typename Number> struct Decisions {
    Number price;
    Number cycle;
    Number frequency;        ///< 1/T
    Number stockout;         ///< τ
    Number stockShare{1};    ///< x = τ/T, if a shortage is planned
    Number waitShare{};      ///< y = 1 − x
    bool hasShortage = true; ///< A planned one.
    std::optional<Chance<Number>> chance{};
};

/// Whether holding costs the same at any age.
inline bool isAgedAsStock(const Item& item) { return item.holdingExponent == 1 || item.holdingCost == 0; }

/// A part of the demand that has one pattern in time. All but `demand` is for one unit of it.
template <typename Number> struct Stream {
    Number demand{};  ///< Per period.
    Number shelf{1};  ///< The share that finds stock.
    Number stock{};   ///< The stock that is kept for it, with what spoils on the way.
    Number aged{};    ///< The same, weighted by age as the holding cost is.
    Number waiting{}; ///< The time until the next delivery, for those who find none.
    Number sold{1};
    Number bought{1};
    Number peak{}; ///< The highest planned stock; known only where a plan charges for it.
};

} // namespace pricelot::detail
