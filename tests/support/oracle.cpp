#include "tests/support/oracle.h"

#include <boost/math/quadrature/tanh_sinh.hpp>

#include <algorithm>
#include <vector>

namespace pricelot::test {
namespace {

double salesAt(const Item& item, double price) {
    return item.baseDemand - item.priceSensitivity * price + item.patternDemand;
}

double highestPrice(const Item& item) {
    return item.priceSensitivity > 0 ? item.baseDemand / item.priceSensitivity : infinity;
}

std::vector<double> pricesToTry(const Item& item) {
    if (item.fixedPrice) {
        return {*item.fixedPrice};
    }
    const double low = std::max(item.unitCost, item.minPrice.value_or(0));
    const double high = std::min(highestPrice(item), item.maxPrice.value_or(infinity));
    const double step = item.priceStep.value_or((high - low) / 40);
    const double origin = item.priceStep ? item.priceEnding.value_or(0) : low;
    std::vector<double> prices{low};
    for (int k = 0; step > 0 && origin + k * step <= high * (1 + 1e-12); ++k) {
        prices.push_back(std::min(origin + k * step, high));
    }
    return prices;
}

std::vector<double> cyclesToTry(const Item& item, double sales, double typicalCycle) {
    std::vector<double> cycles{item.minCycle.value_or(1), item.maxCycle.value_or(1), item.minOrder.value_or(1) / sales,
                               item.maxOrder.value_or(1) / sales,
                               item.shelfLife.value_or(0) + item.maxWait.value_or(0)};
    for (int k = 1; k <= 60; ++k) {
        cycles.push_back(item.packSize ? k * *item.packSize / sales : typicalCycle * std::pow(1.1, k - 30));
    }
    return cycles;
}

/// Ternary search: for a given price and cycle, cost has one minimum in τ.
Plan withBestStockout(const Item& item, Plan plan) {
    double low =
        item.backorderCost == infinity ? plan.cycle : std::max(0.0, plan.cycle - item.maxWait.value_or(infinity));
    double high = std::min(plan.cycle, item.shelfLife.value_or(infinity));
    const auto profitAt = [&](double stockout) { return printedProfit(item, {plan.price, stockout, plan.cycle}); };
    for (int round = 0; round < 14 && low < high; ++round) {
        const double middle = (low + high) / 2;
        const double gap = (high - low) / 100;
        profitAt(middle - gap) < profitAt(middle + gap) ? low = middle - gap : high = middle + gap;
    }
    plan.stockout = low < high ? (low + high) / 2 : low;
    return plan;
}

} // namespace

Integrals byQuadrature(const Item& item, const Plan& plan) {
    const double flat = item.baseDemand - item.priceSensitivity * plan.price;
    const double n = item.patternIndex;
    const auto rate = [&](double t) { return flat + item.patternDemand / n * std::pow(t / plan.cycle, 1 / n - 1); };
    const auto integrate = [](const auto& f, double from, double to) {
        static boost::math::quadrature::tanh_sinh<double> rule;
        // From 0, or the rule's outermost points would round onto the end of the interval.
        return from < to ? rule.integrate([&](double offset) { return f(from + offset); }, 0.0, to - from, 1e-12) : 0;
    };
    Integrals sums;
    sums.holding = integrate([&](double t) { return item.holdingCost * std::pow(t, item.holdingExponent) * rate(t); },
                             0, plan.stockout) /
                   plan.cycle;
    sums.waiting = integrate([&](double t) { return item.backorderCost * (plan.cycle - t) * rate(t); }, plan.stockout,
                             plan.cycle) /
                   plan.cycle;
    sums.backorders = integrate(rate, plan.stockout, plan.cycle);
    sums.maxInventory = salesAt(item, plan.price) * plan.cycle - sums.backorders;
    sums.profit = (plan.price - item.unitCost) * salesAt(item, plan.price) - item.orderCost / plan.cycle -
                  sums.holding - sums.waiting;
    return sums;
}

double printedProfit(const Item& item, const Plan& plan) {
    const double a = item.baseDemand - item.priceSensitivity * plan.price;
    const double n = item.patternIndex;
    const double x = plan.stockout / plan.cycle;
    const double share = std::pow(x, 1 / n);
    const double last = item.holdingCost * std::pow(plan.stockout, item.holdingExponent);
    const double holding =
        last * (a * x / (item.holdingExponent + 1) + item.patternDemand * share / (1 + n * item.holdingExponent));
    const double wait =
        a * (1 - x) * (1 - x) / 2 + item.patternDemand * (n / (n + 1) * (1 - x * share) - share * (1 - x));
    const double waiting = x < 1 ? item.backorderCost * plan.cycle * wait : 0;
    return (plan.price - item.unitCost) * (a + item.patternDemand) - item.orderCost / plan.cycle - holding - waiting;
}

bool obeysRules(const Item& item, const Plan& plan, double tolerance) {
    const auto within = [&](double value, std::optional<double> low, std::optional<double> high) {
        return value >= low.value_or(0) * (1 - tolerance) && value <= high.value_or(infinity) * (1 + tolerance);
    };
    const auto onLadder = [&](double value, double origin, std::optional<double> step) {
        return !step || std::abs(std::remainder(value - origin, *step)) <= tolerance * value;
    };
    const double quantity = salesAt(item, plan.price) * plan.cycle;
    const double longestWait = item.backorderCost == infinity ? 0 : item.maxWait.value_or(infinity);
    return within(plan.price, item.fixedPrice.value_or(item.unitCost), highestPrice(item)) &&
           within(plan.price, item.minPrice, item.maxPrice) && within(plan.price, item.fixedPrice, item.fixedPrice) &&
           onLadder(plan.price, item.priceEnding.value_or(0), item.priceStep) &&
           within(quantity, item.minOrder, item.maxOrder) && within(quantity, item.packSize, {}) &&
           onLadder(quantity, 0, item.packSize) && plan.cycle > 0 && within(plan.cycle, item.minCycle, item.maxCycle) &&
           within(plan.stockout, 0, item.shelfLife) && within(plan.cycle, plan.stockout, plan.stockout + longestWait);
}

std::optional<double> bestByEnumeration(const Item& item, double typicalCycle) {
    std::optional<double> best;
    for (const double price : pricesToTry(item)) {
        for (const double cycle : cyclesToTry(item, salesAt(item, price), typicalCycle)) {
            const Plan earliest{price, std::min(cycle, item.shelfLife.value_or(infinity)), cycle};
            if (cycle < 1e6 * typicalCycle && obeysRules(item, earliest, 1e-13)) {
                best = std::max(best.value_or(-infinity), printedProfit(item, withBestStockout(item, earliest)));
            }
        }
    }
    return best;
}

} // namespace pricelot::test
