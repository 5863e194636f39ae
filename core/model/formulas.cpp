#include "core/model/formulas.h"

#include "core/model/detail/profit.h"

namespace pricelot {
namespace {

using Unit = detail::Stream<double>;

/// The units to have at a delivery so as to serve the demand until `time`, with what spoils meanwhile.
double stockFor(const Item& item, const Policy& policy, double time) {
    const double cycle = policy.timing.cycle;
    const auto withSpoilage = [&](double index) {
        return 1 + item.spoilageRate.value_or(0) * detail::meanAge(item, 1, index, time);
    };
    return demandLift(item, policy.advertising) *
           (flatDemand(item, policy.price) * time * withSpoilage(1) +
            item.patternDemand * cycle * patternShareBy(item.patternIndex, time / cycle) *
                withSpoilage(item.patternIndex));
}

/// The demand from `time` to the end of the cycle, which is `rest` later.
double demandAfter(const Item& item, const Policy& policy, double time, double rest) {
    const double cycle = policy.timing.cycle;
    return demandLift(item, policy.advertising) *
           (flatDemand(item, policy.price) * rest +
            item.patternDemand * cycle * detail::splitPattern(item.patternIndex, time / cycle, rest / cycle).unserved);
}

detail::Decisions<double> decisionsOf(const Item& item, const Policy& policy) {
    const auto [stockout, wait, cycle] = policy.timing;
    std::optional<detail::Advertising<double>> advertising;
    if (hasAdvertising(item)) {
        advertising = {policy.advertising, demandLift(item, policy.advertising)};
    }
    // With the price given, the demand is a constant: exactly 0 at α/β.
    detail::Decisions<double> decisions(item, {.level = flatDemand(item, policy.price)}, policy.price, advertising);
    decisions.setCycle(cycle, 1 / cycle);
    const double idleShare = decisions.idleShare();
    decisions.oldestAge = idleShare * stockout;
    decisions.stockShare = stockout / cycle;
    decisions.waitShare = wait / cycle;
    decisions.hasShortage = wait > 0;
    decisions.deliveries = policy.deliveries;
    if (isRandom(item) && decisions.evenDemand > 0) {
        const double deviation = detail::ageDeviation(item, decisions.evenDemand, cycle);
        decisions.chance = {deviation, -idleShare * wait / deviation, decisions.oldestAge / deviation};
    }
    return decisions;
}

/// Stock rises while the line runs, from its trough at the start of the cycle.
double netStockUnderProduction(const Item& item, const Policy& policy, double time) {
    const detail::Decisions<double> decisions = decisionsOf(item, policy);
    const double demand = decisions.evenDemand;
    if (demand > (1 + 1e-9) * capacityOf(item)) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    const double made = std::min(*item.productionRate * soundShare(item) * time, demand * policy.timing.cycle);
    return made - demand * (time + decisions.idleShare() * policy.timing.wait);
}

CashFlow cashOf(const Item& item, const detail::Flows<double>& flows, double unitCost) {
    const double sold = flows.perPeriod(&Unit::sold);
    const double price = netShare(item) * flows.decisions().price;
    CashFlow cash{.revenue = price * sold, .purchasing = unitCost * sold};
    flows.forEachStream([&](const Unit& unit) {
        // Demand that is absent costs nothing, even where waiting is infinitely dear.
        if (unit.demand > 0) {
            detail::chargeUnit(item, flows, unit, unitCost,
                               [&](detail::CashPart part, double cost) { cash.*part += unit.demand * cost; });
        }
    });
    detail::chargePeriod(item, flows, [&](detail::CashPart part, double cost) { cash.*part += cost; });
    cash.profit = (price - unitCost) * sold - cash.inventoryCost();
    return cash;
}

} // namespace

double chokePrice(const Item& item) { return priceResponseOf(item).chokePrice(); }

double flatDemand(const Item& item, double price) { return priceResponseOf(item).at(price); }

double meanDemand(const Item& item, double price) { return flatDemand(item, price) + item.patternDemand; }

double demandDeviation(const Item& item, double price) {
    const double demand = meanDemand(item, price);
    if (demand > 0) {
        return demand * detail::ageDeviation(item, demand, item.minCycle.value_or(0));
    }
    return 0;
}

Outcome evaluate(const Item& item, const Policy& policy) {
    const Timing& timing = policy.timing;
    const detail::Decisions<double> decisions = decisionsOf(item, policy);
    const detail::Flows<double> flows(item, decisions);
    const double quantity = flows.quantity();
    const double unitCost = detail::paidUnitCost(tierOf(item, quantity), quantity);
    const double unserved = demandAfter(item, policy, timing.stockout, timing.wait);
    const double lostShare = item.lostShare.value_or(0);
    const double demand = flows.measure(detail::Measure::Demand);
    const double idleShare = decisions.idleShare();
    const double fillRate = flows.measure(detail::Measure::FillRate);
    Outcome outcome{.policy = policy,
                    .orderQuantity = quantity,
                    .backorderLevel = idleShare * (1 - lostShare) * std::max(0.0, unserved),
                    .maxInventory = idleShare * stockFor(item, policy, timing.stockout),
                    .cash = cashOf(item, flows, unitCost),
                    .paidUnitCost = unitCost,
                    .spoiled = item.spoilageRate.value_or(0) * flows.perPeriod(&Unit::stock),
                    .lost = lostShare * (decisions.chance ? demand * (1 - fillRate) : unserved / timing.cycle),
                    .fillRate = fillRate,
                    .serviceLevel = flows.measure(detail::Measure::ServiceLevel),
                    .safetyStock = -idleShare * demand * timing.wait,
                    .demand = demand,
                    .idleShare = idleShare,
                    .defective = item.defectShare.value_or(0) * flows.perPeriod(&Unit::bought)};
    if (hasEmissions(item)) {
        outcome.emissions = flows.measure(detail::Measure::Emissions);
    }
    if (hasWarehouse(item) && !policy.deliveries) {
        outcome.policy.deliveries = detail::BatchCost::bestDeliveries(detail::batchRatio(item, quantity, timing.cycle));
    }
    return outcome;
}

double netStock(const Item& item, const Policy& policy, double time) {
    const auto [stockout, wait, cycle] = policy.timing;
    if (item.productionRate) {
        return netStockUnderProduction(item, policy, time);
    }
    if (time <= stockout) {
        return (stockFor(item, policy, stockout) - stockFor(item, policy, time)) *
               std::exp(-item.spoilageRate.value_or(0) * time);
    }
    return (1 - item.lostShare.value_or(0)) *
           (demandAfter(item, policy, time, cycle - time) - demandAfter(item, policy, stockout, wait));
}

double peakTime(const Outcome& outcome) { return (1 - outcome.idleShare) * outcome.policy.timing.cycle; }

double runOutTime(const Outcome& outcome) {
    return peakTime(outcome) + outcome.idleShare * outcome.policy.timing.stockout;
}

double demandRate(const Item& item, const Policy& policy, double time) {
    const double n = item.patternIndex;
    const double pattern =
        item.patternDemand == 0 ? 0 : item.patternDemand / n * std::pow(time / policy.timing.cycle, 1 / n - 1);
    return demandLift(item, policy.advertising) * (flatDemand(item, policy.price) + pattern);
}

double costOfHolding(const Item& item, double time) {
    return item.holdingCost * std::pow(time, item.holdingExponent) +
           item.holdingRate.value_or(0) * item.unitCost * time;
}

double timeToSell(const Item& item, double price, double units, double onHand) {
    const double demand = meanDemand(item, price);
    const double spoilageRate = item.spoilageRate.value_or(0);
    if (units == 0 || spoilageRate == 0) {
        return units == 0 ? 0 : units / demand;
    }
    // Stock follows dI/dt = −D − θI for as long as there is any.
    const double fromStock = std::min(units, onHand);
    const double rateAtEnd = demand + spoilageRate * (onHand - fromStock);
    return std::log1p(spoilageRate * fromStock / rateAtEnd) / spoilageRate + (units - fromStock) / demand;
}

double orderTime(const Policy& policy, double leadTime) {
    return policy.timing.cycle - std::fmod(leadTime, policy.timing.cycle);
}

double reorderPoint(const Item& item, const Outcome& outcome, double leadTime) {
    if (item.productionRate) {
        return outcome.demand * leadTime + outcome.safetyStock;
    }
    const double cycle = outcome.policy.timing.cycle;
    const double lotsOnOrder = std::round((leadTime - std::fmod(leadTime, cycle)) / cycle);
    return lotsOnOrder * soundShare(item) * outcome.orderQuantity +
           netStock(item, outcome.policy, orderTime(outcome.policy, leadTime));
}

} // namespace pricelot
