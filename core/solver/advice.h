#pragma once

#include "core/model/breaks.h"
#include "core/solver/solve.h"

namespace pricelot {

/// A rule that holds the profit down.
struct BindingRule {
    Parameter rule;
    /// The profit per period that dropping this rule alone would add; infinite if nothing else limits the price.
    double cost = 0;

    /// Under a cent, and under a ten-thousandth of the inventory cost. Pricelot's own messages use `Amount::isTrifle`.
    [[nodiscard]] bool isTriflingBeside(const Outcome& best) const {
        return cost < 0.01 && cost < 1e-4 * std::abs(best.cash.inventoryCost());
    }
};

/// How today's policy compares with the best.
struct Comparison {
    std::optional<Outcome> outcome; ///< Empty if today's price or order leaves nothing worth selling.
    double profit = 0;
    double gain = 0;
};

/// What the best policy does about the price breaks.
struct BreakDecision {
    /// The best policy under another tier, and how much less it earns per period.
    struct Alternative {
        double unitCost = 0;
        double quantity = 0;
        double loss = 0;
    };

    Tier tier;
    std::optional<Alternative> atListPrice{}; ///< If a break is reached: the best policy were there no breaks.
    std::optional<Alternative> larger{};      ///< The best policy that reaches a further break.
};

/// All that a planner is told about one item.
struct Advice {
    Solution solution;
    std::vector<BindingRule> bindingRules{}; ///< Dearest first.
    std::optional<double> reorderPoint{};
    std::optional<Comparison> today{};
    std::string message{}; ///< The solution's message and any remarks, as one line.
    std::optional<BreakDecision> breaks{};
};

Advice advise(const Item& item);

/// The facts of `Advice::message`, in its order.
std::vector<Phrase> remarksOf(const Item& item, const Advice& advice);

} // namespace pricelot
