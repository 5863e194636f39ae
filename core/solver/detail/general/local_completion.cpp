#include "core/solver/detail/general/local_completion.h"

#include "core/model/detail/domains.h"
#include "core/model/formulas.h"
#include "core/solver/detail/general/local_search.h"

namespace pricelot::detail {
namespace {

/// The region with the chosen decisions held, whether or not its limits allow them.
Region holding(Region region, const Choice& choice) {
    if (choice.price) {
        region.price = {*choice.price, *choice.price};
    }
    if (choice.stockout) {
        region.age = {*choice.stockout, *choice.stockout};
        region.limit(Measure::Cycle, {*choice.stockout, *choice.stockout + region.wait.high});
    }
    if (choice.cycle) {
        region.cycle = {*choice.cycle, *choice.cycle};
    }
    return region;
}

bool hasRoom(const PolicySpace& space) {
    return space.region().quantity.width() >= 0 && space.region().cycle.high > 0 &&
           std::ranges::all_of(space.bounds(), [](Interval side) { return side.width() >= 0; });
}

} // namespace

LocalCompletion::LocalCompletion(const Item& item, const Region& region) : item_(item), region_(region) {
    for (const Tier& tier : tiersOf(item)) {
        tiers_.push_back({tier});
    }
}

std::optional<CompletedPolicy> LocalCompletion::complete(const Choice& choice) {
    if ((choice.price && !isWithin(*choice.price, {0, chokePrice(item_)})) || choice.stockout.value_or(0) < 0) {
        return std::nullopt;
    }
    const Region withoutLimits{.price = region_.price, .wait = {0, allowsShortage(item_) ? infinity : 0}};
    for (const Region& limits : {region_, withoutLimits}) {
        const Region region = holding(limits, choice);
        const std::optional<Policy> policy =
            choice.price && choice.cycle ? bestStockout(region) : bestInAnyTier(region);
        if (policy) {
            const Outcome outcome = evaluate(item_, *policy);
            return CompletedPolicy{*policy, outcome.cash.profit, isWithinLimits(region_, outcome)};
        }
    }
    return std::nullopt;
}

std::optional<Policy> LocalCompletion::bestStockout(const Region& region) {
    const double cycle = region.cycle.low;
    const auto timingAt = [&](double share) { return Timing{share * cycle, (1 - share) * cycle, cycle}; };
    Tier tier = tiers_.front().tier;
    if (tiers_.size() > 1) {
        tier = tierOf(item_, evaluate(item_, {region.price.low, timingAt(lastShare_)}).orderQuantity);
        tier.quantity = unlimited;
    }
    const PolicySpace space(item_, region, tier);
    if (!hasRoom(space)) {
        return std::nullopt;
    }
    const Vector start = space.pointOf({region.price.low, timingAt(lastShare_)});
    if (space.bounds()[stockAxis].width() == 0) {
        return space.policyAt(start);
    }
    const std::optional<LocalOptimum> found = searchLocally(space, start, Precision::Picture);
    if (!found) {
        return std::nullopt;
    }
    lastShare_ = std::max(found->point[stockAxis], 1e-3);
    return space.policyAt(found->point);
}

std::optional<Policy> LocalCompletion::bestInAnyTier(const Region& region) {
    std::optional<Policy> best;
    double bestProfit = -infinity;
    for (TierSearch& each : tiers_) {
        const PolicySpace space(item_, region, each.tier);
        if (!hasRoom(space)) {
            continue;
        }
        const Vector start = each.last ? space.pointOf(*each.last) : space.guess();
        const std::optional<LocalOptimum> found = searchLocally(space, start, Precision::Picture);
        each.last.reset();
        if (!found) {
            continue;
        }
        const Policy policy = space.policyAt(found->point);
        // A search that drifted towards selling nothing would never find its way back.
        if (found->profit > 0 && policy.timing.stockout > 1e-3 * policy.timing.cycle) {
            each.last = policy;
        }
        if (found->profit > bestProfit) {
            bestProfit = found->profit;
            best = policy;
        }
    }
    return best;
}

} // namespace pricelot::detail
