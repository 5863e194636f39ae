#pragma once

#include "core/model/detail/flows.h"

// A warehouse whose batch covers m deliveries costs S/(mT) + h_v(m − 1)Q/2 a period. No rule depends on m, so the best
// m follows from T and Q, and the search never sees it.
namespace pricelot::detail {

/// The cost at the best m, over S/T, as a function of x = h_v·Q·T/(2S): the least of the lines 1/m + (m − 1)x.
struct BatchCost {
    static constexpr double mostDeliveries = 1e15;

    static double bestDeliveries(double x) {
        return Interval{1, mostDeliveries}.clamp(std::ceil(std::sqrt(0.25 + 1 / std::abs(x)) - 0.5));
    }
    static double value(double x) { return derivatives(x).value; }
    static Derivatives derivatives(double x) {
        const double m = bestDeliveries(x);
        if (m == 1) {
            return {1, 0, 0};
        }
        return {1 / m + (m - 1) * x, m - 1, 0};
    }
};

/// The x of `BatchCost`.
template <typename Number> Number batchRatio(const Item& item, const Number& quantity, const Number& cycle) {
    return (*item.warehouseHoldingCost / (2 * *item.warehouseOrderCost)) * (quantity * cycle);
}

template <typename Number> Number warehouseCost(const Item& item, const Flows<Number>& flows) {
    const Decisions<Number>& policy = flows.decisions();
    const double orderCost = *item.warehouseOrderCost;
    const double holdingCost = *item.warehouseHoldingCost;
    const Number& quantity = flows.quantity();
    const Number ratio = knownWithin(batchRatio(item, quantity, policy.cycle), unlimited);
    const double fewest = policy.deliveries.value_or(BatchCost::bestDeliveries(spanOf(ratio).high));
    const double most = policy.deliveries.value_or(BatchCost::bestDeliveries(spanOf(ratio).low));
    if (!(fewest < most)) {
        return (orderCost / most) * policy.frequency + (holdingCost * (most - 1) / 2) * quantity;
    }
    const Number cost = orderCost * (policy.frequency * apply(BatchCost{}, ratio));
    // Were m free to be a fraction, the cost would be √(2S·h_v·Q/T) − h_v·Q/2, which is smooth and a little lower.
    const Number bought = knownWithin(flows.perPeriod(&Stream<Number>::bought), unlimited);
    const Number root = apply(SquareRoot{}, (2 * orderCost * holdingCost) * bought);
    if (fewest == 1 || most < fewest + 3 || most == BatchCost::mostDeliveries) {
        return atLeast(cost, root - (holdingCost / 2) * quantity);
    }
    return atLeast(upToShareMore(root, 1 / (8 * fewest * (fewest - 1))) - (holdingCost / 2) * quantity, cost);
}

} // namespace pricelot::detail
