#include "tests/support/items.h"

#include "core/model/wording.h"
#include "core/solver/solve.h"

#include <array>
#include <random>

namespace pricelot::test {

Item example(int number) {
    static constexpr std::array examples{
        Item{120, 1, 10, 0.5, 200, 40, 1.05, 1.5, 0.25}, Item{120, 1, 60, 25, 1600, 35, 1.5, 2, 0.75},
        Item{120, 1, 40, 25, 1000, 55, 1.5, 2, 1.5}, Item{120, 1, 80, 2, 1600, 35, 1.5, 2, 1.75},
        Item{120, 2.8, 10, 0.5, 200, 40, 1.05, 1.5, 2}};
    return examples.at(static_cast<std::size_t>(number - 1));
}

Item twoPeakItem(int which) {
    return which == 0 ? Item{10.958, 0.1142, 0.06761, 1.2262, 391.34, 74.403, 1.3948, 1.3903, 0.4151}
                      : Item{32.674, 2.2988, 0.25028, 13.081, 501.09, 9.4536, 0.066032, 1.7286, 0.078349};
}

Item largeItem() { return {80000, 100, 2000, 2, 90000, 180, 4, 1.3, 9}; }

Uniform seeded(std::uint64_t seed) {
    return [engine = std::mt19937_64(seed)]() mutable { return std::ldexp(static_cast<double>(engine() >> 11), -53); };
}

double logUniform(const Uniform& uniform, double low, double high) { return low * std::pow(high / low, uniform()); }

Item randomItem(const Uniform& uniform) {
    Item item;
    const double choke = logUniform(uniform, 2, 500);
    item.baseDemand = logUniform(uniform, 10, 1e4);
    item.priceSensitivity = item.baseDemand / choke;
    item.patternDemand = item.baseDemand * logUniform(uniform, 1e-3, 1);
    item.patternIndex = logUniform(uniform, 0.1, 30);
    item.orderCost = item.baseDemand * choke * logUniform(uniform, 1e-3, 2);
    item.unitCost = choke * (0.05 + 0.85 * uniform());
    item.holdingCost = choke * logUniform(uniform, 1e-3, 0.3);
    item.holdingExponent = 1 + 2 * uniform();
    item.backorderCost = choke * logUniform(uniform, 1e-3, 1);
    return item;
}

Item randomItemOrLimit(const Uniform& uniform) {
    Item item = randomItem(uniform);
    item.backorderCost = uniform() > 0.85 ? infinity : item.backorderCost;
    item.patternDemand = uniform() > 0.85 ? 0 : item.patternDemand;
    item.holdingExponent = uniform() > 0.85 ? 1 : item.holdingExponent;
    if (uniform() > 0.9) {
        item.fixedPrice = 0.99 * uniform() * item.baseDemand / item.priceSensitivity;
        item.priceSensitivity = uniform() > 0.5 ? 0 : item.priceSensitivity;
    }
    return item;
}

Item withRandomRules(Item item, const Uniform& uniform) {
    const Outcome free = solve(item).best.value_or(Outcome{{item.unitCost, {1, 1, 2}}, item.baseDemand, 0, 0, {}});
    const auto maybe = [&](std::optional<double>& rule, double size, double low, double high) {
        if (uniform() > 0.75) {
            rule = roundToDigits(size * logUniform(uniform, low, high), 2);
        }
    };
    const double cycle = free.policy.timing.cycle;
    if (!item.fixedPrice) {
        maybe(item.minPrice, free.policy.price, 0.7, 1.1);
        maybe(item.maxPrice, free.policy.price, 0.85, 1.3);
        maybe(item.priceStep, free.policy.price, 0.01, 0.1);
    }
    maybe(item.minOrder, free.orderQuantity, 0.3, 3);
    maybe(item.maxOrder, free.orderQuantity, 0.3, 4);
    maybe(item.packSize, free.orderQuantity, 0.1, 1.5);
    maybe(item.minCycle, cycle, 0.3, 2);
    maybe(item.maxCycle, cycle, 0.4, 3);
    maybe(item.shelfLife, cycle, 0.05, 1.5);
    maybe(item.maxWait, cycle, 0.05, 1.5);
    if (item.minCycle && uniform() > 0.7) {
        item.maxCycle = item.minCycle;
    }
    return item;
}

Item extremeItem(const Uniform& uniform) {
    Item item;
    const bool hasRules = uniform() > 0.5;
    for (const ParameterInfo& info : parameters()) {
        if (info.group > ParameterGroup::Costs && (!hasRules || uniform() < 0.8)) {
            continue;
        }
        const double kind = uniform();
        const Interval range = info.domain.finite;
        double value = range.clamp(range.at(std::clamp(1.2 * uniform() - 0.1, 0.0, 1.0), Scale::Logarithmic));
        value = kind > 0.9 && info.domain.allowsZero ? 0 : value;
        value = kind < 0.1 && info.domain.allowsInfinity ? infinity : value;
        setValue(item, info.id, value);
    }
    // Most draws would otherwise end at once, with a cost above any price.
    if (item.priceSensitivity > 0 && uniform() > 0.1) {
        const double cost = std::min(item.unitCost, uniform() * item.baseDemand / item.priceSensitivity);
        item.unitCost = cost < 1e-12 ? 0 : cost;
    }
    return item;
}

} // namespace pricelot::test
