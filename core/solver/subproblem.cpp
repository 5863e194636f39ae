#include "core/solver/subproblem.h"

#include "core/model/formulas.h"
#include "core/solver/detail/general/box_search.h"
#include "core/solver/detail/ridge/ladder_search.h"
#include "core/solver/detail/ridge/paper_form.h"

namespace pricelot {

Item atTodaysPrice(Item item) {
    if (item.currentPrice) {
        item.fixedPrice = item.currentPrice;
        item.minPrice = item.maxPrice = item.priceStep = item.priceEnding = item.maxPriceChange = std::nullopt;
    }
    return item;
}

SubproblemAnswer solveSubproblem(const Item& item, const Subproblem& subproblem) {
    using namespace detail;
    Item charged = item;
    charged.plan = subproblem.terms;
    charged.orderCost += subproblem.extraOrderCost;
    if (charged.plan.isJoint) {
        charged.packSize.reset();
    }
    Region region = regionOf(charged);
    region.limit(Measure::Cycle, subproblem.cycles);
    region.limit(Measure::Quantity, subproblem.orders);
    region.limit(Measure::Price, subproblem.prices);
    if (!snap(region.cycle, {}) || !snap(region.price, region.prices)) {
        return {};
    }
    SubproblemAnswer answer;
    Optimum optimum;
    if (const std::optional<Item> paperForm = paperFormOf(charged, region)) {
        if (tighten(*paperForm, region, thoroughRounds) == Feasibility::Infeasible) {
            return {};
        }
        optimum = optimise(*paperForm, region, subproblem.toBeat);
    } else {
        // A local search takes the nearest step or pack, which need not be the best.
        if (!subproblem.needsBound && !region.prices && !region.packs) {
            optimum = {searchPeaks(charged, region, subproblem.toBeat), infinity};
        }
        if (!optimum.outcome && (optimum.bound < infinity || subproblem.toBeat == -infinity)) {
            optimum = searchBoxes(charged, region, subproblem.toBeat);
        }
        answer.proof = Proof::Boxes;
    }
    answer.bound = optimum.bound;
    if (optimum.outcome && std::isfinite(optimum.outcome->cash.profit)) {
        answer.bound = std::max(answer.bound, optimum.outcome->cash.profit);
        charged.plan = {.isJoint = charged.plan.isJoint};
        charged.orderCost = item.orderCost;
        answer.best = optimum.outcome;
        answer.best->cash = evaluate(charged, answer.best->policy).cash;
    }
    return answer;
}

} // namespace pricelot
