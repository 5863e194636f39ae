#pragma once

#include "core/model/parameters.h"

#include <vector>

namespace pricelot {

/// The two inputs of one price break.
struct BreakInputs {
    Parameter quantity;
    Parameter cost;
};

/// The nine pairs, in order.
std::span<const BreakInputs> breakInputs();

/// A range of orders within which the invoice is `unitCost`·Q + `surcharge`.
struct Tier {
    Interval quantity;
    double unitCost = 0;
    double surcharge = 0; ///< Under incremental breaks, what the units of the earlier tiers cost more.

    [[nodiscard]] double invoiceFor(double order) const { return unitCost * order + surcharge; }
};

bool hasBreaks(const Item& item);
[[nodiscard]] Item withoutBreaks(Item item);

/// The list price from 0, and then a tier for each break.
std::vector<Tier> tiersOf(const Item& item);
/// The last tier that an order reaches.
Tier tierOf(const Item& item, double quantity);

/// The cost of the last tier, below which the item is not sold unless its price is given.
double lowestUnitCost(const Item& item);
/// The input that gives it.
Parameter lowestCostInput(const Item& item);

} // namespace pricelot
