#include "core/solver/detail/ridge/ridge.h"

#include "core/model/formulas.h"

namespace pricelot::detail {
namespace {

// Interval arithmetic for factors that are never negative.
Interval operator+(Interval a, Interval b) { return {a.low + b.low, a.high + b.high}; }
Interval operator*(Interval a, Interval b) { return {a.low * b.low, a.high * b.high}; }
Interval operator*(double a, Interval b) { return {a * b.low, a * b.high}; }

Interval positivePart(Interval range) { return {std::max(range.low, 0.0), std::max(range.high, 0.0)}; }

} // namespace

/// Enclosures of the terms of the slope between two points.
struct Ridge::SlopeTerms {
    Interval flatGrowth;     ///< du/d(ln T)
    Interval patternHolding; ///< v_hold
    Interval upward;
    Interval downward;
};

Ridge::Ridge(const Item& item, const Region& region)
    : item_(item), region_(region), top_(item.priceSensitivity == 0 ? region.price.high : topPrice(item, 0)) {
    if (region.age.high < infinity) {
        shelfPosition_ = std::log(region.age.high);
    }
    if (region.wait.high > 0 && region.wait.high < infinity) {
        waitPosition_ = std::log(item.backorderCost * region.wait.high / item.holdingCost) / item.holdingExponent;
    }
    if (item.priceSensitivity > 0 && region.price.width() > 0) {
        if (region.quantity.low > 0) {
            capEndsAt_ = region.quantity.low / meanDemand(item, region.price.high);
        }
        liftStartsAt_ = region.quantity.high / meanDemand(item, region.price.low);
    }
}

RidgePoint Ridge::pointAt(double position, const Timing& timing, double lastUnitHolding) const {
    const UnitCosts costs = unitCosts(item_, timing, lastUnitHolding);
    const Pricing pricing =
        withinQuantity(item_, region_, bestPricing(item_, region_, costs.flat.total()), timing.cycle);
    return {position, timing, costs, {pricing, inventoryCost(item_, pricing.flat, timing.cycle, costs)}};
}

RidgePoint Ridge::at(double position) const {
    double stockout = std::exp(position);
    double holding = item_.holdingCost * std::exp(item_.holdingExponent * position);
    double wait = region_.wait.high;
    if (wait > 0 && position < waitPosition_) {
        wait = std::min(holding / item_.backorderCost, wait);
    }
    if (position >= shelfPosition_ || stockout > region_.age.high) {
        stockout = region_.age.high;
        holding = costOfHolding(item_, stockout);
    }
    return pointAt(position, {stockout, wait, stockout + wait}, holding);
}

RidgePoint Ridge::atCycle(double cycle) const {
    const Timing timing = bestTiming(item_, region_, cycle);
    double position = std::log(timing.stockout);
    if (timing.stockout >= region_.age.high && timing.wait > 0) {
        position =
            std::max(position, std::log(item_.backorderCost * timing.wait / item_.holdingCost) / item_.holdingExponent);
    }
    return pointAt(position, timing, costOfHolding(item_, timing.stockout));
}

double Ridge::guess() const {
    // The smaller of the positions that would be best with no waiting, and with nothing but waiting.
    const double delta = item_.holdingExponent;
    const double sales = bestPricing(item_, region_, 0).flat + item_.patternDemand;
    const double costPerSale = item_.orderCost / (sales > 0 ? sales : item_.baseDemand);
    const double allStock = std::log(costPerSale * (delta + 1) / (delta * item_.holdingCost)) / (delta + 1);
    if (region_.wait.high == 0) {
        return allStock;
    }
    const double allWaiting = std::log(std::sqrt(2 * costPerSale * item_.backorderCost) / item_.holdingCost) / delta;
    return std::min(allStock, allWaiting);
}

ActiveLimits Ridge::activeLimitsBetween(const RidgePoint& left, const RidgePoint& right) const {
    const double position = (left.position + right.position) / 2;
    const double cycle = (left.timing.cycle + right.timing.cycle) / 2;
    const bool capsPrice = cycle < capEndsAt_;
    return {.atShelfLife = position > shelfPosition_,
            .atLongestWait = position > waitPosition_,
            .smallestOrderCapsPrice = capsPrice,
            .largestOrderLiftsPrice = cycle > liftStartsAt_};
}

double Ridge::profit(const Earnings& earnings) const {
    return margin(item_, earnings.pricing.price, earnings.pricing.flat) - earnings.cost;
}

double Ridge::advantage(const Earnings& a, const Earnings& b) const {
    const double marginGain = (a.pricing.flat - b.pricing.flat) * ((a.pricing.price - top_) + (b.pricing.price - top_));
    return marginGain - (a.cost - b.cost);
}

Earnings Ridge::limitBelow(const RidgePoint& point) const {
    return {bestPricing(item_, region_, 0), item_.orderCost / point.timing.cycle};
}

Earnings Ridge::limitAbove(const RidgePoint& point) const {
    const Pricing pricing = bestPricing(item_, region_, point.costs.flat.total());
    return {pricing, inventoryCost(item_, pricing.flat, infinity, point.costs)};
}

// Every factor below is monotone between two kinks, so its values at the two ends enclose it.
Ridge::SlopeTerms Ridge::slopeTerms(const RidgePoint& left, const RidgePoint& right, const ActiveLimits& active) const {
    const auto ends = [&](auto factor) { return Interval::between(factor(left), factor(right)); };
    const double delta = item_.holdingExponent;
    const double n = item_.patternIndex;
    const Interval holding = ends([](auto& p) { return p.costs.lastUnitHolding; });
    const Interval flatShare = ends([](auto& p) { return p.costs.flatFromStock; });
    const Interval patternShare = ends([](auto& p) { return p.costs.patternFromStock; });
    const Interval flat = ends([](auto& p) { return p.earnings.pricing.flat; });
    const Interval u = ends([](auto& p) { return p.costs.flat.total(); });

    SlopeTerms result;
    result.patternHolding = 1 / (1 + n * delta) * (holding * patternShare);
    result.flatGrowth = u + (delta - 1) / (delta + 1) * (holding * flatShare);
    Interval patternGrowth =
        ends([](auto& p) { return p.costs.pattern.total(); }) + (delta - 1) * result.patternHolding;
    if ((active.atShelfLife || active.atLongestWait) && region_.wait.high > 0) {
        // At a limit the marginal unit's two costs differ, and a longer cycle pushes units to the dearer side.
        Interval push =
            ends([&](auto& p) { return std::abs(p.costs.lastUnitHolding - item_.backorderCost * p.timing.wait); });
        if (!active.atShelfLife) {
            push = push * ends([](auto& p) { return p.timing.wait / p.timing.stockout; });
        }
        result.flatGrowth = result.flatGrowth + push * flatShare;
        patternGrowth = patternGrowth + 1 / n * (push * patternShare);
    }
    result.upward = ends([&](auto& p) { return item_.orderCost / p.timing.cycle; });
    result.downward = flat * result.flatGrowth + item_.patternDemand * patternGrowth;

    if (active.smallestOrderCapsPrice || active.largestOrderLiftsPrice) {
        // A price tied to a quantity limit rises with the cycle: towards its best value, or away from it.
        const Interval price = ends([](auto& p) { return p.earnings.pricing.price; });
        const Interval shortOfBest{top_ + u.low / 2 - price.high, top_ + u.high / 2 - price.low};
        const Interval sales = flat + Interval{item_.patternDemand, item_.patternDemand};
        const Interval freeSales =
            ends([&](auto& p) { return bestPricing(item_, region_, p.costs.flat.total()).flat + item_.patternDemand; });
        const Interval freeQuantity = freeSales * ends([](auto& p) { return p.timing.cycle; });
        if (active.smallestOrderCapsPrice && freeQuantity.low <= region_.quantity.low) {
            result.upward = result.upward + 2 * (sales * positivePart(shortOfBest));
        }
        if (active.largestOrderLiftsPrice && freeQuantity.high >= region_.quantity.high) {
            result.downward = result.downward + 2 * (sales * positivePart({-shortOfBest.high, -shortOfBest.low}));
        }
    }
    return result;
}

Slope Ridge::slope(const RidgePoint& point, const ActiveLimits& active) const {
    const SlopeTerms exact = slopeTerms(point, point, active);
    return {exact.upward.low, exact.downward.low};
}

double Ridge::greatestRise(const RidgePoint& left, const RidgePoint& right, const ActiveLimits& active) const {
    const SlopeTerms between = slopeTerms(left, right, active);
    const double steepestRise = between.upward.high - between.downward.low;
    const double steepestFall = between.downward.high - between.upward.low;
    const double change = advantage(right.earnings, left.earnings);
    const double atEnds = std::max(change, 0.0);
    if (steepestRise <= 0 || steepestFall <= 0) {
        return atEnds;
    }
    // At least ln(T₂/T₁), and cheaper.
    const double width = ((right.timing.stockout - left.timing.stockout) + (right.timing.wait - left.timing.wait)) /
                         std::sqrt(left.timing.cycle * right.timing.cycle);
    // Where the steepest line up from the left end meets the steepest line down to the right end.
    const double meeting = (change + steepestFall * width) / (steepestRise + steepestFall);
    return std::max(atEnds, steepestRise * (meeting < width ? meeting : width));
}

// T·slope = K − T(a·u′ + γ·v′), with ′ for d/d(ln T). It falls wherever a(u′ + u″) + γ(v′ + v″) > β·u′²/2.
bool Ridge::isSinglePeaked(const RidgePoint& left, const RidgePoint& right, const ActiveLimits& active) const {
    if (active.atShelfLife || active.atLongestWait || active.smallestOrderCapsPrice || active.largestOrderLiftsPrice) {
        return false;
    }
    const SlopeTerms between = slopeTerms(left, right, active);
    const double delta = item_.holdingExponent;
    const double excess = (delta - 1) * right.timing.wait / right.timing.cycle;
    const double shareDecay = excess / (1 + excess); // −d(ln x)/d(ln T), largest at the right end
    const double bend = (delta - 1) * (delta + 2 - (delta + 1 / item_.patternIndex) * shareDecay);
    const double patternRise =
        2 * left.costs.pattern.total() + bend * (bend > 0 ? between.patternHolding.low : between.patternHolding.high);
    const double flatRise = 2 * left.costs.flat.total();
    const bool priceIsPinned = region_.price.width() == 0 || item_.priceSensitivity == 0 ||
                               left.earnings.pricing.price == region_.price.high ||
                               right.earnings.pricing.price == region_.price.low;
    const double salesLoss =
        priceIsPinned ? 0 : item_.priceSensitivity * between.flatGrowth.high * between.flatGrowth.high / 2;
    return right.earnings.pricing.flat * flatRise + item_.patternDemand * patternRise > salesLoss;
}

} // namespace pricelot::detail
