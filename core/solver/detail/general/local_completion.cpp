#include "core/solver/detail/general/local_completion.h"

#include "core/model/detail/domains.h"
#include "core/model/formulas.h"
#include "core/solver/detail/general/local_search.h"

namespace pricelot::detail {
namespace {

/// The region with the chosen decisions held, whether or not its limits allow them.
Region holding(const Item& item, Region region, const Choice& choice) {
    if (choice.price) {
        region.price = {*choice.price, *choice.price};
    }
    if (choice.stockout) {
        region.age = unlimited;
        region.stockout = {*choice.stockout, *choice.stockout};
        region.limit(Measure::Cycle, {isRandom(item) ? 0 : *choice.stockout,
                                      *choice.stockout + region.wait.high / idleShares(item).low});
    }
    if (choice.cycle) {
        region.cycle = {*choice.cycle, *choice.cycle};
    }
    return region;
}

bool hasRoom(const PolicySpace& space) {
    return space.region().quantity.width() >= 0 && space.region().cycle.high > 0 && space.region().cycle.width() >= 0 &&
           std::ranges::all_of(space.bounds(), [](Interval side) { return side.width() >= 0; });
}

} // namespace

LocalCompletion::LocalCompletion(const Item& item, const Region& region) : item_(item), region_(region) {
    for (const Tier& tier : tiersOf(item)) {
        for (const Stocking stocking : stockingsOf(item, {})) {
            searches_.push_back({tier, stocking});
        }
    }
}

std::optional<CompletedPolicy> LocalCompletion::complete(const Choice& choice) {
    if ((choice.price && !isWithin(*choice.price, {0, chokePrice(item_)})) || choice.stockout.value_or(0) < 0) {
        return std::nullopt;
    }
    const Region withoutLimits{.price = region_.price, .wait = {0, allowsShortage(item_) ? infinity : 0}};
    for (const Region& limits : {region_, withoutLimits}) {
        const Region region = holding(item_, limits, choice);
        const bool isOrderSettled = choice.price && choice.cycle && !hasAdvertising(item_);
        const std::optional<Policy> policy = isOrderSettled ? bestStockout(region) : bestInAnyTier(region);
        if (policy) {
            const Outcome outcome = evaluate(item_, *policy);
            return CompletedPolicy{*policy, outcome.cash.profit, isWithinLimits(region_, outcome)};
        }
    }
    return std::nullopt;
}

std::optional<Policy> LocalCompletion::bestStockout(const Region& region) {
    std::optional<Policy> best;
    double bestProfit = -infinity;
    for (const Stocking stocking : stockingsOf(item_, region)) {
        PolicySpace space(item_, region, {unlimited, item_.unitCost}, stocking);
        if (!hasRoom(space)) {
            continue;
        }
        const Box bounds = space.bounds();
        double& lastStock = lastStock_.at(static_cast<std::size_t>(stocking));
        const Vector start{bounds[priceAxis].low, bounds[cycleAxis].low, bounds[stockAxis].clamp(lastStock)};
        if (bounds[stockAxis].width() == 0 && !isRandom(item_)) {
            return space.policyAt(start);
        }
        if (hasBreaks(item_)) {
            Tier tier = tierOf(item_, evaluate(item_, space.policyAt(start)).orderQuantity);
            tier.quantity = unlimited;
            space = PolicySpace(item_, region, tier, stocking);
        }
        if (const std::optional<LocalOptimum> found = searchLocally(space, start, Precision::Picture)) {
            lastStock = std::max(found->point[stockAxis], 1e-3);
            if (found->profit > bestProfit) {
                bestProfit = found->profit;
                best = space.policyAt(found->point);
            }
        }
    }
    return best;
}

std::optional<Policy> LocalCompletion::bestInAnyTier(const Region& region) {
    std::optional<Policy> best;
    double bestProfit = -infinity;
    for (Search& each : searches_) {
        const PolicySpace space(item_, region, each.tier, each.stocking);
        if (!hasRoom(space) || std::ranges::count(stockingsOf(item_, region), each.stocking) == 0) {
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
