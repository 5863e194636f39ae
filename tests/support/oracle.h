#pragma once

#include "core/model/item.h"

// The model from its definitions, by slow and plain means. Nothing here calls the code under test.
namespace pricelot::test {

struct Plan {
    double price = 0;
    double stockout = 0;
    double cycle = 0;
    double advertising = 0;
    double deliveries = 1;
};

struct Integrals {
    double holding = 0; ///< Per period.
    double waiting = 0;
    double maxInventory = 0;
    double backorders = 0;
    double profit = 0;
};

/// Integrates the cost of each unit over the demand rate.
Integrals byQuadrature(const Item& item, const Plan& plan);

/// Eq. 1 term by term, with no care for cancellation.
double printedProfit(const Item& item, const Plan& plan);

bool obeysRules(const Item& item, const Plan& plan, double tolerance);

/// The best profit found by trying every price step and pack, with grids for the rest. Empty if nothing was allowed.
std::optional<double> bestByEnumeration(const Item& item, double typicalCycle);

} // namespace pricelot::test
