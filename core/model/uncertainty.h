#pragma once

#include "core/model/item.h"

namespace pricelot {

/// Deliveries come on a fixed schedule, so an order cannot be brought forward.
inline bool isScheduled(const Item& item) {
    return item.plan.isJoint || (item.minCycle && item.minCycle == item.maxCycle);
}

/// The time over which stock must cover chance: the lead time, and on a schedule the cycle too.
inline double protectionTime(const Item& item) {
    return item.leadTime.value_or(0) + (isScheduled(item) ? item.minCycle.value_or(0) : 0);
}

/// Whether the demand within the protection time is left to chance.
inline bool isRandom(const Item& item) {
    return item.leadTimeSd > 0 || (item.demandSd > 0 && (item.leadTime > 0 || isScheduled(item)));
}

/// σ, the deviation of that demand, in units.
double demandDeviation(const Item& item, double price);

inline constexpr double assumedServiceLevel = 0.95;

/// With no cost of running short and no target, nothing would call for safety stock, so a target is assumed.
inline bool assumesServiceLevel(const Item& item) {
    return isRandom(item) && item.backorderCost == infinity && !(item.lostShare > 0) && !item.serviceLevel &&
           !item.fillRate;
}

} // namespace pricelot
