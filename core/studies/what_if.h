#pragma once

#include "core/model/rules.h"

namespace pricelot {

/// Why a policy earns less than the best.
struct Shortfall {
    double profit = 0;    ///< Given up per period; negative if breaking a rule pays.
    ProfitPart cause{};   ///< The part that worsens most,
    double causeSize = 0; ///< and by how much per period.
    std::vector<Parameter> brokenRules;
};

Shortfall shortfallOf(const Item& item, const Outcome& outcome, const Outcome& best);

/// The profit per period that planned shortages add to the best policy without them. Empty if either has no answer.
std::optional<double> valueOfBackorders(const Item& item);

} // namespace pricelot
