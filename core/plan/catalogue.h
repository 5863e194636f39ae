#pragma once

#include "core/model/policy.h"

#include <cstdint>
#include <vector>

namespace pricelot {

struct SupplierTerms {
    double orderCost = 0;
    double minValue = 0;

    /// Without either, the best schedule is so fine that each item keeps its own. No item may have such a supplier.
    [[nodiscard]] bool areShared() const { return orderCost > 0 || minValue > 0; }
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
struct ItemPolicy {
    std::optional<Outcome> outcome{}; ///< Empty if it is not stocked.
    double profit = 0;
    double supplierShare = 0; ///< Of the supplier's order cost, by value bought. The profit and the outcome bear it.
};

struct PlannedItem {
    bool hasPlace = false; ///< False if its rules, its supplier's terms or the limits leave it no policy.
    ItemPolicy policy{};
    std::int64_t multiple = 0; ///< It is on every k-th of its supplier's orders.
    ItemPolicy withoutLimits{};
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

/// What an item takes of the budget, and of the space.
inline double stockValueOf(const Outcome& outcome) { return outcome.paidUnitCost * outcome.maxInventory; }
inline double spaceOf(const Item& item, const Outcome& outcome) {
    return item.unitSpace.value_or(0) * outcome.maxInventory;
}

} // namespace pricelot
