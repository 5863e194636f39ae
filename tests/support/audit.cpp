#include "tests/support/audit.h"

#include "core/model/formulas.h"
#include "core/model/rules.h"
#include "core/model/uncertainty.h"

#include <array>

namespace pricelot::test {
namespace {

/// From far away to very near, and on the item's ladders.
Outcome policyNear(const Item& item, const Plan& centre, const Uniform& uniform) {
    const double spread = 1 + logUniform(uniform, 1e-4, 30);
    const auto around = [&](double value) { return value * logUniform(uniform, 1 / spread, spread); };
    Policy policy{priceRange(item).clamp(around(centre.price)), {}};
    if (const std::optional<Ladder> steps = priceLadder(item)) {
        policy.price = steps->nearest(policy.price);
    }
    const double halfSpend = item.advertisingHalfSpend.value_or(0);
    policy.advertising = std::max(0.0, around(centre.advertising + halfSpend) - halfSpend);
    if (uniform() > 0.5) {
        policy.deliveries = std::max(1.0, std::round(around(centre.deliveries + 2 * uniform() - 1)));
    }
    const Interval shares{allowsShortage(item) ? 0.0 : 1.0, isRandom(item) ? infinity : 1};
    const double share = shares.clamp(around(centre.stockout / centre.cycle));
    const auto outcomeAt = [&](double cycle) {
        policy.timing = Timing::of(share * cycle, cycle);
        return evaluate(item, policy);
    };
    Outcome outcome = outcomeAt(isScheduled(item) ? *item.minCycle : around(centre.cycle));
    if (item.packSize && outcome.orderQuantity > 0) {
        const double packs = std::max(1.0, std::round(outcome.orderQuantity / *item.packSize)) * *item.packSize;
        for (int round = 0; round < 12; ++round) {
            outcome = outcomeAt(outcome.policy.timing.cycle * packs / outcome.orderQuantity);
        }
    }
    return outcome;
}

} // namespace

Plan planIn(const Outcome& outcome) {
    const Policy& policy = outcome.policy;
    return {policy.price, policy.timing.stockout, policy.timing.cycle, policy.advertising,
            policy.deliveries.value_or(1)};
}

std::string nameOf(Finding finding) {
    constexpr std::array names{"sound",        "at_work_limit",   "breaks_a_rule",
                               "wrong_profit", "bound_is_beaten", "no_answer"};
    return names.at(static_cast<std::size_t>(finding));
}

Finding audit(const Item& item, const Solution& solution, const Uniform& uniform) {
    if (solution.status == Status::Invalid) {
        return Finding::NoAnswer;
    }
    const bool isUnproved = solution.status == Status::DoNotStock && solution.profitBound > 0;
    Finding finding = isUnproved ? Finding::WorkLimit : Finding::Sound;
    Plan centre{item.currentPrice.value(), 1, 1};
    if (solution.best) {
        centre = planIn(*solution.best);
        const Valuation value = valueByQuadrature(item, centre);
        if (!obeysAllRules(item, centre, value, 1e-9)) {
            return Finding::BreaksRule;
        }
        if (!(std::abs(solution.best->cash.profit - value.profit) <= 1e-8 * value.scale())) {
            return Finding::WrongProfit;
        }
        if (!(solution.profitBound - value.profit <= 1e-6 * value.scale())) {
            finding = Finding::WorkLimit;
        }
    }
    for (int i = 0; i < 300; ++i) {
        const Outcome tried = policyNear(item, centre, uniform);
        // `brokenRules` forgives rounding, which is worth much near the least that can be emitted, or a full fill rate.
        // Selling nothing does not show that the rules can be obeyed.
        const bool isAllowed =
            tried.policy.price <= chokePrice(item) && !std::isnan(tried.cash.profit) &&
            brokenRules(item, tried).empty() && tried.emissions <= item.maxEmissions.value_or(infinity) &&
            tried.fillRate >= item.fillRate.value_or(0) && (tried.demand > 0 || isAnswered(solution.status));
        if (isAllowed &&
            (!isAnswered(solution.status) || tried.cash.profit > solution.profitBound + 1e-9 * tried.cash.revenue)) {
            return Finding::Beaten;
        }
    }
    return finding;
}

} // namespace pricelot::test
