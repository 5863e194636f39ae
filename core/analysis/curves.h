#pragma once

#include "core/analysis/grid.h"
#include "core/model/policy.h"

// One policy over time. Points crowd where the demand pattern is steep, so a few dozen draw it faithfully.
namespace pricelot {

/// I(s,t) over one cycle, through (τ, 0). It has up to twice `steps` points.
Polyline netStockCurve(const Item& item, const Outcome& outcome, std::size_t steps);

/// D(s,t) over one cycle, leaving out t = 0 where it is infinite.
Polyline demandCurve(const Item& item, const Policy& policy, std::size_t steps);

/// h·t^δ from 0 to `longest`.
Polyline holdingCostCurve(const Item& item, double longest, std::size_t steps);

/// The time within a cycle, from 0 up to T, at which to order.
double orderTime(const Policy& policy, double leadTime);

} // namespace pricelot
