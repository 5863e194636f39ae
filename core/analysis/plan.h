#pragma once

#include "core/analysis/parallel.h"
#include "core/model/policy.h"

#include <cstdint>
#include <vector>

// Items that share a supplier's orders, a stock budget or a space. docs/plan.md has the model and the method.
namespace pricelot {

/// One of the two must be above 0, or the supplier's items would share nothing.
struct SupplierTerms {
    double orderCost = 0;
    double minValue = 0;
};

struct StockLimits {
    double budget = infinity;
    double space = infinity;

    bool operator==(const StockLimits&) const = default;
};

struct CatalogueItem {
    Item item; ///< Valid, but with a supplier its order cost may be 0.
    std::optional<std::size_t> supplier{};
    double periodLength = 1; ///< Of the item's own period, in those of the plan.
};

struct Catalogue {
    std::vector<CatalogueItem> items{};
    std::vector<SupplierTerms> suppliers{};
    StockLimits limits{};
};

/// In the item's own period.
struct PlannedItem {
    bool hasPlace = false; ///< False if its rules, its supplier's terms or the limits leave it no policy.
    /// Its ordering cost includes a share of the supplier's, by value bought. Empty if it is not stocked.
    std::optional<Outcome> outcome{};
    double profit = 0;
    std::int64_t multiple = 0; ///< It is on every k-th of its supplier's orders.
    std::optional<Outcome> withoutLimits{};
};

struct PlannedSupplier {
    enum class State { Ordered, NothingStocked, NoCommonCycle, MinValueOutOfReach };

    State state = State::NothingStocked;
    double cycle = 0;
    double orderValue = 0; ///< Of the mean order.
};

struct PlanTotals {
    double profit = 0;
    double stockValue = 0;
    double space = 0;
};

/// The limit that cannot be met, and the least that would do. For the space, that is within the budget.
struct UnmetLimit {
    Parameter limit{};
    double least = 0;
};

struct CataloguePlan {
    std::vector<PlannedItem> items{};
    std::vector<PlannedSupplier> suppliers{};
    PlanTotals totals{};
    PlanTotals withoutLimits{};
    double profitBound = 0; ///< No plan within the limits earns more.
    double budgetWorth = 0; ///< What 1 more of budget would earn per period.
    double spaceWorth = 0;
    std::optional<UnmetLimit> unmet{}; ///< Then no item has a place.
};

/// The order of the items can decide between plans that are equally good.
CataloguePlan makePlan(const Catalogue& catalogue, Progress& progress);

/// Good plans within the space limit, from the one that needs no budget down to a fraction of its stock.
std::vector<PlanTotals> profitAgainstBudget(const Catalogue& catalogue, Progress& progress);

} // namespace pricelot
