#pragma once

#include "core/model/formulas.h"
#include "core/numeric/grid.h"

// One policy over time. Points crowd where the demand pattern is steep, so a few dozen draw it faithfully.
namespace pricelot {

/// I(s,t) over one cycle, through (τ, 0). It has up to twice `steps` points.
Polyline netStockCurve(const Item& item, const Outcome& outcome, std::size_t steps);

/// What is left in the warehouse at a time of 0 or more. A batch comes in at 0, as its first delivery leaves.
double warehouseStock(const Outcome& outcome, double time);

/// D(s,t) over one cycle, leaving out t = 0 where it is infinite.
Polyline demandCurve(const Item& item, const Policy& policy, std::size_t steps);

/// `costOfHolding` from 0 to `longest`.
Polyline holdingCostCurve(const Item& item, double longest, std::size_t steps);

} // namespace pricelot
