#include "core/studies/what_if.h"

#include "core/solver/solve.h"

namespace pricelot {

Shortfall shortfallOf(const Item& item, const Outcome& outcome, const Outcome& best) {
    const CashFlow& mine = outcome.cash;
    const CashFlow& ideal = best.cash;
    Shortfall shortfall{ideal.profit - mine.profit, ProfitPart::Margin,
                        (ideal.revenue - ideal.purchasing) - (mine.revenue - mine.purchasing),
                        brokenRules(item, outcome)};
    for (const CostInfo& cost : inventoryCosts()) {
        if (const double rise = mine.*cost.amount - ideal.*cost.amount; rise > shortfall.causeSize) {
            shortfall.cause = cost.part;
            shortfall.causeSize = rise;
        }
    }
    return shortfall;
}

std::optional<double> valueOfBackorders(const Item& item) {
    const std::optional<double> allowed = valueOf(solve(item), Result::Profit);
    const std::optional<double> forbidden = valueOf(solve(with(item, Parameter::MaxWait, 0)), Result::Profit);
    if (allowed && forbidden) {
        return std::max(0.0, *allowed - *forbidden);
    }
    return std::nullopt;
}

} // namespace pricelot
