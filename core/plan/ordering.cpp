#include "core/plan/ordering.h"

#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/model/rules.h"
#include "core/model/uncertainty.h"
#include "core/model/wording.h"

namespace pricelot {

double orderableQuantity(const Item& item, double needed) {
    if (!(needed > 0)) {
        return 0;
    }
    const double quantity = std::max(needed, item.minOrder.value_or(0));
    const double most = item.maxOrder.value_or(infinity);
    if (const std::optional<Ladder> packs = packLadder(item)) {
        return std::min(packs->atOrAbove(quantity), packs->atOrBelow(most));
    }
    return std::min(quantity, most);
}

double orderValue(const Item& item, double quantity) { return tierOf(item, quantity).invoiceFor(quantity); }

void OrderToday::setQuantity(const Item& item, double units) {
    quantity = units;
    value = units > 0 ? roundToDigits(orderValue(item, units), 15) : 0;
    if (item.packSize) {
        packs = std::round(units / *item.packSize);
    }
}

double stockPosition(const Item& item) { return freeStock(item) + soundShare(item) * item.onOrder.value_or(0); }

std::optional<OrderToday> orderToday(const Item& item, const Advice& advice) {
    if (!item.stockOnHand || !isAnswered(advice.solution.status)) {
        return std::nullopt;
    }
    OrderToday order;
    order.setQuantity(item, 0);
    if (!advice.solution.best) {
        order.dueIn = order.stockLasts = infinity;
        return order;
    }
    const Outcome& best = *advice.solution.best;
    const double leadTime = item.leadTime.value_or(0);
    const double level = reorderPoint(item, best, leadTime);
    const double onHand = std::max(0.0, freeStock(item));
    const double position = stockPosition(item);
    // A position that was typed as the reorder point is at it, whatever the rounding of that point.
    const double rounding = 1e-9 * (std::abs(level) + best.orderQuantity);
    const double needed = (level + soundShare(item) * best.orderQuantity - position) / soundShare(item);
    const Item selling = advertised(item, best.policy.advertising);
    order.stockLasts = timeToSell(selling, best.policy.price, onHand, onHand);
    order.runsOutFirst = order.stockLasts < leadTime;
    if (position > level + rounding && !isScheduled(item)) {
        order.dueIn = timeToSell(selling, best.policy.price, position - level, onHand);
    } else if (needed <= rounding) {
        order.dueIn = best.policy.timing.cycle;
    } else {
        order.setQuantity(item, orderableQuantity(item, position == level ? best.orderQuantity : needed));
    }
    return order;
}

} // namespace pricelot
