#include "core/solver/advice.h"

#include "core/model/demand.h"
#include "core/model/formulas.h"
#include "core/model/rules.h"
#include "core/model/uncertainty.h"
#include "core/solver/subproblem.h"

namespace pricelot {
namespace {

std::vector<BindingRule> findBindingRules(const Item& item, const Solution& solution) {
    const CashFlow& cash = solution.best->cash;
    double noise = 1e-9 * std::abs(cash.inventoryCost()) + 1e-12 * cash.revenue;
    if (solution.proof == Proof::Boxes) {
        noise += solution.profitBound - cash.profit;
    }
    std::vector<BindingRule> binding;
    for (const ParameterInfo& rule : ruleParameters()) {
        if (!valueOf(item, rule.id) || (rule.id == Parameter::PriceEnding && item.priceStep)) {
            continue;
        }
        const Solution relaxed = solve(withoutRule(item, rule.id));
        const std::optional<double> profit = valueOf(relaxed, Result::Profit);
        if (profit && *profit - cash.profit > noise) {
            binding.push_back({rule.id, *profit - cash.profit});
        } else if (relaxed.status == Status::Invalid && rule.id != Parameter::FixedPrice) {
            binding.push_back({rule.id, infinity});
        }
    }
    std::ranges::stable_sort(binding, std::greater{}, &BindingRule::cost);
    return binding;
}

/// Today's price and order are facts, so they override the rules that they break.
Solution solveToday(Item item) {
    item = atTodaysPrice(item);
    if (item.currentOrderQuantity) {
        item.minOrder = item.maxOrder = item.currentOrderQuantity;
        item.packSize.reset();
    }
    Solution solution = solve(item);
    if (solution.status == Status::Infeasible) {
        item.minCycle = item.maxCycle = std::nullopt;
        solution = solve(item);
    }
    if (solution.status == Status::Infeasible) {
        item.shelfLife = item.maxWait = item.fillRate = item.maxEmissions = std::nullopt;
        solution = solve(item);
    }
    return solution;
}

std::optional<Comparison> compareWithToday(const Item& item, const Solution& best) {
    const bool isTheSameQuestion = keepsTodaysPrice(item) && !item.currentOrderQuantity;
    const Solution today = isTheSameQuestion ? best : solveToday(item);
    const std::optional<double> profit = valueOf(today, Result::Profit);
    if (!profit) {
        return std::nullopt;
    }
    return Comparison{today.best, *profit, valueOf(best, Result::Profit).value() - *profit};
}

BreakDecision decideOnBreaks(const Item& item, const Outcome& best) {
    BreakDecision decision{tierOf(item, best.orderQuantity)};
    const auto alternative = [&](const Item& other) -> std::optional<BreakDecision::Alternative> {
        const std::optional<Outcome> outcome = solve(other).best;
        if (!outcome) {
            return std::nullopt;
        }
        return {{tierOf(other, outcome->orderQuantity).unitCost, outcome->orderQuantity,
                 std::max(0.0, best.cash.profit - outcome->cash.profit)}};
    };
    if (decision.tier.quantity.low > 0) {
        decision.atListPrice = alternative(withoutBreaks(item));
    }
    if (decision.tier.quantity.high < infinity) {
        decision.larger = alternative(with(item, Parameter::MinOrder, decision.tier.quantity.high));
    }
    return decision;
}

} // namespace

Advice advise(const Item& item) {
    Advice advice{.solution = solve(item)};
    const Solution& solution = advice.solution;
    if (solution.best) {
        advice.bindingRules = findBindingRules(item, solution);
        if (item.leadTime || isRandom(item)) {
            advice.reorderPoint = reorderPoint(item, *solution.best, item.leadTime.value_or(0));
        }
        if (hasBreaks(item)) {
            advice.breaks = decideOnBreaks(item, *solution.best);
        }
    }
    if (isAnswered(solution.status) && (item.currentPrice || item.currentOrderQuantity)) {
        advice.today = compareWithToday(item, solution);
    }
    advice.message = messageOf(remarksOf(item, advice));
    return advice;
}

} // namespace pricelot
