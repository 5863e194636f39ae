#include "core/solver/detail/ridge/feasibility.h"

#include "core/model/formulas.h"
#include "core/solver/detail/ridge/unit_costs.h"

namespace pricelot::detail {
namespace {

double priceForSales(const Item& item, double sales) {
    return (item.baseDemand + item.patternDemand - sales) / item.priceSensitivity;
}

/// Whether any price sells at a rate that fits an allowed order into an allowed cycle.
bool salesCanFit(const Item& item, const Region& region) {
    const double most = meanDemand(item, region.price.low);
    if (most == 0) {
        return region.quantity.low == 0;
    }
    return !exceeds(region.quantity.low, most * region.cycle.high) &&
           !exceeds(meanDemand(item, region.price.high) * region.cycle.low, region.quantity.high);
}

/// One round of `tighten`: each price limit and the quantity limit opposite it must meet in an allowed cycle.
void moveInwards(const Item& item, Region& region) {
    const double most = meanDemand(item, region.price.low);
    const double least = meanDemand(item, region.price.high);
    if (exceeds(most * region.cycle.low, region.quantity.high)) {
        region.price.low = region.price.clamp(priceForSales(item, region.quantity.high / region.cycle.low));
    } else if (most > 0 && exceeds(region.quantity.high, most * region.cycle.high)) {
        region.quantity.high = most * region.cycle.high;
    }
    if (exceeds(region.quantity.low / region.cycle.high, least)) {
        region.price.high = region.price.clamp(priceForSales(item, region.quantity.low / region.cycle.high));
    } else if (exceeds(least * region.cycle.low, region.quantity.low)) {
        region.quantity.low = least * region.cycle.low;
    }
}

/// The τ of Eq. 15, T = τ + h·τ^δ/w. Newton's method cannot overshoot here: it starts above a convex function.
double balancedStockout(const Item& item, double cycle) {
    const double delta = item.holdingExponent;
    double stockout = std::min(cycle, std::pow(item.backorderCost * cycle / item.holdingCost, 1 / delta));
    for (double step = stockout; step > 1e-9 * stockout;) {
        const double wait = costOfHolding(item, stockout) / item.backorderCost;
        step = (stockout + wait - cycle) / (1 + delta * wait / stockout);
        stockout -= step;
    }
    return std::min(stockout, cycle);
}

} // namespace

Feasibility tighten(const Item& item, Region& region, int rounds) {
    if (region.cycle.high == 0 || exceeds(region.cycle.low, region.cycle.high)) {
        return Feasibility::Infeasible;
    }
    region.cycle.high = std::max(region.cycle.low, region.cycle.high);
    // Without ladders the limits are already exact, and moving them would only add rounding.
    const bool hasLadder = region.prices || region.packs;
    Interval lastPrice{-1, -1};
    Interval lastQuantity{-1, -1};
    for (int round = 0;; ++round) {
        if (!snap(region.price, region.prices) || !snap(region.quantity, region.packs) || !salesCanFit(item, region)) {
            return Feasibility::Infeasible;
        }
        if (!hasLadder || (region.price == lastPrice && region.quantity == lastQuantity)) {
            return Feasibility::Feasible;
        }
        lastPrice = region.price;
        lastQuantity = region.quantity;
        if (round == rounds) {
            return Feasibility::Unknown;
        }
        moveInwards(item, region);
    }
}

Interval usableCycles(const Item& item, const Region& region) {
    const double shortest = region.quantity.low == 0 ? 0 : region.quantity.low / meanDemand(item, region.price.low);
    const double longest = region.quantity.high / meanDemand(item, region.price.high);
    // A limit that is missed only by rounding is met exactly, so that a fixed cycle of 7 prints as 7.
    const auto settle = [&](double cycle) {
        if (!exceeds(cycle, region.cycle.low)) {
            return region.cycle.low;
        }
        return exceeds(region.cycle.high, cycle) ? cycle : region.cycle.high;
    };
    return {settle(shortest), settle(std::max(shortest, longest))};
}

Timing bestTiming(const Item& item, const Region& region, double cycle) {
    if (region.wait.high == 0) {
        return {cycle, 0, cycle};
    }
    const double stockout = balancedStockout(item, cycle);
    if (stockout > region.age.high) {
        return {region.age.high, std::min(cycle - region.age.high, region.wait.high), cycle};
    }
    const double wait = std::min(cycle, costOfHolding(item, stockout) / item.backorderCost);
    if (wait > region.wait.high) {
        return {std::min(cycle - region.wait.high, region.age.high), region.wait.high, cycle};
    }
    return {stockout, wait, cycle};
}

Pricing bestPricing(const Item& item, const Region& region, double flatUnitCost) {
    const double price =
        item.priceSensitivity == 0 ? region.price.high : region.price.clamp(topPrice(item, flatUnitCost));
    return {price, flatDemand(item, price)};
}

Pricing withinQuantity(const Item& item, const Region& region, Pricing pricing, double cycle) {
    const double quantity = (pricing.flat + item.patternDemand) * cycle;
    if (item.priceSensitivity == 0 ||
        (!exceeds(quantity, region.quantity.high) && !exceeds(region.quantity.low, quantity))) {
        return pricing;
    }
    const double sales = region.quantity.clamp(quantity) / cycle;
    for (const double limit : {region.price.low, region.price.high}) {
        if (std::abs(meanDemand(item, limit) - sales) <= slack * sales) {
            return {limit, flatDemand(item, limit)};
        }
    }
    return {region.price.clamp(priceForSales(item, sales)), std::max(0.0, sales - item.patternDemand)};
}

} // namespace pricelot::detail
