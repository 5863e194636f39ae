#pragma once

#include "tests/support/oracle.h"

// The model with its effects, from their definitions and by quadrature. Nothing here calls the code under test.
namespace pricelot::test {

struct Valuation {
    double profit = 0;
    double revenue = 0;
    double quantity = 0;
    double paidUnitCost = 0;
    double spoiled = 0;
    double lost = 0;
    double fillRate = 0;
    double serviceLevel = 0;
    double maxInventory = 0;
    double backorders = 0;
    double emissions = 0;
    double idleShare = 1;

    [[nodiscard]] double scale() const;
};

Valuation valueByQuadrature(const Item& item, const Plan& plan);

/// Every rule and every limit of the model, with a relative tolerance.
bool obeysAllRules(const Item& item, const Plan& plan, const Valuation& valuation, double tolerance);

} // namespace pricelot::test
