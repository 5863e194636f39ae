#include "core/analysis/detail/regression.h"
#include "core/analysis/fit.h"
#include "core/model/formulas.h"
#include "core/solver/advice.h"

#include <random>

namespace pricelot {
namespace {

constexpr std::size_t resamples = 400;

Demand refit(const DemandFit& fit, std::uint64_t seed) {
    // The generator's output is the same on every platform; that of the standard distributions is not.
    std::mt19937_64 random(seed);
    std::vector<Observation> sample(fit.observations.size());
    std::ranges::generate(sample, [&] { return fit.observations[random() % sample.size()]; });
    const detail::Regression found =
        fit.pattern == PatternFinding::Found ? detail::fitPattern(sample) : detail::fitLine(sample);
    Demand demand = found.demand;
    if (demand.sensitivity < 0) {
        // The nearest demand that the model has is one that ignores the price.
        demand.base -= demand.sensitivity * found.meanPrice;
        demand.sensitivity = 0;
    }
    return demand;
}

Item withDemand(Item item, const Demand& demand) {
    item.baseDemand = demand.base;
    item.priceSensitivity = demand.sensitivity;
    item.patternDemand = demand.pattern;
    item.patternIndex = demand.index;
    return item;
}

std::optional<Interval> middleNinetyPercent(std::vector<double> values) {
    std::erase_if(values, [](double value) { return std::isnan(value); });
    if (values.size() < resamples / 2) {
        return std::nullopt;
    }
    std::ranges::sort(values);
    const std::size_t tail = (values.size() + 1) / 20 - 1;
    return Interval{values[tail], values[values.size() - 1 - tail]};
}

} // namespace

std::optional<Uncertainty> bootstrap(const DemandFit& fit, const Item& item, std::uint64_t seed, Progress& progress) {
    if (!fit.sensitivityError) {
        return std::nullopt;
    }
    const std::optional<Outcome> advised = solve(withDemand(item, fit.demand)).best;
    std::vector<double> prices(resamples, noValue);
    std::vector<double> gains(resamples, noValue);
    parallelFor(resamples, progress, [&](std::size_t i) {
        Item resampled = withDemand(item, refit(fit, seed * resamples + i));
        const Advice advice = advise(resampled);
        prices[i] = valueOf(advice.solution, Result::Price).value_or(noValue);
        if (advice.today && advised) {
            // The gain of the price that was advised, which may be wrong for this resample, and not of its own best.
            resampled.currentPrice = std::min(advised->policy.price, chokePrice(resampled));
            resampled.currentOrderQuantity.reset();
            const std::optional<Comparison> changed = advise(resampled).today;
            gains[i] = changed ? changed->profit - advice.today->profit : noValue;
        }
    });
    const std::optional<Interval> price = middleNinetyPercent(prices);
    return price ? std::optional(Uncertainty{*price, middleNinetyPercent(gains)}) : std::nullopt;
}

} // namespace pricelot
