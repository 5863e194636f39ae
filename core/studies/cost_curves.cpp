#include "core/studies/cost_curves.h"

#include "core/model/breaks.h"
#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/numeric/bisection.h"
#include "core/solver/completion.h"

namespace pricelot {

std::vector<PartCost> costsOf(const Item& item, const Outcome& outcome) {
    const double price = outcome.policy.price;
    const double lowest = lowestUnitCost(item);
    const double sold = outcome.demand - outcome.lost;
    const double unreached = meanDemand(item, price) * item.advertisingLift.value_or(0) -
                             meanDemand(item, price) * (demandLift(item, outcome.policy.advertising) - 1);
    std::vector<PartCost> costs{
        {ProfitPart::Margin,
         (outcome.paidUnitCost - lowest) * sold + (netShare(item) * price - lowest) * (outcome.lost + unreached)}};
    for (const CostInfo& cost : inventoryCosts()) {
        costs.push_back({cost.part, outcome.cash.*cost.amount});
    }
    return costs;
}

double totalCostOf(const Item& item, const Outcome& outcome) {
    double total = 0;
    for (const PartCost& cost : costsOf(item, outcome)) {
        total += cost.amount;
    }
    return total;
}

std::vector<Outcome> outcomesByCycle(const Item& item, double price, const Axis& cycles) {
    const std::unique_ptr<Completion> completion = Completion::of(item);
    const auto outcomeAt = [&](double cycle) -> std::optional<Outcome> {
        const std::optional<CompletedPolicy> found = completion->complete({.price = price, .cycle = cycle});
        if (!found || !std::isfinite(found->profit)) {
            return std::nullopt;
        }
        return evaluate(item, found->policy);
    };
    const auto tierStart = [&](const Outcome& outcome) { return tierOf(item, outcome.orderQuantity).quantity.low; };
    std::vector<Outcome> outcomes;
    for (const double cycle : cycles.values()) {
        const std::optional<Outcome> outcome = outcomeAt(cycle);
        if (!outcome) {
            continue;
        }
        while (!outcomes.empty() && tierStart(outcomes.back()) < tierStart(*outcome)) {
            const Outcome before = outcomes.back();
            const Interval step{before.policy.timing.cycle, outcome->policy.timing.cycle};
            const Interval edge = bisect(step, step.width() / 4000, [&](double between) {
                return tierStart(outcomeAt(between).value_or(*outcome)) > tierStart(before);
            });
            outcomes.push_back(edge.low == step.low ? before : outcomeAt(edge.low).value_or(before));
            const Outcome after = outcomeAt(edge.high).value_or(*outcome);
            outcomes.push_back(tierStart(after) > tierStart(before) ? after : *outcome);
        }
        outcomes.push_back(*outcome);
    }
    return outcomes;
}

} // namespace pricelot
