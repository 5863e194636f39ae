#pragma once

#include "core/model/policy.h"

#include <vector>

namespace pricelot {

/// The parts of profit that a policy decides.
enum class ProfitPart { Margin, Ordering, Holding, Waiting };

/// Why a policy earns less than the best.
struct Shortfall {
    double profit = 0;    ///< Given up per period; negative if breaking a rule pays.
    ProfitPart cause{};   ///< The part that worsens most,
    double causeSize = 0; ///< and by how much per period.
    std::vector<Parameter> brokenRules;
};

Shortfall shortfallOf(const Item& item, const Outcome& outcome, const Outcome& best);

/// The rules that a policy breaks. Selling below cost without a fixed price counts as `UnitCost`.
std::vector<Parameter> brokenRules(const Item& item, const Outcome& outcome);

/// The profit per period that backorders add to the best policy without them. Empty if either has no answer.
std::optional<double> valueOfBackorders(const Item& item);

} // namespace pricelot
