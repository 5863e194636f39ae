#pragma once

#include "core/solver/solve.h"

namespace pricelot {

/// A rule that holds the profit down.
struct BindingRule {
    Parameter rule;
    /// The profit per period that dropping this rule alone would add; infinite if nothing else limits the price.
    double cost = 0;

    /// Under a cent, and under a ten-thousandth of the inventory cost.
    [[nodiscard]] bool isTriflingBeside(const Outcome& best) const {
        return cost < 0.01 && cost < 1e-4 * best.cash.inventoryCost();
    }
};

/// How today's policy compares with the best.
struct Comparison {
    std::optional<Outcome> outcome; ///< Empty if today's price or order leaves nothing worth selling.
    double profit = 0;
    double gain = 0;
};

/// All that a planner is told about one item.
struct Advice {
    Solution solution;
    std::vector<BindingRule> bindingRules{}; ///< Dearest first.
    std::optional<double> reorderPoint{};
    std::optional<Comparison> today{};
    std::string message{}; ///< The solution's message and any remarks, as one line.
};

Advice advise(const Item& item);

} // namespace pricelot
