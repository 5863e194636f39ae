#include "core/analysis/what_if.h"

#include "core/solver/detail/region.h"
#include "core/solver/solve.h"

#include <array>

namespace pricelot {

Shortfall shortfallOf(const Item& item, const Outcome& outcome, const Outcome& best) {
    const CashFlow& mine = outcome.cash;
    const CashFlow& ideal = best.cash;
    const std::array worsening{(ideal.revenue - ideal.purchasing) - (mine.revenue - mine.purchasing),
                               mine.ordering - ideal.ordering, mine.holding - ideal.holding,
                               mine.waiting - ideal.waiting};
    const auto* worst = std::ranges::max_element(worsening);
    return {ideal.profit - mine.profit, static_cast<ProfitPart>(worst - worsening.begin()), *worst,
            brokenRules(item, outcome)};
}

std::vector<Parameter> brokenRules(const Item& item, const Outcome& outcome) {
    const auto exceeds = [](double value, double limit) { return value > limit * (1 + 1e-9); };
    const auto differs = [&](double a, double b) { return exceeds(a, b) || exceeds(b, a); };
    const detail::Region region = detail::regionOf(item);
    const double price = outcome.policy.price;
    const double quantity = outcome.orderQuantity;
    const Timing& timing = outcome.policy.timing;
    std::vector<Parameter> broken;
    const auto check = [&](Parameter rule, bool isBroken) {
        if (isBroken) {
            broken.push_back(rule);
        }
    };
    check(Parameter::UnitCost, !item.fixedPrice && exceeds(item.unitCost, price));
    check(Parameter::FixedPrice, differs(price, item.fixedPrice.value_or(price)));
    check(Parameter::MinPrice, exceeds(item.minPrice.value_or(0), price));
    check(Parameter::MaxPrice, exceeds(price, item.maxPrice.value_or(infinity)));
    check(item.priceStep ? Parameter::PriceStep : Parameter::PriceEnding,
          region.prices && differs(price, region.prices->nearest(price)));
    check(Parameter::MinOrder, exceeds(item.minOrder.value_or(0), quantity));
    check(Parameter::MaxOrder, exceeds(quantity, item.maxOrder.value_or(infinity)));
    check(Parameter::PackSize, region.packs && differs(quantity, region.packs->nearest(quantity)));
    check(Parameter::MinCycle, exceeds(item.minCycle.value_or(0), timing.cycle));
    check(Parameter::MaxCycle, exceeds(timing.cycle, item.maxCycle.value_or(infinity)));
    check(Parameter::ShelfLife, exceeds(timing.stockout, item.shelfLife.value_or(infinity)));
    check(Parameter::MaxWait, exceeds(timing.wait, item.maxWait.value_or(infinity)));
    return broken;
}

std::optional<double> valueOfBackorders(const Item& item) {
    const std::optional<double> allowed = valueOf(solve(item), Result::Profit);
    const std::optional<double> forbidden =
        valueOf(solve(with(item, Parameter::BackorderCost, infinity)), Result::Profit);
    return allowed && forbidden ? std::optional(std::max(0.0, *allowed - *forbidden)) : std::nullopt;
}

} // namespace pricelot
