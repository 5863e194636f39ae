#include "core/analysis/detail/policy_finder.h"

#include "core/model/formulas.h"
#include "core/solver/solve.h"

namespace pricelot::detail {
namespace {

bool isWithin(double value, Interval limits) {
    constexpr double rounding = 1e-9;
    return value >= limits.low * (1 - rounding) && value <= limits.high * (1 + rounding);
}

} // namespace

PolicyFinder::PolicyFinder(const Item& item) : item_(item), region_(regionOf(item)), chokePrice_(chokePrice(item)) {
    region_.prices.reset();
    region_.packs.reset();
}

std::optional<Schedule> PolicyFinder::schedule(double cycle, std::optional<double> stockout) const {
    if (!(cycle > 0)) {
        return std::nullopt;
    }
    if (!stockout) {
        const bool fitsLimits = cycle <= region_.longestStockout + region_.longestWait;
        const Region unlimited{{}, {}, {}, infinity, item_.backorderCost == infinity ? 0 : infinity, {}, {}};
        return scheduleOf(bestTiming(item_, fitsLimits ? region_ : unlimited, cycle));
    }
    if (*stockout < 0 || *stockout > cycle || (*stockout < cycle && item_.backorderCost == infinity)) {
        return std::nullopt;
    }
    return scheduleOf(Timing::of(*stockout, cycle));
}

Pricing PolicyFinder::pricingFor(const Schedule& schedule, std::optional<double> price) const {
    if (price) {
        return {*price, std::max(0.0, item_.baseDemand - item_.priceSensitivity * *price)};
    }
    return withinQuantity(item_, region_, bestPricing(item_, region_, schedule.costs.flat.total()),
                          schedule.timing.cycle);
}

std::optional<Spot> PolicyFinder::spot(const Schedule& schedule, std::optional<double> price) const {
    if (price && !isWithin(*price, {0, chokePrice_})) {
        return std::nullopt;
    }
    const Timing& timing = schedule.timing;
    const Pricing pricing = pricingFor(schedule, price);
    const double sales = std::max(0.0, item_.baseDemand - item_.priceSensitivity * pricing.price) + item_.patternDemand;
    return Spot{.policy = {pricing.price, timing},
                .profit = margin(item_, pricing.price, pricing.flat) -
                          inventoryCost(item_, pricing.flat, timing.cycle, schedule.costs),
                .isAllowed = isWithin(pricing.price, region_.price) && isWithin(timing.cycle, region_.cycle) &&
                             isWithin(sales * timing.cycle, region_.quantity) &&
                             isWithin(timing.stockout, {0, region_.longestStockout}) &&
                             isWithin(timing.wait, {0, region_.longestWait})};
}

WaitScan PolicyFinder::scanWaits(double stockout) const {
    WaitScan scan;
    if (stockout > 0) {
        scan.push_back(scheduleOf({stockout, 0, stockout}));
    }
    if (stockout < 0 || item_.backorderCost == infinity) {
        return scan;
    }
    // The best wait lies near Eq. 15's, or near the cycle of making to order.
    const double balanced = costOfHolding(item_, stockout) / item_.backorderCost;
    const double toOrder =
        std::sqrt(item_.orderCost / (item_.backorderCost * (item_.baseDemand + item_.patternDemand)));
    const Interval waits{toOrder * toOrder / (toOrder + stockout) / 30, 100 * (balanced + toOrder)};
    for (const double wait : Axis{waits, Scale::Logarithmic, 40}.values()) {
        scan.push_back(scheduleOf({stockout, wait, stockout + wait}));
    }
    return scan;
}

Interval PolicyFinder::allowedWaits(double stockout, std::optional<double> price) const {
    const auto sales = [&](double limit) { return salesAt(item_, price.value_or(limit)); };
    const double shortest = region_.quantity.low > 0 ? region_.quantity.low / sales(region_.price.low) : 0;
    const double longest = region_.quantity.high / sales(region_.price.high);
    return {std::max(0.0, std::max(region_.cycle.low, shortest) - stockout),
            std::min(region_.longestWait, std::min(region_.cycle.high, longest) - stockout)};
}

std::optional<Spot> PolicyFinder::spot(const WaitScan& scan, std::optional<double> price) const {
    if (scan.empty() || !spot(scan.front(), price)) {
        return std::nullopt;
    }
    const auto profitOf = [&](const Schedule& schedule) {
        const Pricing pricing = pricingFor(schedule, price);
        return margin(item_, pricing.price, pricing.flat) -
               inventoryCost(item_, pricing.flat, schedule.timing.cycle, schedule.costs);
    };
    const auto top = std::ranges::max_element(scan, {}, profitOf);
    const double stockout = top->timing.stockout;
    double wait = top->timing.wait;
    if (top != scan.begin() && top + 1 != scan.end() && top[-1].timing.wait > 0) {
        // The top of the parabola through three samples, which are evenly spaced in the wait's logarithm.
        const double before = profitOf(top[-1]);
        const double after = profitOf(top[1]);
        const double bend = 2 * profitOf(*top) - before - after;
        wait *= bend > 0 ? std::pow(top[1].timing.wait / wait, (after - before) / (2 * bend)) : 1;
    }
    if (const Interval allowed = allowedWaits(stockout, price);
        allowed.low <= allowed.high && allowed.low < infinity && stockout + allowed.high > 0) {
        wait = allowed.clamp(wait);
    }
    return spot(scheduleOf({stockout, wait, stockout + wait}), price);
}

std::optional<Spot> PolicyFinder::spot(const Choice& choice) const {
    if (choice.cycle) {
        const std::optional<Schedule> found = schedule(*choice.cycle, choice.stockout);
        return found ? spot(*found, choice.price) : std::nullopt;
    }
    if (choice.stockout) {
        return spot(scanWaits(*choice.stockout), choice.price);
    }
    Item limited = item_;
    limited.priceStep = limited.priceEnding = limited.packSize = std::nullopt;
    if (choice.price) {
        limited.fixedPrice = choice.price;
    }
    Solution solution = solve(limited);
    if (!solution.best && choice.price) {
        solution = solve(with(withoutRules(item_), Parameter::FixedPrice, choice.price));
    }
    return solution.best ? spot(scheduleOf(solution.best->policy.timing), solution.best->policy.price) : std::nullopt;
}

} // namespace pricelot::detail
