#pragma once

#include "core/model/policy.h"

// Equation numbers are those of Cárdenas-Barrón et al. (2021); docs/model.md has the derivations.
namespace pricelot {

/// α/β, the price at which the flat demand vanishes; infinite when demand ignores price.
double chokePrice(const Item& item);

/// a = α − βs, in units per period.
double flatDemand(const Item& item, double price);

/// Values any policy with 0 ≤ s ≤ α/β, 0 ≤ τ ≤ T and T > 0 (Eq. 1). Rules are not consulted.
Outcome evaluate(const Item& item, const Policy& policy);

/// I(s,t), for t from 0 to T after a delivery; negative once customers wait.
double netStock(const Item& item, const Policy& policy, double time);

/// D(s,t), in units per period; infinite at t = 0 when n > 1.
double demandRate(const Item& item, const Policy& policy, double time);

/// h·t^δ, the cost of keeping one unit for this long.
double costOfHolding(const Item& item, double time);

/// The inventory position (on hand + on order − backordered) at which to order.
double reorderPoint(const Item& item, const Outcome& outcome, double leadTime);

} // namespace pricelot
