#pragma once

#include "core/numeric/parallel.h"
#include "core/plan/catalogue.h"

// Items that share a supplier's orders, a stock budget or a space. docs/plan.md has the model and the method.
namespace pricelot {

/// The order of the items can decide between plans that are equally good.
CataloguePlan makePlan(const Catalogue& catalogue, Progress& progress);

/// Good plans within the space limit, from the one that needs no budget down to a fraction of its stock.
std::vector<PlanTotals> profitAgainstBudget(const Catalogue& catalogue, Progress& progress);

} // namespace pricelot
