#pragma once

#include "core/model/detail/decisions.h"

// Random demand adds a normal error to each age. The planned ages run evenly from τ − T to τ, so the mean of a power
// of the age is the difference of a partial moment of the normal distribution between those two ends.
namespace pricelot::detail {

/// Where to cut off the series below.
struct SeriesCut {
    int terms = 0;    ///< After the first.
    double error = 0; ///< What is left out is at most this share of the sum.
};

/// For θσ/D and z within these ranges. The wider they are, the sooner more terms cease to tighten a bound.
SeriesCut cutOfSeries(Interval decay, Interval z);

/// False if stock all but vanishes at such ages, or they range so widely that the series would give no bound.
bool isWorthSumming(Interval decay, Interval z);

/// The mean of t^δ over the ages of 0 or more, with what spoils on their behalf.
template <typename Number>
Number meanAgeBySeries(double spoilageRate, double exponent, const Chance<Number>& chance, const Number& density) {
    const Number decay = spoilageRate * chance.deviation;
    const PartialMoment first(exponent + 1);
    const PartialMoment second(spoilageRate > 0 ? exponent + 2 : 2);
    // Σ (θσ/D)ʲ·E[(z + Z)₊^(δ+1+j)]/((δ + 1)⋯(δ + 1 + j)). Each moment follows from the two before it.
    const auto sumAt = [&](const Number& z) {
        Number earlier = (1 / (exponent + 1)) * apply(first, z);
        if (spoilageRate == 0) {
            return earlier;
        }
        Number term = (1 / ((exponent + 1) * (exponent + 2))) * (decay * apply(second, z));
        Number sum = earlier + term;
        const SeriesCut cut = cutOfSeries(spanOf(decay), spanOf(z));
        for (int j = 1; j < cut.terms; ++j) {
            const Number next = (1 / (exponent + j + 2)) * (decay * knownWithin(z * term + decay * earlier, unlimited));
            earlier = term;
            term = next;
            sum = sum + term;
        }
        return upToShareMore(sum, cut.error);
    };
    const Number power =
        exponent == 1 ? chance.deviation * chance.deviation : apply(Power{exponent + 1}, chance.deviation);
    return (power * density) * knownWithin(sumAt(chance.peakFactor) - sumAt(chance.safetyFactor), unlimited);
}

/// All that it can be, since it rises with the youngest planned age, the oldest, and their deviation.
Interval rangeOfMeanAge(double spoilageRate, double exponent, Interval youngest, Interval oldest, Interval deviation);

/// The same for what lies beyond the age `start`. It is known to be at least `floor`.
template <typename Number>
Number meanAgeByChance(double spoilageRate, double exponent, const Decisions<Number>& policy, double start,
                       const Number& floor) {
    Chance<Number> chance = *policy.chance;
    if (start > 0) {
        const Number shift = start * apply(Reciprocal{}, chance.deviation);
        chance.safetyFactor = chance.safetyFactor - shift;
        chance.peakFactor = chance.peakFactor - shift;
    }
    // Over a box of very short cycles, the series would be the difference of nearly equal sums.
    const Interval weight = spanOf(chance.deviation * policy.ageDensity());
    if (isWorthSumming(spanOf(spoilageRate * chance.deviation), spanOf(chance.peakFactor)) && !(weight.width() > 1e4)) {
        return atLeast(meanAgeBySeries(spoilageRate, exponent, chance, policy.ageDensity()), floor);
    }
    const Number youngest = policy.hasShortage ? -1.0 * (policy.waitShare * policy.ageSpan())
                                               : policy.chance->safetyFactor * chance.deviation;
    const Interval range = rangeOfMeanAge(spoilageRate, exponent, spanOf(youngest - start),
                                          spanOf(policy.oldestAge - start), spanOf(chance.deviation));
    return knownWithin(unboundedFrom(floor), range);
}

/// Turns the figures of certain, even demand into those of random demand. Chance only ever adds to stock and to
/// waiting, so the certain figures are floors, which bound wide boxes well.
template <typename Number> void addChance(Stream<Number>& stream, const Item& item, const Decisions<Number>& policy) {
    const Chance<Number>& chance = *policy.chance;
    const Number weight = chance.deviation * policy.ageDensity();
    // Only the tails count: the one across zero, less the one that lies beyond the delivery.
    const Number nearTail = policy.hasShortage ? chance.safetyFactor : -1.0 * chance.safetyFactor;
    const Number farTail = -1.0 * chance.peakFactor;
    const PartialMoment linear(1);
    const PartialMoment square(2);
    const Number unserved = weight * (apply(linear, nearTail) - apply(linear, farTail));
    const Number nearWait = policy.hasShortage ? 1 - apply(square, nearTail) : apply(square, nearTail);
    const Number extra = (0.5 * weight * chance.deviation) * knownWithin(nearWait - apply(square, farTail), unlimited);

    stream.shelf = knownWithin(stream.shelf - unserved, {0, 1});
    stream.waiting = stream.waiting + extra;
    Number planned = 0.5 * (policy.stockShare * policy.oldestAge);
    if (!policy.hasShortage) {
        planned = 0.5 * policy.ageSpan() + chance.safetyFactor * chance.deviation;
    }
    Number meanAge = planned + extra;
    if (spanOf(chance.peakFactor).width() > 0 || spanOf(weight).high > 1e4) {
        // Each figure lies between those of the youngest and the oldest planned age. The differences above cannot show
        // that over a wide box, nor for a cycle so short that they lose their digits.
        const double youngest = spanOf(chance.safetyFactor).low;
        const double oldest = spanOf(chance.peakFactor).high;
        const double deviation = spanOf(chance.deviation).low;
        stream.shelf =
            knownWithin(stream.shelf, {NormalDistribution::value(youngest), NormalDistribution::value(oldest)});
        stream.waiting = knownWithin(stream.waiting, {deviation * linear.value(-oldest), infinity});
        meanAge = knownWithin(
            meanAge, {deviation * linear.value(youngest), spanOf(chance.deviation).high * linear.value(oldest)});
    }
    // The midpoint rule is off by at most the squared span over 24, times a second derivative that is below 0.4.
    const double error = 0.4 / 24 / (spanOf(weight).low * spanOf(weight).low);
    const auto middle = [&] { return 0.5 * (chance.safetyFactor + chance.peakFactor); };
    const double errorOfAge = error * spanOf(chance.deviation).high;
    stream.shelf = orNear(stream.shelf, error, [&] { return apply(NormalDistribution{}, middle()); });
    stream.waiting =
        orNear(stream.waiting, errorOfAge, [&] { return chance.deviation * apply(linear, -1.0 * middle()); });
    meanAge = orNear(meanAge, errorOfAge, [&] { return chance.deviation * apply(linear, middle()); });
    // A convex function of the age has a mean of at least its value at the mean age.
    const double spoilageRate = item.spoilageRate.value_or(0);
    const auto meanOfPower = [&](double exponent, Number floor) {
        if (const Interval ages = spanOf(meanAge); ages.width() > 0 && ages.low > 0) {
            const double spoilage = spoilageRate * ages.low / (exponent + 1);
            floor = knownWithin(floor, {std::pow(ages.low, exponent) * std::exp(spoilage), infinity});
        }
        return meanAgeByChance(spoilageRate, exponent, policy, 0, floor);
    };
    stream.age = meanAge;
    stream.stock = spoilageRate > 0 ? meanOfPower(1, stream.stock) : meanAge;
    stream.aged = isAgedAsStock(item) ? stream.stock : meanOfPower(item.holdingExponent, stream.aged);
}

} // namespace pricelot::detail
