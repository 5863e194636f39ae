#include "core/demand/curve_fit.h"
#include "core/demand/detail/curve_regression.h"
#include "core/demand/detail/regression.h"
#include "core/demand/fit.h"
#include "core/model/demand_scale.h"
#include "core/model/formulas.h"
#include "core/solver/advice.h"

#include <random>

namespace pricelot {
namespace {

constexpr std::size_t resamples = 400;

template <typename Value> std::vector<Value> resampleOf(const std::vector<Value>& values, std::uint64_t seed) {
    // The generator's output is the same on every platform; that of the standard distributions is not.
    std::mt19937_64 random(seed);
    std::vector<Value> sample(values.size());
    std::ranges::generate(sample, [&] { return values[random() % sample.size()]; });
    return sample;
}

Demand refit(const DemandFit& fit, std::uint64_t seed) {
    const std::vector<Observation> sample = resampleOf(fit.observations, seed);
    const detail::Regression found =
        fit.pattern == PatternFinding::Found ? detail::fitPattern(sample) : detail::fitLine(sample);
    Demand demand = found.demand;
    if (demand.sensitivity < 0) {
        // The nearest demand that the model has is one that ignores the price.
        demand.base = Demand{demand.base, demand.sensitivity}.meanAt(found.meanPrice);
        demand.sensitivity = 0;
    }
    return demand;
}

CurveFit refit(CurveFit fit, detail::CurveData data, std::uint64_t seed) {
    data.points = resampleOf(data.points, seed);
    const detail::CurveRegression regression(data, {fit.curve, fit.controls});
    const detail::Estimate estimate = regression.estimate(data.points.size(), 1e-3);
    const double flat = estimate.isFinite ? regression.demandToday(estimate) : noValue;
    fit.demand = flat + fit.patternDemand;
    // The nearest demand that the model has is one that all but ignores the price.
    fit.elasticity = std::max(estimate.slopes[0] / (isLogCurve(fit.curve) ? 1 : flat), 1e-6);
    return fit;
}

Item withLine(Item item, const Demand& demand) {
    item.baseDemand = demand.base;
    item.priceSensitivity = demand.sensitivity;
    item.patternDemand = demand.pattern;
    item.patternIndex = demand.index;
    return item;
}

/// The same demand, had today's price been another.
Item withTodaysPrice(Item item, double price) {
    if (usesTodaysSales(item)) {
        const PriceResponse response = priceResponseOf(item);
        item.currentDemand = response.at(price) + item.patternDemand;
        item.elasticity = elasticityAt(response, price);
    }
    item.currentPrice = price;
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

/// `resample` gives the item with the demand of the numbered resample.
std::optional<Uncertainty> uncertaintyOf(const Item& fitted, const std::function<Item(std::size_t)>& resample,
                                         Progress& progress) {
    const std::optional<Outcome> advised = solve(fitted).best;
    std::vector<double> prices(resamples, noValue);
    std::vector<double> gains(resamples, noValue);
    parallelFor(resamples, progress, [&](std::size_t i) {
        const Item resampled = resample(i);
        const Advice advice = advise(resampled);
        prices[i] = valueOf(advice.solution, Result::Price).value_or(noValue);
        if (advice.today && advised) {
            // The gain of the price that was advised, which may be wrong for this resample, and not of its own best.
            Item changed = withTodaysPrice(resampled, std::min(advised->policy.price, chokePrice(resampled)));
            changed.currentOrderQuantity.reset();
            const std::optional<Comparison> then = advise(changed).today;
            gains[i] = then ? then->profit - advice.today->profit : noValue;
        }
    });
    const std::optional<Interval> price = middleNinetyPercent(prices);
    if (price) {
        return Uncertainty{*price, middleNinetyPercent(gains)};
    }
    return std::nullopt;
}

} // namespace

std::optional<Uncertainty> bootstrap(const DemandFit& fit, const Item& item, std::uint64_t seed, Progress& progress) {
    if (!fit.sensitivityError) {
        return std::nullopt;
    }
    return uncertaintyOf(
        withLine(item, fit.demand), [&](std::size_t i) { return withLine(item, refit(fit, seed * resamples + i)); },
        progress);
}

std::optional<Uncertainty> bootstrap(const SalesHistory& history, const CurveFit& fit, const Item& item,
                                     std::uint64_t seed, Progress& progress) {
    if (!fit.elasticityError) {
        return std::nullopt;
    }
    const detail::CurveData data =
        detail::curveDataOf(history, {.pattern = fit.patternDemand, .index = fit.patternIndex});
    const double periods = item.currentDemand.value_or(*fit.demand) / *fit.demand;
    const auto itemWith = [&](CurveFit found) {
        *found.demand *= periods;
        found.patternDemand *= periods;
        return withDemand(item, found);
    };
    return uncertaintyOf(
        itemWith(fit), [&](std::size_t i) { return itemWith(refit(fit, data, seed * resamples + i)); }, progress);
}

} // namespace pricelot
