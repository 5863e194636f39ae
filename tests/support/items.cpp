#include "tests/support/items.h"

#include "core/model/breaks.h"
#include "core/model/wording.h"
#include "core/solver/solve.h"

#include <array>
#include <random>

namespace pricelot::test {

namespace {

double extremeValue(const Uniform& uniform, const Domain& domain) {
    const double kind = uniform();
    const Interval range = domain.finite;
    const double value = range.clamp(range.at(std::clamp(1.2 * uniform() - 0.1, 0.0, 1.0), Scale::Logarithmic));
    if (kind > 0.9 && domain.allowsZero) {
        return 0;
    }
    return kind < 0.1 && domain.allowsInfinity ? infinity : value;
}

void addBreaks(Item& item, const Uniform& uniform, double quantity) {
    double cost = item.unitCost;
    for (const BreakInputs& inputs : breakInputs().first(1 + static_cast<std::size_t>(4 * uniform()))) {
        quantity *= logUniform(uniform, 1.3, 2.5);
        cost *= 1 - logUniform(uniform, 0.003, 0.05);
        setValue(item, inputs.quantity, roundToDigits(quantity, 2));
        setValue(item, inputs.cost, roundToDigits(cost, 4));
    }
    item.breakType = uniform() > 0.65 ? BreakType::Incremental : BreakType::AllUnits;
}

} // namespace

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

Item randomGoods(const Uniform& uniform, Freedom freedom) {
    Item item;
    item.unitCost = logUniform(uniform, 1, 120);
    const double price = item.currentPrice.emplace(item.unitCost * (1.3 + 1.5 * uniform()));
    const double sales = item.currentDemand.emplace(logUniform(uniform, 10, 5000));
    const double holding = item.unitCost * logUniform(uniform, 0.003, 0.05);
    const double cycle = logUniform(uniform, 0.2, 6);
    item.orderCost = holding * sales * cycle * cycle / 2;
    if (uniform() > 0.5) {
        item.holdingRate = holding / item.unitCost;
    }
    if (!item.holdingRate || uniform() > 0.7) {
        item.holdingCost = holding;
        item.holdingExponent = uniform() > 0.5 ? 1 : 1 + 1.3 * uniform();
    }
    if (uniform() > 0.55) {
        item.patternDemand = sales * logUniform(uniform, 0.02, 0.6);
        item.patternIndex = logUniform(uniform, 0.15, 10);
    }
    if (freedom != Freedom::PriceGiven) {
        item.elasticity = 1.3 + 2.7 * uniform();
        item.demandCurve = static_cast<DemandCurve>(3 * uniform());
        if (item.patternDemand > 0 || uniform() > 0.5) {
            item.maxPriceChange = 0.1 + 0.5 * uniform();
        }
    }
    if (freedom == Freedom::All || (freedom == Freedom::PriceGiven && uniform() > 0.5)) {
        item.backorderCost = holding * logUniform(uniform, 0.1, 30);
        if (uniform() > 0.6) {
            item.lostShare = std::min(1.0, logUniform(uniform, 0.02, 1.5));
            item.lostSaleCost = uniform() > 0.5 ? 0 : 0.05 * price;
        }
    }
    if (uniform() > 0.55) {
        addBreaks(item, uniform, sales * cycle * logUniform(uniform, 0.3, 1.5));
    }
    if (uniform() > 0.5 || (!item.lostShare && !item.breakQuantity1)) {
        item.spoilageRate = logUniform(uniform, 0.002, 0.3) / cycle;
        item.disposalCost = uniform() > 0.5 ? 0 : 0.1 * item.unitCost;
    }
    return item;
}

Item randomRuledGoods(const Uniform& uniform) {
    Item item = randomGoods(uniform, static_cast<Freedom>(3 * uniform()));
    const double kind = uniform();
    if (kind > 0.6) {
        const std::optional<double> quantity = valueOf(solve(item), Result::OrderQuantity);
        item.packSize = roundToDigits(quantity.value_or(100) * logUniform(uniform, 0.002, 0.5), 1);
        item.priceStep = std::pow(10.0, std::floor(std::log10(*item.currentPrice * logUniform(uniform, 0.003, 0.2))));
        item.priceEnding = uniform() > 0.5 ? 0 : 0.9 * *item.priceStep;
    } else if (kind > 0.2) {
        item = withRandomRules(item, uniform);
    }
    if (uniform() > 0.8) {
        item.fillRate = 1 - logUniform(uniform, 0.005, 0.4);
    }
    return item;
}

Item withRandomDemand(Item item, const Uniform& uniform) {
    item.patternDemand = 0;
    const double cycle = valueOf(solve(item), Result::CycleTime).value_or(1);
    item.demandSd = item.currentDemand.value() * logUniform(uniform, 0.1, 0.6);
    item.leadTime = logUniform(uniform, 0.3, 3);
    if (uniform() > 0.6) {
        item.leadTimeSd = *item.leadTime * logUniform(uniform, 0.05, 0.3);
    }
    const double target = uniform();
    if (target > 0.75) {
        item.serviceLevel = 1 - logUniform(uniform, 0.005, 0.3);
    } else if (target > 0.5) {
        item.fillRate = 1 - logUniform(uniform, 0.002, 0.1);
    }
    if (uniform() > 0.85 && !item.packSize) {
        item.minCycle = item.maxCycle = roundToDigits(cycle, 1);
    }
    return item;
}

Item extremeGoods(const Uniform& uniform) {
    Item item = extremeItem(uniform);
    for (const ParameterInfo& info : parameters()) {
        if (isAfterFirstFormat(info.id) && info.partOf != Parameter::BreakQuantity1 && uniform() > 0.6) {
            setValue(item, info.id, extremeValue(uniform, info.domain));
        }
    }
    item.currentPrice = item.unitCost * logUniform(uniform, 0.5, 100);
    if (item.currentDemand) {
        item.baseDemand = item.priceSensitivity = 0;
        item.patternDemand = std::min(item.patternDemand, *item.currentDemand * uniform());
        item.demandCurve = static_cast<DemandCurve>(3 * uniform());
    }
    if (item.demandSd || item.leadTimeSd || item.productionRate) {
        item.patternIndex = 1;
    }
    if (item.breakQuantity1) {
        addBreaks(item, uniform, *item.breakQuantity1);
    }
    if (item.spoilageRate || item.lostShare) {
        item.productionRate.reset();
    }
    if (item.defectRefund > lowestUnitCost(item)) {
        item.defectRefund.reset();
    }
    if (!item.advertisingHalfSpend) {
        item.advertisingLift.reset();
    }
    if (!item.warehouseOrderCost || !item.warehouseHoldingCost) {
        item.warehouseOrderCost = item.warehouseHoldingCost = std::nullopt;
    }
    return item;
}

Item extremeItem(const Uniform& uniform) {
    Item item;
    const bool hasRules = uniform() > 0.5;
    for (const ParameterInfo& info : parameters()) {
        if (isAfterFirstFormat(info.id) || (info.group > ParameterGroup::Costs && (!hasRules || uniform() < 0.8))) {
            continue;
        }
        setValue(item, info.id, extremeValue(uniform, info.domain));
    }
    // Most draws would otherwise end at once, with a cost above any price.
    if (item.priceSensitivity > 0 && uniform() > 0.1) {
        const double cost = std::min(item.unitCost, uniform() * item.baseDemand / item.priceSensitivity);
        item.unitCost = cost < 1e-12 ? 0 : cost;
    }
    return item;
}

} // namespace pricelot::test
