#include "core/solver/solve.h"

#include "core/model/demand.h"
#include "core/model/formulas.h"
#include "core/solver/detail/conflicts.h"
#include "core/solver/detail/general/box_search.h"
#include "core/solver/detail/methods.h"
#include "core/solver/detail/ridge/ladder_search.h"
#include "core/solver/detail/ridge/paper_form.h"

namespace pricelot {
namespace {

/// Covers the rounding in a profit's own terms, as a share of their size.
constexpr double roundingAllowance = 1e-13;
/// A bound further above the profit than this share of revenue + |profit| is remarked on.
constexpr double promisedGap = 1e-6;

/// What selling ever less earns in the limit, by pricing the demand away or by leaving the shelf empty for ever.
/// It is −∞ where the item must be stocked.
double profitWithoutSales(const Item& item, const detail::Region& region) {
    const bool mustServe = region.fillRate.low > 0 || region.serviceLevel.low > 0;
    const bool hasLongestCycle = region.cycle.high < infinity || (mustServe && region.age.high < infinity);
    const bool mustKeepOrdering = region.quantity.low > 0 && hasLongestCycle;
    if (item.patternDemand == 0 && region.price.high >= chokePrice(item) * (1 - detail::slack) && !mustKeepOrdering) {
        return 0;
    }
    if (item.lostShare == 1 && region.wait.high == infinity && !hasLongestCycle && !mustServe) {
        const double highest = region.prices ? region.prices->atOrBelow(region.price.high) : region.price.high;
        return -item.lostSaleCost.value_or(0) * meanDemand(item, highest);
    }
    return -infinity;
}

Phrase workLimitRemark(double bound) {
    return {translatable("the search stopped at its work limit: it proved only that no policy earns more than %1"),
            {Amount{bound, Dimension::MoneyRate}}};
}

Solution solutionOf(const Item& item, const detail::Optimum& optimum, bool mayWithdraw, Proof proof) {
    Solution solution{.proof = proof};
    if (!optimum.outcome && mayWithdraw && optimum.isProved) {
        solution.status = Status::DoNotStock;
        solution.explain({translatable("no price covers the costs, so it is best not to stock the item")});
        return solution;
    }
    if (!optimum.outcome && mayWithdraw && proof == Proof::Boxes && optimum.bound < infinity) {
        solution.status = Status::DoNotStock;
        solution.profitBound = std::max(optimum.bound, 0.0);
        solution.explain({translatable("no policy was found that covers the costs")});
        solution.explain(workLimitRemark(optimum.bound));
        return solution;
    }
    if (!optimum.outcome && priceLadder(item) && item.packSize && (proof == Proof::Ridge || item.minCycle)) {
        return detail::unmatchedLadders(item, optimum.isProved);
    }
    if (proof == Proof::Boxes && !(optimum.outcome && optimum.bound < infinity)) {
        solution.explain(
            {translatable("the search stopped at its work limit without an answer: the rules may clash, or the inputs "
                          "be too far apart in size")});
        return solution;
    }
    if (!optimum.outcome || !std::isfinite(optimum.outcome->cash.profit)) {
        solution.explain({translatable("the rules force costs above 1e308, the largest number there is room for")});
        return solution;
    }
    const CashFlow& cash = optimum.outcome->cash;
    const double scale = cash.revenue + std::abs(cash.profit);
    solution.status = cash.profit < 0 ? Status::Unprofitable : Status::Optimal;
    solution.best = optimum.outcome;
    solution.profitBound = std::max(optimum.bound, cash.profit) + roundingAllowance * scale;
    if (optimum.bound - cash.profit > promisedGap * scale) {
        solution.explain(workLimitRemark(solution.profitBound));
    }
    return solution;
}

Solution solveOnRidge(const Item& item, const Item& paperForm, detail::Region region) {
    if (detail::tighten(paperForm, region, detail::thoroughRounds) == detail::Feasibility::Infeasible) {
        return detail::explainConflict(item);
    }
    const double toBeat = profitWithoutSales(item, region);
    return solutionOf(item, detail::optimise(paperForm, region, toBeat), toBeat > -infinity, Proof::Ridge);
}

Solution solveInBoxes(const Item& item, detail::Region region) {
    if (!detail::snap(region.price, region.prices)) {
        return detail::explainConflict(item);
    }
    const double toBeat = profitWithoutSales(item, region);
    const detail::Optimum optimum = detail::searchBoxes(item, region, toBeat);
    // An item that is proved not to pay has an answer either way.
    const detail::Patience patience = optimum.isProved ? detail::Patience::Short : detail::Patience::Long;
    if (!optimum.outcome &&
        ((optimum.isProved && toBeat == -infinity) || detail::hasNoPolicy(item, region, patience))) {
        return detail::explainConflict(item);
    }
    return solutionOf(item, optimum, toBeat > -infinity, Proof::Boxes);
}

Solution solvePreferring(Proof proof, const Item& item) {
    if (const std::vector<Problem> problems = validate(item); !problems.empty()) {
        return invalidSolution(problems);
    }
    if (detail::costsMoreThanAnyonePays(item)) {
        return detail::explainConflict(item);
    }
    const detail::Region region = detail::regionOf(item);
    if (const std::optional<Item> paperForm = detail::paperFormOf(item, region); paperForm && proof == Proof::Ridge) {
        return solveOnRidge(item, *paperForm, region);
    }
    return solveInBoxes(item, region);
}

} // namespace

std::string_view nameOf(Status status) {
    switch (status) {
    case Status::Optimal:
        return "optimal";
    case Status::Unprofitable:
        return "unprofitable";
    case Status::DoNotStock:
        return "do_not_stock";
    case Status::Infeasible:
        return "infeasible";
    case Status::Invalid:
        break;
    }
    return "invalid";
}

bool isAnswered(Status status) { return status != Status::Infeasible && status != Status::Invalid; }

void Solution::explain(Phrase reason) {
    reasons.push_back(std::move(reason));
    message = messageOf(reasons);
}

Solution invalidSolution(const std::vector<Problem>& problems) {
    Solution solution;
    for (const Problem& problem : problems) {
        const bool hasFacts = !problem.phrase.pattern.empty();
        solution.explain(hasFacts ? problem.phrase : Phrase{"%1", {problem.message}});
        solution.culprits.push_back(problem.parameter);
    }
    return solution;
}

double profitIfNotStocked(const Item& item) {
    detail::Region region = detail::regionOf(item);
    detail::snap(region.price, region.prices);
    return profitWithoutSales(item, region);
}

Solution solve(const Item& item) { return solvePreferring(Proof::Ridge, item); }

Solution detail::solveByBoxes(const Item& item) { return solvePreferring(Proof::Boxes, item); }

std::optional<Outcome> detail::cleanestPolicy(const Item& item) {
    // At a carbon price that drowns all other money, the best policy is the cleanest.
    Item taxed = with(item, Parameter::MaxEmissions, {});
    taxed.carbonPrice = 1e24;
    const std::optional<Outcome> found = searchBoxes(taxed, regionOf(taxed), -infinity).outcome;
    if (!found) {
        return std::nullopt;
    }
    return evaluate(item, found->policy);
}

std::optional<double> valueOf(const Solution& solution, Result result) {
    if (solution.best) {
        return valueOf(*solution.best, result);
    }
    if (solution.status == Status::DoNotStock && result == Result::Profit) {
        return 0;
    }
    return std::nullopt;
}

bool isAtChokePrice(const Item& item, const Solution& solution) {
    return solution.best && solution.best->policy.price >= chokePrice(item);
}

} // namespace pricelot
