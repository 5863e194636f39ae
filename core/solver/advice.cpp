#include "core/solver/advice.h"

#include "core/model/formulas.h"
#include "core/model/wording.h"

namespace pricelot {
namespace {

void remark(Advice& advice, const std::string& text) { advice.message += (advice.message.empty() ? "" : "; ") + text; }

/// The item without one rule. A step and its ending are one rule.
Item without(Item item, Parameter rule) {
    if (rule == Parameter::PriceStep) {
        item.priceEnding.reset();
    }
    return with(item, rule, std::nullopt);
}

std::vector<BindingRule> findBindingRules(const Item& item, const Outcome& best) {
    const CashFlow& cash = best.cash;
    const double noise = 1e-9 * cash.inventoryCost() + 1e-12 * cash.revenue;
    std::vector<BindingRule> binding;
    for (const ParameterInfo& rule : ruleParameters()) {
        if (!valueOf(item, rule.id) || (rule.id == Parameter::PriceEnding && item.priceStep)) {
            continue;
        }
        const Solution relaxed = solve(without(item, rule.id));
        const std::optional<double> profit = valueOf(relaxed, Result::Profit);
        if (profit && *profit - cash.profit > noise) {
            binding.push_back({rule.id, *profit - cash.profit});
        } else if (relaxed.status == Status::Invalid && rule.id == Parameter::MaxPrice) {
            binding.push_back({rule.id, infinity});
        }
    }
    std::ranges::stable_sort(binding, std::greater{}, &BindingRule::cost);
    return binding;
}

std::string inWords(const Item& item, const BindingRule& binding) {
    std::string text =
        std::string(describe(binding.rule).column) + " " + exactText(valueOf(item, binding.rule).value_or(0));
    if (binding.rule == Parameter::PriceStep && item.priceEnding) {
        text += " with price_ending " + exactText(*item.priceEnding);
    }
    return text + (binding.cost == infinity ? " binds, and alone limits the price"
                                            : " binds and costs " + roundedText(binding.cost) + " a period");
}

/// Today's price and order are facts, so they override the rules that they break.
Solution solveToday(Item item) {
    if (item.currentPrice) {
        item.fixedPrice = item.currentPrice;
        item.minPrice = item.maxPrice = item.priceStep = item.priceEnding = std::nullopt;
    }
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
        item.shelfLife = item.maxWait = std::nullopt;
        solution = solve(item);
    }
    return solution;
}

void compareWithToday(const Item& item, double bestProfit, Advice& advice) {
    const Solution today = solveToday(item);
    const std::optional<double> profit = valueOf(today, Result::Profit);
    if (!profit) {
        remark(advice, "today's profit is unknown: current_price " + exactText(item.currentPrice.value_or(0)) +
                           " leaves no base demand, which vanishes at " + roundedText(chokePrice(item)));
        return;
    }
    advice.today = {.outcome = today.best, .profit = *profit, .gain = bestProfit - *profit};
    if (*profit > advice.solution.profitBound) {
        remark(advice, "today's policy earns more only because it breaks the rules");
    }
}

} // namespace

Advice advise(const Item& item) {
    Advice advice{.solution = solve(item)};
    const Solution& solution = advice.solution;
    advice.message = solution.message;
    if (solution.status == Status::Unprofitable) {
        remark(advice, "even the best policy loses money");
    }
    if (isAtChokePrice(item, solution)) {
        remark(advice, "the price is held where base demand vanishes, so only pattern demand is served");
    }
    if (solution.best) {
        advice.bindingRules = findBindingRules(item, *solution.best);
        for (const BindingRule& binding : advice.bindingRules) {
            remark(advice, inWords(item, binding));
        }
        if (item.leadTime) {
            advice.reorderPoint = reorderPoint(item, *solution.best, *item.leadTime);
        }
    }
    const std::optional<double> profit = valueOf(solution, Result::Profit);
    if (profit && (item.currentPrice || item.currentOrderQuantity)) {
        compareWithToday(item, *profit, advice);
    }
    return advice;
}

} // namespace pricelot
