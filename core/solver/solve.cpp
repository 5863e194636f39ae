#include "core/solver/solve.h"

#include "core/model/formulas.h"
#include "core/solver/detail/conflicts.h"
#include "core/solver/detail/ladder_search.h"

namespace pricelot {
namespace {

/// Covers the rounding in a profit's own terms, as a share of their size.
constexpr double roundingAllowance = 1e-13;
/// A bound further above the profit than this share of revenue + |profit| is remarked on.
constexpr double promisedGap = 1e-6;

/// Whether sales can be priced down to nothing, which costs nothing.
bool canSellNothing(const Item& item, const detail::Region& region) {
    const bool mustKeepOrdering = region.quantity.low > 0 && region.cycle.high < infinity;
    return item.patternDemand == 0 && region.price.high >= chokePrice(item) * (1 - detail::slack) && !mustKeepOrdering;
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

Solution invalidSolution(const std::vector<Problem>& problems) {
    Solution solution;
    for (const Problem& problem : problems) {
        solution.message += (solution.message.empty() ? "" : "; ") + problem.message;
        solution.culprits.push_back(problem.parameter);
    }
    return solution;
}

Solution solve(const Item& item) {
    if (const std::vector<Problem> problems = validate(item); !problems.empty()) {
        return invalidSolution(problems);
    }
    detail::Region region = detail::regionOf(item);
    if (detail::costsMoreThanAnyonePays(item) ||
        detail::tighten(item, region, detail::thoroughRounds) == detail::Feasibility::Infeasible) {
        return detail::explainConflict(item);
    }
    const bool mayWithdraw = canSellNothing(item, region);
    const detail::Optimum optimum = detail::optimise(item, region, mayWithdraw ? 0 : -infinity);
    if (!optimum.outcome && mayWithdraw && optimum.isProved) {
        return {.status = Status::DoNotStock,
                .message = "no price covers the costs, so it is best not to stock the item"};
    }
    if (!optimum.outcome && (region.prices && region.packs)) {
        return detail::unmatchedLadders(item);
    }
    if (!optimum.outcome || !std::isfinite(optimum.outcome->cash.profit)) {
        return {.status = Status::Invalid,
                .message = "the rules force costs above 1e308, the largest number there is room for"};
    }
    const CashFlow& cash = optimum.outcome->cash;
    const double scale = cash.revenue + std::abs(cash.profit);
    const bool isTight = optimum.bound - cash.profit <= promisedGap * scale;
    return {.status = cash.profit < 0 ? Status::Unprofitable : Status::Optimal,
            .best = optimum.outcome,
            .profitBound = std::max(optimum.bound, cash.profit) + roundingAllowance * scale,
            .message = isTight ? "" : "the search stopped at its work limit: a policy up to profit_bound may exist"};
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
