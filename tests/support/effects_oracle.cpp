#include "tests/support/effects_oracle.h"

#include <boost/math/quadrature/tanh_sinh.hpp>

#include <vector>

namespace pricelot::test {
namespace {

struct Break {
    double quantity;
    double cost;
};

std::vector<Break> breaksIn(const Item& item) {
    std::vector<Break> breaks{{0, item.unitCost}};
    const auto add = [&](std::optional<double> quantity, std::optional<double> cost) {
        if (quantity) {
            breaks.push_back({*quantity, cost.value()});
        }
    };
    add(item.breakQuantity1, item.breakCost1);
    add(item.breakQuantity2, item.breakCost2);
    add(item.breakQuantity3, item.breakCost3);
    add(item.breakQuantity4, item.breakCost4);
    add(item.breakQuantity5, item.breakCost5);
    add(item.breakQuantity6, item.breakCost6);
    add(item.breakQuantity7, item.breakCost7);
    add(item.breakQuantity8, item.breakCost8);
    add(item.breakQuantity9, item.breakCost9);
    return breaks;
}

double meanInvoicePrice(const Item& item, double quantity) {
    const std::vector<Break> breaks = breaksIn(item);
    double last = item.unitCost;
    double invoice = 0;
    for (std::size_t j = 0; j < breaks.size() && quantity >= breaks[j].quantity * (1 - 1e-9); ++j) {
        last = breaks[j].cost;
        const double end = j + 1 < breaks.size() ? std::min(quantity, breaks[j + 1].quantity) : quantity;
        invoice += last * (end - breaks[j].quantity);
    }
    return item.breakType == BreakType::Incremental && quantity > 0 ? invoice / quantity : last;
}

bool hasLine(const Item& item) { return item.baseDemand > 0 || item.priceSensitivity > 0 || !item.currentDemand; }

/// It is negative at a price that leaves no demand.
double evenDemand(const Item& item, double price) {
    if (hasLine(item)) {
        return item.baseDemand - item.priceSensitivity * price;
    }
    const double today = *item.currentDemand - item.patternDemand;
    const double elasticity = item.elasticity.value_or(0);
    const double ratio = price / item.currentPrice.value();
    if (item.demandCurve == DemandCurve::ConstantElasticity) {
        return today * std::pow(ratio, -elasticity);
    }
    if (item.demandCurve == DemandCurve::Exponential) {
        return today * std::exp(-elasticity * (ratio - 1));
    }
    return today * (1 + elasticity - elasticity * ratio);
}

template <typename Function> double integral(const Function& f, double from, double to) {
    static boost::math::quadrature::tanh_sinh<double> rule;
    if (!(from < to)) {
        return 0;
    }
    return (to - from) * rule.integrate([&](double u) { return f(from + u * (to - from)); }, 0.0, 1.0, 1e-10);
}

/// The deviation of an age.
double timeDeviation(const Item& item, double demand) {
    const bool isOnSchedule = item.minCycle && item.minCycle == item.maxCycle;
    const double exposure = item.leadTime.value_or(0) + (isOnSchedule ? *item.minCycle : 0);
    return std::sqrt(exposure * std::pow(item.demandSd.value_or(0) / demand, 2) +
                     std::pow(item.leadTimeSd.value_or(0), 2));
}

double normalBelow(double z) { return std::erfc(-z / std::sqrt(2.0)) / 2; }

/// The mean of f over those ages within a range, where an age is even from τ − T to τ, plus a normal error.
template <typename Function>
double meanByChance(const Function& f, const Plan& plan, double deviation, double from, double to) {
    const double first = plan.stockout - plan.cycle;
    const auto weighted = [&](double age) {
        const double above = normalBelow((plan.stockout - age) / deviation) - normalBelow((first - age) / deviation);
        return f(age) * above / plan.cycle;
    };
    std::vector<double> edges;
    for (const double end : {first, plan.stockout}) {
        // What spoils grows with the age, which moves the weight several deviations outwards.
        for (const double offset : {-9, 0, 9, 16, 23}) {
            edges.push_back(std::clamp(end + offset * deviation, from, to));
        }
    }
    std::ranges::sort(edges);
    double sum = 0;
    for (std::size_t i = 1; i < edges.size(); ++i) {
        sum += integral(weighted, edges[i - 1], edges[i]);
    }
    return sum;
}

} // namespace

double Valuation::scale() const { return revenue + std::abs(profit); }

Valuation valueByQuadrature(const Item& item, const Plan& plan) {
    const double price = plan.price;
    const double stockout = plan.stockout;
    const double cycle = plan.cycle;
    const double lift = 1 + item.advertisingLift.value_or(0) * plan.advertising /
                                (plan.advertising + item.advertisingHalfSpend.value_or(1));
    const double even = lift * std::max(0.0, evenDemand(item, price));
    const double bunched = lift * item.patternDemand;
    const double demand = even + bunched;
    const double defectShare = item.defectShare.value_or(0);
    const double phi = 1 - demand / (item.productionRate.value_or(infinity) * (1 - defectShare));
    const double credit = item.creditPeriod.value_or(0);
    const double theta = item.spoilageRate.value_or(0);
    const double lostShare = item.lostShare.value_or(0);
    const double n = item.patternIndex;
    // A period's sum of f over the demand between two times. The pattern is integrated over its own quantiles.
    const auto sum = [&](double from, double to, const auto& f) {
        const auto atQuantile = [&](double share) { return f(cycle * std::pow(share, n)); };
        const double pattern = item.patternDemand == 0
                                   ? 0
                                   : integral(atQuantile, std::pow(from / cycle, 1 / n), std::pow(to / cycle, 1 / n));
        return even * integral(f, from, to) / cycle + bunched * pattern;
    };
    const auto one = [](double) { return 1.0; };
    const auto kept = [&](double age) { return theta == 0 ? age : std::expm1(theta * age) / theta; };
    const auto aged = [&](double age) {
        const double delta = item.holdingExponent;
        if (theta == 0 || delta == 1) {
            return delta == 1 ? kept(age) : std::pow(age, delta);
        }
        return integral([&](double x) { return delta * std::pow(x, delta - 1) * std::exp(theta * (age - x)); }, 0, age);
    };
    const double deviation = demand > 0 ? timeDeviation(item, demand) : 0;
    const Plan ages{price, phi * stockout, phi * cycle};
    const auto agesBetween = [&](double from, double to, const auto& f) {
        if (deviation > 0) {
            return demand * meanByChance(f, ages, deviation, from, to);
        }
        return sum(std::min(from / phi, stockout), std::min(to / phi, stockout),
                   [&](double time) { return f(phi * time); });
    };
    const auto overAges = [&](const auto& f) { return agesBetween(0, infinity, f); };
    const auto overWaits = [&](const auto& f) {
        if (deviation > 0) {
            return demand * meanByChance([&](double age) { return f(-age); }, ages, deviation, -infinity, 0);
        }
        return sum(stockout, cycle, [&](double time) { return f(phi * (cycle - time)); });
    };
    const double shelf = overAges(one);
    const double unserved = overWaits(one);
    const double stock = overAges(kept);
    const double waiting = overWaits([](double wait) { return wait; });
    const double sold = shelf + (1 - lostShare) * unserved;
    const double bought = (sold + theta * stock) / (1 - defectShare);

    Valuation value{.revenue = price * sold,
                    .quantity = bought * cycle,
                    .paidUnitCost = meanInvoicePrice(item, bought * cycle),
                    .spoiled = theta * stock,
                    .lost = lostShare * unserved,
                    .fillRate = shelf + unserved > 0 ? shelf / (shelf + unserved) : stockout / cycle,
                    .serviceLevel = deviation > 0 ? normalBelow(phi * (stockout - cycle) / deviation)
                                                  : static_cast<double>(stockout == cycle),
                    .maxInventory = phi * (shelf + theta * stock) * cycle,
                    .backorders = phi * (1 - lostShare) * unserved * cycle,
                    .emissions = item.carbonPerOrder.value_or(0) / cycle + item.carbonPerUnit.value_or(0) * bought +
                                 item.carbonPerHolding.value_or(0) * stock,
                    .idleShare = phi};
    value.profit = value.revenue - value.paidUnitCost * bought - item.orderCost / cycle -
                   item.holdingCost * (item.holdingCost > 0 ? overAges(aged) : 0) -
                   item.holdingRate.value_or(0) * value.paidUnitCost * stock -
                   item.disposalCost.value_or(0) * value.spoiled - item.lostSaleCost.value_or(0) * value.lost;
    if (item.backorderCost < infinity) {
        value.profit -= item.backorderCost * (1 - lostShare) * waiting;
    }
    if (item.interestEarned) {
        const double early = agesBetween(0, credit, [&](double age) { return credit - age; });
        value.profit += price * *item.interestEarned * (early + credit * (1 - lostShare) * unserved);
    }
    if (item.interestCharged) {
        const double late = agesBetween(credit, infinity, [&](double age) { return kept(age - credit); });
        value.profit -= *item.interestCharged * value.paidUnitCost * late;
    }
    value.profit += defectShare * item.defectRefund.value_or(0) * bought -
                    item.carbonPrice.value_or(0) * value.emissions - plan.advertising -
                    item.warehouseOrderCost.value_or(0) / (plan.deliveries * cycle) -
                    item.warehouseHoldingCost.value_or(0) * (plan.deliveries - 1) * value.quantity / 2;
    return value;
}

bool obeysAllRules(const Item& item, const Plan& plan, const Valuation& valuation, double tolerance) {
    const auto within = [&](double value, std::optional<double> low, std::optional<double> high) {
        return value >= low.value_or(0) * (1 - tolerance) && value <= high.value_or(infinity) * (1 + tolerance);
    };
    const auto onLadder = [&](double value, double origin, std::optional<double> step) {
        return !step || std::abs(std::remainder(value - origin, *step)) <= tolerance * value;
    };
    const double today = item.currentPrice.value_or(0);
    const double change = item.maxPriceChange.value_or(0);
    bool priceIsAllowed = plan.price == today;
    if (hasLine(item) || item.elasticity) {
        priceIsAllowed = within(plan.price, item.fixedPrice.value_or(breaksIn(item).back().cost), item.fixedPrice) &&
                         evenDemand(item, plan.price * (1 - tolerance - 1e-15)) >= 0 &&
                         onLadder(plan.price, item.priceEnding.value_or(0), item.priceStep);
    }
    const bool mayRunShort = item.backorderCost < infinity || item.lostShare == 1;
    const double longestWait = mayRunShort ? item.maxWait.value_or(infinity) : 0;
    const bool isByChance = timeDeviation(item, 1) > 0;
    std::optional<double> serviceLevel = item.serviceLevel;
    if (isByChance && item.backorderCost == infinity && item.lostShare.value_or(0) == 0 && !item.fillRate) {
        serviceLevel = serviceLevel.value_or(0.95);
    }
    return priceIsAllowed && within(valuation.serviceLevel, serviceLevel, {}) &&
           within(plan.price, item.minPrice, item.maxPrice) &&
           (!item.maxPriceChange || within(plan.price, today * (1 - change), today * (1 + change))) &&
           within(valuation.quantity, item.minOrder, item.maxOrder) && within(valuation.quantity, item.packSize, {}) &&
           onLadder(valuation.quantity, 0, item.packSize) && within(plan.cycle, item.minCycle, item.maxCycle) &&
           within(valuation.idleShare * plan.stockout, 0, item.shelfLife) && valuation.idleShare >= 0.01 - tolerance &&
           within(valuation.emissions, 0, item.maxEmissions) && plan.advertising >= 0 && plan.deliveries >= 1 &&
           plan.deliveries == std::round(plan.deliveries) &&
           within(plan.cycle, isByChance ? 0 : plan.stockout, plan.stockout + longestWait / valuation.idleShare) &&
           within(valuation.fillRate, item.fillRate, {});
}

} // namespace pricelot::test
