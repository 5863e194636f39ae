#include "core/model/rules.h"

#include "core/model/breaks.h"
#include "core/model/demand.h"
#include "core/model/detail/domains.h"
#include "core/model/detail/region.h"
#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/model/uncertainty.h"
#include "core/model/wording.h"

namespace pricelot {
namespace {

using detail::isWithin;
using detail::Measure;

/// Every limit on an item's policy, as `limit(rule, measure, range)`. Solvers, maps and checks all start from here.
template <typename Limit> void forEachLimit(const Item& item, Limit limit) {
    const auto atLeast = [&](Parameter rule, Measure measure, std::optional<double> value) {
        if (value) {
            limit(rule, measure, Interval{*value, infinity});
        }
    };
    const auto atMost = [&](Parameter rule, Measure measure, std::optional<double> value) {
        if (value) {
            limit(rule, measure, Interval{0, *value});
        }
    };
    const double today = item.currentPrice.value_or(0);
    if (keepsTodaysPrice(item)) {
        limit(Parameter::CurrentPrice, Measure::Price, Interval{today, today});
    } else if (!item.fixedPrice) {
        atLeast(Parameter::UnitCost, Measure::Price, lowestUnitCost(item) / netShare(item));
    }
    if (item.fixedPrice) {
        limit(Parameter::FixedPrice, Measure::Price, Interval{*item.fixedPrice, *item.fixedPrice});
    }
    atLeast(Parameter::MinPrice, Measure::Price, item.minPrice);
    atMost(Parameter::MaxPrice, Measure::Price, item.maxPrice);
    if (item.maxPriceChange) {
        // 10% above 4.99 is 5.489, not 5.489000000000001.
        const auto changedBy = [&](double share) {
            return share == 0 ? today : roundToDigits(today * (1 + share), 15);
        };
        limit(Parameter::MaxPriceChange, Measure::Price,
              Interval{changedBy(-*item.maxPriceChange), changedBy(*item.maxPriceChange)});
    }
    atLeast(Parameter::MinOrder, Measure::Quantity, item.minOrder);
    atMost(Parameter::MaxOrder, Measure::Quantity, item.maxOrder);
    atLeast(Parameter::PackSize, Measure::Quantity, item.packSize);
    atLeast(Parameter::MinCycle, Measure::Cycle, item.minCycle);
    atMost(Parameter::MaxCycle, Measure::Cycle, item.maxCycle);
    atMost(Parameter::ShelfLife, Measure::Age, item.shelfLife);
    atMost(Parameter::MaxWait, Measure::Wait, item.maxWait);
    atLeast(Parameter::FillRate, Measure::FillRate, item.fillRate);
    atLeast(Parameter::ServiceLevel, Measure::ServiceLevel,
            assumesServiceLevel(item) ? assumedServiceLevel : item.serviceLevel);
    atMost(Parameter::MaxEmissions, Measure::Emissions, item.maxEmissions);
    if (item.productionRate) {
        atMost(Parameter::ProductionRate, Measure::Demand, capacityOf(item));
    }
}

/// An ending of 0.99 alone means steps of 1, 0.09 steps of 0.1, and 9.99 steps of 10.
double stepImpliedBy(double ending) {
    if (ending == 0) {
        return 1;
    }
    return std::pow(10.0, std::floor(std::log10(ending)) + 1);
}

} // namespace

Interval priceRange(const Item& item) { return detail::regionOf(item).price; }

std::optional<Ladder> priceLadder(const Item& item) {
    if ((!item.priceStep && !item.priceEnding) || keepsTodaysPrice(item)) {
        return std::nullopt;
    }
    const double ending = item.priceEnding.value_or(0);
    return Ladder(ending, item.priceStep.value_or(stepImpliedBy(ending)));
}

std::optional<Ladder> packLadder(const Item& item) {
    if (!item.packSize) {
        return std::nullopt;
    }
    return Ladder(0, *item.packSize);
}

Item withoutLadders(Item item) {
    item.priceStep = item.priceEnding = item.packSize = std::nullopt;
    return item;
}

Item withoutRule(Item item, Parameter rule) {
    const bool hadTarget = !assumesServiceLevel(item);
    setValue(item, rule, std::nullopt);
    if (rule == Parameter::PriceStep) {
        item.priceEnding.reset();
    }
    if (hadTarget && assumesServiceLevel(item)) {
        item.serviceLevel = detail::magnitudes.low;
    }
    return item;
}

std::vector<Parameter> brokenRules(const Item& item, const Outcome& outcome) {
    std::vector<Parameter> broken;
    forEachLimit(item, [&](Parameter rule, Measure measure, Interval allowed) {
        if (!isWithin(detail::measureOf(outcome, measure), allowed)) {
            broken.push_back(rule);
        }
    });
    const auto checkLadder = [&](Parameter rule, const std::optional<Ladder>& ladder, double value) {
        if (ladder && !isWithin(ladder->nearest(value), {value, value})) {
            broken.push_back(rule);
        }
    };
    checkLadder(item.priceStep ? Parameter::PriceStep : Parameter::PriceEnding, priceLadder(item),
                outcome.policy.price);
    checkLadder(Parameter::PackSize, packLadder(item), outcome.orderQuantity);
    std::ranges::sort(broken);
    broken.erase(std::ranges::unique(broken).begin(), broken.end());
    return broken;
}

namespace detail {

Region regionOf(const Item& item) {
    Region region{.prices = priceLadder(item), .packs = packLadder(item)};
    region.price.high = priceResponseOf(item).chokePrice();
    forEachLimit(item, [&](Parameter, Measure measure, Interval allowed) { region.limit(measure, allowed); });
    if (item.fixedPrice && !exceeds(*item.fixedPrice, region.price.high)) {
        region.price.high = *item.fixedPrice; // 0.3/0.1 falls just short of 3
    }
    if (!allowsShortage(item) || region.serviceLevel.low >= (isRandom(item) ? 0.5 : magnitudes.low)) {
        region.wait.high = 0;
    }
    if (region.wait.high == 0 && !isRandom(item)) {
        region.fillRate = region.serviceLevel = unlimited;
    }
    region.limit(Measure::Cycle, {0, (region.age.high + region.wait.high) / idleShares(item).low});
    // The smallest order needs this long to keep within the cap. Bounds on Q and on E alone cannot show that.
    if (region.quantity.low > 0 && region.emissions.high > 0) {
        const double perOrder = item.carbonPerOrder.value_or(0) + item.carbonPerUnit.value_or(0) * region.quantity.low;
        region.limit(Measure::Cycle, {perOrder / region.emissions.high, infinity});
    }
    return region;
}

bool snap(Interval& range, const std::optional<Ladder>& ladder) {
    if (ladder) {
        range = {ladder->atOrAbove(range.low), ladder->atOrBelow(range.high)};
    }
    if (exceeds(range.low, range.high)) {
        return false;
    }
    range.low = std::min(range.low, range.high);
    return true;
}

double highestDemand(const Item& item, const Region& region) {
    return meanDemand(item, region.price.low) * (1 + item.advertisingLift.value_or(0));
}

double measureOf(const Outcome& outcome, Measure measure) {
    switch (measure) {
    case Measure::Price:
        return outcome.policy.price;
    case Measure::Quantity:
        return outcome.orderQuantity;
    case Measure::Cycle:
        return outcome.policy.timing.cycle;
    case Measure::Age:
        return outcome.idleShare * outcome.policy.timing.stockout;
    case Measure::Stockout:
        return outcome.policy.timing.stockout;
    case Measure::Demand:
        return outcome.demand;
    case Measure::Emissions:
        return outcome.emissions;
    case Measure::Wait:
        return outcome.idleShare * std::max(0.0, outcome.policy.timing.wait);
    case Measure::ServiceLevel:
        return outcome.serviceLevel;
    case Measure::FillRate:
        break;
    }
    return outcome.fillRate;
}

bool isWithinLimits(const Region& region, const Outcome& outcome) {
    return std::ranges::all_of(measures,
                               [&](Measure measure) { return isWithin(measureOf(outcome, measure), region[measure]); });
}

void settleQuantity(const Region& region, Outcome& outcome, double rounding) {
    const double quantity = outcome.orderQuantity;
    outcome.orderQuantity = region.quantity.clamp(quantity);
    for (const double exact :
         {region.packs ? region.packs->nearest(quantity) : 0, region.quantity.low, region.quantity.high}) {
        if (std::abs(exact - quantity) <= rounding * quantity) {
            outcome.orderQuantity = exact;
        }
    }
    if (outcome.idleShare < 1 || outcome.defective > 0) {
        return;
    }
    if (outcome.policy.timing.wait == 0 && outcome.serviceLevel == 1) {
        outcome.maxInventory = outcome.orderQuantity;
    } else if (outcome.policy.timing.stockout == 0 && outcome.fillRate == 0) {
        outcome.backorderLevel = outcome.orderQuantity;
    }
}

} // namespace detail
} // namespace pricelot
