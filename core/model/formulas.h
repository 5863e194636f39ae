#pragma once

#include "core/model/policy.h"

// Equation numbers are those of Cárdenas-Barrón et al. (2021); docs/model.md has the derivations.
namespace pricelot {

/// α/β, the price at which the flat demand vanishes; infinite if it never does.
double chokePrice(const Item& item);

/// a, the demand that answers to the price, in units per period: α − βs in the paper.
double flatDemand(const Item& item, double price);

/// D = a + γ, in units per period over a whole cycle. Both are before advertising; see `advertised`.
double meanDemand(const Item& item, double price);

/// Values any policy with 0 ≤ s ≤ α/β, 0 ≤ τ ≤ T and T > 0 (Eq. 1, with every effect). Rules are not consulted.
/// Under random demand, τ may exceed T.
Outcome evaluate(const Item& item, const Policy& policy);

/// I(s,t), for t from 0 to T after a delivery; negative once customers wait. NaN if production cannot keep up.
double netStock(const Item& item, const Policy& policy, double time);

/// When the stock peaks: at the delivery, or at the end of a production run.
double peakTime(const Outcome& outcome);

/// When the planned stock runs out. That is τ, or later under production, where a run first serves those who wait.
double runOutTime(const Outcome& outcome);

/// D(s,t), in units per period; infinite at t = 0 when n > 1.
double demandRate(const Item& item, const Policy& policy, double time);

/// h·t^δ + i·p·t, the cost of keeping one unit for this long.
double costOfHolding(const Item& item, double time);

/// How long demand at its mean rate, and the spoilage of the stock on hand, take to use up this many units.
double timeToSell(const Item& item, double price, double units, double onHand);

/// The time within a cycle, from 0 up to T, at which to order.
double orderTime(const Policy& policy, double leadTime);

/// The inventory position (on hand + on order − backordered) at which to order. It counts no defective units.
double reorderPoint(const Item& item, const Outcome& outcome, double leadTime);

} // namespace pricelot
