#pragma once

#include "core/model/demand.h"
#include "core/model/detail/advertising.h"
#include "core/model/detail/region.h"
#include "core/model/effects.h"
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
        first = first * apply(SquareRoot{}, cycle + item.leadTime.value_or(0));
    }
    if (ofLeadTime == 0) {
        return first;
    }
    return apply(SquareRoot{}, first * first + ofLeadTime * ofLeadTime);
}

/// The planned ages under random demand, measured in deviations.
template <typename Number> struct Chance {
    Number deviation;    ///< σ/D
    Number safetyFactor; ///< z, the age of the first unit that is sold from a delivery: φ(τ − T)·D/σ
    Number peakFactor;   ///< The age of the last: φτ·D/σ
};

/// Under production a lot comes in while it is being sold, which shortens every age and wait by the same factor.
template <typename Number> struct Production {
    Number idleShare; ///< φ = 1 − D/(R(1 − f))
    Number span{};    ///< φT
    Number density{}; ///< 1/(φT)
};

/// A policy, with the figures that follow from it at once: each is best worked out in its own way.
template <typename Number> struct Decisions {
    /// `setCycle` or `setAgeSpan` must follow. Stock lasts the whole cycle, unless a later call says otherwise.
    Decisions(const Item& item, const PriceResponse& response, const Number& chosenPrice,
              const std::optional<Advertising<Number>>& chosenAdvertising)
        : price(chosenPrice), evenDemand(demandAt(response, price)), advertising(chosenAdvertising) {
        if (!hasPattern(item)) {
            evenDemand = evenDemand + item.patternDemand;
        }
        if (advertising) {
            evenDemand = evenDemand * advertising->lift;
        }
        if (item.productionRate) {
            const Number busyShare = evenDemand * (1 / (*item.productionRate * soundShare(item)));
            production = {knownWithin(1 - busyShare, idleShares(item))};
        }
    }

    void setCycle(const Number& time, const Number& inverse) {
        cycle = time;
        frequency = inverse;
        if (production) {
            production->span = production->idleShare * time;
            production->density = apply(Reciprocal{}, production->idleShare) * inverse;
        }
        oldestAge = ageSpan();
    }

    /// For production only. Where the line is seldom idle, φT is far steadier than T.
    void setAgeSpan(const Number& span, const Number& inverse) {
        production->span = oldestAge = span;
        production->density = inverse;
        cycle = apply(Reciprocal{}, production->idleShare) * span;
        frequency = production->idleShare * inverse;
    }

    /// Stock lasts a share x = τ/T of the cycle.
    void planShortage(const Number& share) {
        hasShortage = true;
        stockShare = share;
        waitShare = 1 - share;
        oldestAge = share * ageSpan();
    }

    /// For random demand without safety stock, after any shortage has been planned.
    void leaveToChance(const Item& item) {
        const Number deviation = ageDeviation(item, evenDemand, cycle);
        const Number spanFactor = ageSpan() * apply(Reciprocal{}, deviation);
        chance = {deviation, -1.0 * waitShare * spanFactor, stockShare * spanFactor};
    }

    /// For random demand, with this safety factor z ≥ 0.
    void keepSafetyStock(const Item& item, const Number& factor) {
        const Number deviation = ageDeviation(item, evenDemand, cycle);
        oldestAge = ageSpan() + factor * deviation;
        chance = {deviation, factor, factor + ageSpan() * apply(Reciprocal{}, deviation)};
    }

    [[nodiscard]] Number idleShare() const { return production ? production->idleShare : Number(1); }
    /// The planned ages, waits included, range over φT.
    [[nodiscard]] const Number& ageSpan() const { return production ? production->span : cycle; }
    [[nodiscard]] const Number& ageDensity() const { return production ? production->density : frequency; }

    Number price;
    Number evenDemand; ///< All of D but for a pattern, which neither production nor chance can have.
    Number cycle{};
    Number frequency{};                 ///< 1/T
    Number oldestAge{};                 ///< φτ
    Number stockShare{1};               ///< x = τ/T, if a shortage is planned
    Number waitShare{};                 ///< y = 1 − x
    bool hasShortage = false;           ///< A planned one.
    std::optional<Number> patternShare; ///< x^(1/n), where that is what a search varies.
    std::optional<Chance<Number>> chance;
    std::optional<Advertising<Number>> advertising;
    std::optional<Production<Number>> production;
    std::optional<double> deliveries; ///< m; the best if it is not given.
};

/// Whether holding costs the same at any age.
inline bool isAgedAsStock(const Item& item) { return item.holdingExponent == 1 || item.holdingCost == 0; }

/// A part of the demand that has one pattern in time. All but `demand` is for one unit of it.
template <typename Number> struct Stream {
    double index = 1; ///< n
    Number demand{};  ///< Per period.
    Number shelf{1};  ///< The share that finds stock.
    Number age{};     ///< Under random demand only: the mean time on the shelf.
    Number stock{};   ///< The stock that is kept for it, with what spoils on the way.
    Number aged{};    ///< The same, weighted by age as the holding cost is.
    Number waiting{}; ///< The time until the next delivery, for those who find none.
    Number sold{1};
    Number bought{1};
    Number peak{}; ///< The highest planned stock; known only where a plan charges for it.
};

} // namespace pricelot::detail
