#include "core/plan/detail/block.h"

#include "core/solver/subproblem.h"

namespace pricelot::detail::planning {
namespace {

std::size_t effortOf(const SubproblemAnswer& answer) {
    if (answer.proof == Proof::Ridge) {
        return 1;
    }
    return answer.bound == infinity ? 8 : 60;
}

} // namespace

void Tally::add(const Tally& other, double weight) {
    for (double Tally::*figure :
         {&Tally::profit, &Tally::stockValue, &Tally::space, &Tally::purchases, &Tally::inventoryCost}) {
        this->*figure += weight * other.*figure;
    }
}

Member::Best Member::bestWithin(Interval range, const Terms& terms, double extraOrderCost, double toBeat,
                                Rigour rigour) const {
    const double period = source->periodLength;
    const double unitSpace = source->item.unitSpace.value_or(0);
    const SubproblemAnswer answer = solveSubproblem(
        source->item, {.terms = {terms.charges.budget * period, terms.charges.space * unitSpace * period, terms.credit,
                                 source->supplier.has_value()},
                       .extraOrderCost = extraOrderCost,
                       .cycles = {std::max(range.low, cycles.low) / period, std::min(range.high, cycles.high) / period},
                       .orders = orders,
                       .prices = prices,
                       .toBeat = toBeat * period,
                       .needsBound = rigour == Rigour::Proof});
    effort->spent += effortOf(answer);
    Best best{.bound = answer.bound / period, .proof = answer.proof};
    if (const std::optional<Outcome>& outcome = answer.best) {
        const double cycle = outcome->policy.timing.cycle * period;
        best.pick = {outcome,
                     {.profit = outcome->cash.profit / period,
                      .stockValue = stockValueOf(*outcome),
                      .space = spaceOf(source->item, *outcome),
                      .purchases = outcome->paidUnitCost * outcome->orderQuantity / cycle,
                      .inventoryCost = std::abs(outcome->cash.inventoryCost()) / period},
                     cycle};
    }
    return best;
}

std::optional<Pick> Member::stockedAt(double cycle, const Terms& terms) const {
    // The order cost cannot change the policy here, and one above 0 lets the ridge find it.
    const double extra = source->item.orderCost > 0 ? 0 : 1e-6 * cycle;
    return bestWithin({cycle, cycle}, terms, extra, profitIfDropped - extra / cycle, Rigour::Search).pick;
}

std::optional<Pick> Member::dropped() const {
    if (profitIfDropped == -infinity) {
        return std::nullopt;
    }
    return Pick{.tally = {.profit = profitIfDropped}};
}

} // namespace pricelot::detail::planning
