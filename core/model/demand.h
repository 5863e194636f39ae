#pragma once

#include "core/model/item.h"

namespace pricelot {

/// α − βs, which falls below 0 past the choke price.
template <typename Number> Number demandOnLine(double base, double sensitivity, const Number& price) {
    return base - sensitivity * price;
}

/// The flat demand a as a function of the price s.
struct PriceResponse {
    DemandCurve curve = DemandCurve::Linear;
    double level = 0;          ///< α of a line; for the other curves, a at the reference price.
    double sensitivity = 0;    ///< β of a line; for the other curves, the elasticity at the reference price.
    double referencePrice = 1; ///< A line has none.

    /// The curve that sells `demand` at `price`, where it has this elasticity.
    static PriceResponse through(DemandCurve curve, double price, double demand, double elasticity);
    /// The line that sells `demand` at `price`, and `slope` less for each 1 more.
    static PriceResponse lineThrough(double price, double demand, double slope) {
        return {DemandCurve::Linear, demand + slope * price, slope};
    }

    /// Never below 0.
    [[nodiscard]] double at(double price) const;
    /// The inverse of `at`, for a demand above 0 on a curve that does not ignore the price.
    [[nodiscard]] double priceFor(double demand) const;
    [[nodiscard]] bool ignoresPrice() const { return sensitivity == 0 || level == 0; }
    /// Where the demand vanishes; infinite if it never does.
    [[nodiscard]] double chokePrice() const;
    /// The % of a that is lost for 1% more on this price.
    [[nodiscard]] double elasticityAt(double price) const;
    /// The price at which (s − unitCost)·a is highest; infinite if it rises for ever.
    [[nodiscard]] double bestPriceAt(double unitCost) const;
};

/// Whether the demand is given by today's price and sales, and not by α and β.
inline bool usesTodaysSales(const Item& item) {
    return item.currentDemand && item.baseDemand == 0 && item.priceSensitivity == 0;
}

/// Without an elasticity, nothing is known of the demand at another price than today's.
inline bool keepsTodaysPrice(const Item& item) { return usesTodaysSales(item) && !item.elasticity; }

PriceResponse priceResponseOf(const Item& item);

/// Whether profit would rise with the price for ever, unless a rule limits it.
bool needsPriceLimit(const Item& item);

/// Whether sales bunch within the cycle.
inline bool hasPattern(const Item& item) { return item.patternDemand > 0 && item.patternIndex != 1; }

/// The share of a cycle's pattern demand that has come once this share of the cycle has passed.
double patternShareBy(double patternIndex, double shareOfCycle);

/// The inverse of `patternShareBy`.
double shareOfCycleFor(double patternIndex, double patternShare);

} // namespace pricelot
