#include "core/demand/detail/regression.h"

#include "core/model/demand.h"
#include "core/model/parameters.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/tools/minima.hpp>

#include <map>

namespace pricelot::detail {
namespace {

Point meanOf(std::span<const Observation> observations) {
    // Summing differences keeps the mean of equal values exact.
    const Point first{observations.front().price, observations.front().units};
    Point sum;
    for (const Observation& each : observations) {
        sum = {sum.x + (each.price - first.x), sum.y + (each.units - first.y)};
    }
    const auto count = static_cast<double>(observations.size());
    return {first.x + sum.x / count, first.y + sum.y / count};
}

/// Observations at the same place in cycles of the same length share one pattern weight.
struct Slot {
    Observation place;
    double count = 0;
    double price = 0; ///< Sums of differences from the overall means.
    double units = 0;
};

std::vector<Slot> slotsOf(std::span<const Observation> observations, Point mean) {
    std::map<double, std::map<double, Slot>> byCycleAndStart;
    for (const Observation& each : observations) {
        Slot& slot = byCycleAndStart[each.cycle][each.start];
        slot = {each, slot.count + 1, slot.price + each.price - mean.x, slot.units + each.units - mean.y};
    }
    std::vector<Slot> slots;
    for (const auto& [cycle, byStart] : byCycleAndStart) {
        for (const auto& [start, slot] : byStart) {
            slots.push_back(slot);
        }
    }
    return slots;
}

} // namespace

double patternWeight(const Observation& observation, double index) {
    const double cycle = observation.cycle;
    return cycle *
           (patternShareBy(index, (observation.start + 1) / cycle) - patternShareBy(index, observation.start / cycle));
}

std::vector<Observation> placesInCycles(const std::vector<SalesPeriod>& periods) {
    std::vector<std::size_t> starts;
    std::vector<double> lengths;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        if (periods[i].isDelivery) {
            if (!starts.empty()) {
                lengths.push_back(static_cast<double>(periods[i].period - periods[starts.back()].period));
            }
            starts.push_back(i);
        }
    }
    std::vector<Observation> places(periods.size());
    if (lengths.size() < 2) {
        return places;
    }
    std::vector<double> sorted = lengths;
    std::ranges::sort(sorted);
    const double usualLength = sorted[sorted.size() / 2];
    for (std::size_t cycle = 0; cycle < lengths.size(); ++cycle) {
        const std::size_t first = starts[cycle];
        const std::size_t end = starts[cycle + 1];
        // A gap in a long cycle may hide a delivery.
        if (static_cast<double>(end - first) < lengths[cycle] && lengths[cycle] > 1.5 * usualLength) {
            continue;
        }
        for (std::size_t i = first; i < end; ++i) {
            if (const SalesPeriod& each = periods[i]; each.showsDemand()) {
                places[i] = {each.price, each.units, static_cast<double>(each.period - periods[first].period),
                             lengths[cycle]};
            }
        }
    }
    return places;
}

double criticalT(double freedom, double tails) {
    return quantile(complement(boost::math::students_t(freedom), tails / 2));
}

bool isSignificant(double slope, double error, double freedom) { return slope > criticalT(freedom, 0.05) * error; }

Regression fitLine(std::span<const Observation> observations) {
    const Point mean = meanOf(observations);
    Regression line{.demand = {}, .meanPrice = mean.x};
    double together = 0;
    for (const Observation& each : observations) {
        line.priceSpread += (each.price - mean.x) * (each.price - mean.x);
        line.total += (each.units - mean.y) * (each.units - mean.y);
        together += (each.price - mean.x) * (each.units - mean.y);
    }
    const double sensitivity = line.priceSpread > 0 ? -together / line.priceSpread : 0;
    line.demand = {mean.y + sensitivity * mean.x, sensitivity};
    line.unexplained = std::max(0.0, line.total + sensitivity * together);
    return line;
}

Regression fitPattern(std::span<const Observation> observations) {
    const Point mean = meanOf(observations);
    const Regression line = fitLine(observations);
    const std::vector<Slot> slots = slotsOf(observations, mean);
    const auto count = static_cast<double>(observations.size());
    // For a given n the model is linear, in the price and the pattern weight.
    const auto fitAt = [&](double index) {
        Eigen::Matrix2d moments{{line.priceSpread, 0}, {0, 0}};
        Eigen::Vector2d withUnits{-line.demand.sensitivity * line.priceSpread, 0};
        double meanSwing = 0;
        for (const Slot& slot : slots) {
            const double swing = patternWeight(slot.place, index) - 1;
            meanSwing += slot.count * swing / count;
            moments(1, 0) += slot.price * swing;
            moments(1, 1) += slot.count * swing * swing;
            withUnits(1) += slot.units * swing;
        }
        moments(0, 1) = moments(1, 0);
        moments(1, 1) -= count * meanSwing * meanSwing;
        const Eigen::Vector2d slopes = moments.ldlt().solve(withUnits);
        if (!(slopes(1) > 0 && moments(1, 1) > 1e-12 * count)) {
            return line;
        }
        return Regression{
            .demand = {mean.y - slopes(0) * mean.x - slopes(1) * (1 + meanSwing), -slopes(0), slopes(1), index},
            .unexplained = std::max(0.0, line.total - slopes.dot(withUnits)),
            .total = line.total,
            .meanPrice = mean.x,
            .priceSpread = moments.determinant() / moments(1, 1)};
    };
    // Near n = 1 a huge γ and a negative α can mimic a faint pattern, but the model has no such demand.
    const auto misfit = [&](double index) {
        const Regression fit = fitAt(index);
        return fit.demand.base < 0 ? line.unexplained : fit.unexplained;
    };
    const Axis indices{describe(Parameter::PatternIndex).domain.finite, Scale::Logarithmic, 48};
    const std::vector<double> coarse = indices.values();
    const auto best = static_cast<double>(std::ranges::min_element(coarse, {}, misfit) - coarse.begin());
    const auto indexAt = [&](double place) { return indices.range.clamp(indices.at(place)); };
    const double place =
        boost::math::tools::brent_find_minima([&](double at) { return misfit(indexAt(at)); }, best - 1, best + 1, 26)
            .first;
    const Regression found = fitAt(indexAt(misfit(indexAt(place)) <= misfit(indexAt(best)) ? place : best));
    return found.demand.base < 0 ? line : found;
}

} // namespace pricelot::detail

double pricelot::Demand::swingAt(const Observation& observation) const {
    if (observation.cycle > 0) {
        return pattern * (detail::patternWeight(observation, index) - 1);
    }
    return 0;
}
