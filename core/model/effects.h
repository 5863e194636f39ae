#pragma once

#include "core/model/parameters.h"
#include "core/model/policy.h"

// What credit, production, defects, carbon, advertising and a warehouse mean for an item, short of its profit.
namespace pricelot {

inline bool hasCredit(const Item& item) {
    return item.interestCharged > 0 || (item.creditPeriod > 0 && item.interestEarned > 0);
}

inline bool hasEmissions(const Item& item) {
    return item.carbonPerOrder > 0 || item.carbonPerUnit > 0 || item.carbonPerHolding > 0;
}

inline bool hasAdvertising(const Item& item) { return item.advertisingLift > 0 && item.advertisingHalfSpend; }

inline bool hasWarehouse(const Item& item) { return item.warehouseOrderCost && item.warehouseHoldingCost; }

/// The share of a price that is left after tax.
inline double netShare(const Item& item) { return 1 / (1 + item.taxRate.value_or(0)); }

/// The stock on hand that is not promised to anyone; negative if customers are waiting.
inline double freeStock(const Item& item) { return item.stockOnHand.value_or(0) - item.reserved.value_or(0); }

/// Whether `exchange_rate` applies to it.
bool isInSuppliersCurrency(Parameter parameter);

/// 1 − f, the share of an order that can be sold.
inline double soundShare(const Item& item) { return 1 - item.defectShare.value_or(0); }

/// Production must outrun the demand: this is the least that φ = 1 − D/(R(1 − f)) may be.
inline constexpr double leastIdleShare = 0.01;

/// The values that φ may take. It is 1 where a lot arrives at once.
inline Interval idleShares(const Item& item) { return {item.productionRate ? leastIdleShare : 1, 1}; }

/// The highest demand that production can keep up with.
inline double capacityOf(const Item& item) {
    return (1 - leastIdleShare) * item.productionRate.value_or(infinity) * soundShare(item);
}

/// What this spend per period multiplies the demand by.
double demandLift(const Item& item, double spend);

/// The item with the demand that this spend brings, and no advertising left to decide on.
[[nodiscard]] Item advertised(Item item, double spend);

} // namespace pricelot
