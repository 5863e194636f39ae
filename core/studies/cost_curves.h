#pragma once

#include "core/model/policy.h"
#include "core/numeric/grid.h"

// The textbook picture for a given price: what each cost does as the cycle grows.
namespace pricelot {

struct PartCost {
    ProfitPart part{};
    double amount = 0; ///< Per period.
};

/// All that keeps the profit below what selling the whole demand at the lowest unit cost would earn.
/// `Margin` is the margin forgone: on goods bought above that cost, on lost sales, and on those that more advertising
/// would bring.
std::vector<PartCost> costsOf(const Item& item, const Outcome& outcome);
double totalCostOf(const Item& item, const Outcome& outcome);

/// The best policy for each of these cycles at this price, and for the cycles on either side of each price break.
std::vector<Outcome> outcomesByCycle(const Item& item, double price, const Axis& cycles);

} // namespace pricelot
