#include "core/solver/detail/ridge/ridge_completion.h"

#include "core/solver/detail/ridge/ladder_search.h"

namespace pricelot::detail {
namespace {

bool limitsOnlyPrice(const Region& region) {
    return std::ranges::all_of(
        measures, [&](Measure measure) { return measure == Measure::Price || region[measure] == unlimited; });
}

} // namespace

RidgeCompletion::RidgeCompletion(const Item& paperForm, const Region& region)
    : item_(paperForm), region_(region), response_(priceResponseOf(paperForm)), chokePrice_(chokePrice(paperForm)),
      limitsOnlyPrice_(limitsOnlyPrice(region)) {}

std::optional<CompletedPolicy> RidgeCompletion::complete(const Choice& choice) {
    if (choice.price && !isWithin(*choice.price, {0, chokePrice_})) {
        return std::nullopt;
    }
    if (!choice.cycle && !choice.stockout) {
        return withBestTiming(choice.price);
    }
    if (choice.cycle != times_.cycle || choice.stockout != times_.stockout) {
        times_ = choice;
        timings_ = choice.cycle ? timingsOfCycle(*choice.cycle, choice.stockout) : timingsOfStockout(*choice.stockout);
    }
    if (timings_.empty()) {
        return std::nullopt;
    }
    if (choice.cycle) {
        return withPrice(timings_.front(), choice.price);
    }
    return withBestWait(choice.price);
}

std::vector<RidgeCompletion::CostedTiming> RidgeCompletion::timingsOfCycle(double cycle,
                                                                           std::optional<double> stockout) const {
    const bool forbidsWaiting = item_.backorderCost == infinity;
    if (!(cycle > 0) || (stockout && (*stockout < 0 || *stockout > cycle || (*stockout < cycle && forbidsWaiting)))) {
        return {};
    }
    if (stockout) {
        return {costed(Timing::of(*stockout, cycle))};
    }
    if (cycle <= region_.age.high + region_.wait.high) {
        return {costed(bestTiming(item_, region_, cycle))};
    }
    return {costed(bestTiming(item_, {.wait = {0, forbidsWaiting ? 0 : infinity}}, cycle))};
}

std::vector<RidgeCompletion::CostedTiming> RidgeCompletion::timingsOfStockout(double stockout) const {
    std::vector<CostedTiming> timings;
    if (stockout > 0) {
        timings.push_back(costed({stockout, 0, stockout}));
    }
    if (stockout < 0 || item_.backorderCost == infinity) {
        return timings;
    }
    // The best wait lies near Eq. 15's, or near the cycle of making to order.
    const double lastUnitHolding = costOfHolding(item_, stockout);
    const double balanced = lastUnitHolding / item_.backorderCost;
    const double toOrder = std::sqrt(item_.orderCost / (item_.backorderCost * meanDemand(item_, 0)));
    const Interval waits{toOrder * toOrder / (toOrder + stockout) / 30, 100 * (balanced + toOrder)};
    constexpr int steps = 39;
    const double ratio = std::pow(waits.high / waits.low, 1.0 / steps);
    timings.reserve(steps + 2);
    double wait = waits.low;
    for (int step = 0; step <= steps; ++step, wait *= ratio) {
        const Timing timing{stockout, wait, stockout + wait};
        timings.push_back({timing, unitCosts(item_, timing, lastUnitHolding)});
    }
    return timings;
}

Pricing RidgeCompletion::pricingFor(const CostedTiming& timing, std::optional<double> price) const {
    if (price) {
        return {*price, response_.at(*price)};
    }
    return withinQuantity(item_, region_, bestPricing(item_, region_, timing.costs.flat.total()), timing.timing.cycle);
}

double RidgeCompletion::profitOf(const CostedTiming& timing, const Pricing& pricing) const {
    return margin(item_, pricing.price, pricing.flat) -
           inventoryCost(item_, pricing.flat, timing.timing.cycle, timing.costs);
}

CompletedPolicy RidgeCompletion::withPrice(const CostedTiming& timing, std::optional<double> price) const {
    const Pricing pricing = pricingFor(timing, price);
    // A map asks for ten thousand of these in each frame, and the profit costs far less than all the figures.
    if (limitsOnlyPrice_) {
        return {{pricing.price, timing.timing}, profitOf(timing, pricing), isWithin(pricing.price, region_.price)};
    }
    const Outcome outcome = outcomeOf(item_, {pricing.price, timing.timing}, pricing.flat, timing.costs);
    return {outcome.policy, outcome.cash.profit, isWithinLimits(region_, outcome)};
}

Interval RidgeCompletion::allowedWaits(double stockout, std::optional<double> price) const {
    const auto sales = [&](double limit) { return meanDemand(item_, price.value_or(limit)); };
    const double shortest = region_.quantity.low > 0 ? region_.quantity.low / sales(region_.price.low) : 0;
    const double longest = region_.quantity.high / sales(region_.price.high);
    return {std::max(0.0, std::max(region_.cycle.low, shortest) - stockout),
            std::min(region_.wait.high, std::min(region_.cycle.high, longest) - stockout)};
}

CompletedPolicy RidgeCompletion::withBestWait(std::optional<double> price) const {
    const std::optional<Pricing> given = price ? std::optional(pricingFor(timings_.front(), price)) : std::nullopt;
    const auto profitAt = [&](const CostedTiming& each) {
        return profitOf(each, given ? *given : pricingFor(each, {}));
    };
    const auto top = std::ranges::max_element(timings_, {}, profitAt);
    const double stockout = top->timing.stockout;
    double wait = top->timing.wait;
    if (top != timings_.begin() && top + 1 != timings_.end() && top[-1].timing.wait > 0) {
        // The top of the parabola through three samples, which are evenly spaced in the wait's logarithm.
        const double before = profitAt(top[-1]);
        const double after = profitAt(top[1]);
        if (const double bend = 2 * profitAt(*top) - before - after; bend > 0) {
            wait *= std::pow(top[1].timing.wait / wait, (after - before) / (2 * bend));
        }
    }
    if (const Interval allowed = allowedWaits(stockout, price);
        allowed.low <= allowed.high && allowed.low < infinity && stockout + allowed.high > 0) {
        wait = allowed.clamp(wait);
    }
    return withPrice(costed({stockout, wait, stockout + wait}), price);
}

std::optional<CompletedPolicy> RidgeCompletion::withBestTiming(std::optional<double> price) const {
    if (price && meanDemand(item_, *price) == 0) {
        return std::nullopt;
    }
    const Region withoutLimits{.price = region_.price, .wait = {0, item_.backorderCost == infinity ? 0 : infinity}};
    for (Region region : {region_, withoutLimits}) {
        if (price) {
            region.price = {*price, *price};
        }
        if (tighten(item_, region, 0) == Feasibility::Infeasible) {
            continue;
        }
        if (const std::optional<Outcome> best = optimise(item_, region, -infinity).outcome) {
            return withPrice(costed(best->policy.timing), best->policy.price);
        }
    }
    return std::nullopt;
}

} // namespace pricelot::detail
