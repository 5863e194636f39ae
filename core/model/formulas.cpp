#include "core/model/formulas.h"

#include "core/model/detail/unit_costs.h"

namespace pricelot {
namespace {

/// a·t + γT(t/T)^(1/n): units demanded since the last delivery.
double soldBy(const Item& item, const Policy& policy, double time) {
    const double cycle = policy.timing.cycle;
    return flatDemand(item, policy.price) * time +
           item.patternDemand * cycle * std::pow(time / cycle, 1 / item.patternIndex);
}

} // namespace

double chokePrice(const Item& item) {
    return item.priceSensitivity == 0 ? infinity : item.baseDemand / item.priceSensitivity;
}

double flatDemand(const Item& item, double price) {
    if (item.priceSensitivity == 0) {
        return item.baseDemand;
    }
    return price >= chokePrice(item) ? 0 : std::max(0.0, item.baseDemand - item.priceSensitivity * price);
}

Outcome evaluate(const Item& item, const Policy& policy) {
    return detail::outcomeOf(item, policy, flatDemand(item, policy.price), detail::unitCosts(item, policy.timing));
}

double netStock(const Item& item, const Policy& policy, double time) {
    return soldBy(item, policy, policy.timing.stockout) - soldBy(item, policy, time);
}

double demandRate(const Item& item, const Policy& policy, double time) {
    const double n = item.patternIndex;
    const double pattern =
        item.patternDemand == 0 ? 0 : item.patternDemand / n * std::pow(time / policy.timing.cycle, 1 / n - 1);
    return flatDemand(item, policy.price) + pattern;
}

double costOfHolding(const Item& item, double time) { return item.holdingCost * std::pow(time, item.holdingExponent); }

double reorderPoint(const Item& item, const Outcome& outcome, double leadTime) {
    const double cycle = outcome.policy.timing.cycle;
    const double rest = std::fmod(leadTime, cycle);
    const double wholeCycles = std::round((leadTime - rest) / cycle);
    const double soldInRest = soldBy(item, outcome.policy, cycle) - soldBy(item, outcome.policy, cycle - rest);
    return wholeCycles * outcome.orderQuantity + soldInRest - outcome.backorderLevel;
}

} // namespace pricelot
