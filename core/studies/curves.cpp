#include "core/studies/curves.h"

#include "core/model/demand.h"

namespace pricelot {
namespace {

/// Even steps in time, and even steps in the pattern demand sold.
std::vector<double> timesIn(const Item& item, const Timing& timing, std::size_t steps) {
    std::vector<double> times{std::min(timing.stockout, timing.cycle)};
    for (const double share : Axis{{0, 1}, Scale::Linear, steps + 1}.values()) {
        times.push_back(timing.cycle * share);
        if (hasPattern(item)) {
            times.push_back(timing.cycle * shareOfCycleFor(item.patternIndex, share));
        }
    }
    std::ranges::sort(times);
    times.erase(std::ranges::unique(times).begin(), times.end());
    return times;
}

} // namespace

Polyline netStockCurve(const Item& item, const Outcome& outcome, std::size_t steps) {
    const double cycle = outcome.policy.timing.cycle;
    if (item.productionRate) {
        Polyline lines{
            {0, outcome.safetyStock}, {peakTime(outcome), outcome.maxInventory}, {cycle, outcome.safetyStock}};
        if (outcome.backorderLevel > 0 && outcome.maxInventory > 0) {
            lines.insert(lines.begin() + 2, {runOutTime(outcome), 0});
            lines.insert(lines.begin() + 1, {runOutTime(outcome) - outcome.policy.timing.stockout, 0});
        }
        return lines;
    }
    Polyline curve;
    for (const double time : timesIn(item, outcome.policy.timing, steps)) {
        curve.push_back({time, netStock(item, outcome.policy, time)});
    }
    curve.front().y = outcome.maxInventory;
    if (outcome.policy.timing.wait >= 0) {
        curve.back().y = -outcome.backorderLevel;
    }
    return curve;
}

double warehouseStock(const Outcome& outcome, double time) {
    const double deliveries = outcome.policy.deliveries.value_or(1);
    const double sent = 1 + std::fmod(std::floor(time / outcome.policy.timing.cycle), deliveries);
    return (deliveries - sent) * outcome.orderQuantity;
}

Polyline demandCurve(const Item& item, const Policy& policy, std::size_t steps) {
    Polyline curve;
    for (const double time : timesIn(item, policy.timing, steps)) {
        if (const double rate = demandRate(item, policy, time); std::isfinite(rate)) {
            curve.push_back({time, rate});
        }
    }
    return curve;
}

Polyline holdingCostCurve(const Item& item, double longest, std::size_t steps) {
    Polyline curve;
    for (const double time : Axis{{0, longest}, Scale::Linear, steps + 1}.values()) {
        curve.push_back({time, costOfHolding(item, time)});
    }
    return curve;
}

} // namespace pricelot
