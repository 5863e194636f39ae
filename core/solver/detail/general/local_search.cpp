#include "core/solver/detail/general/local_search.h"

#include <utility>

namespace pricelot::detail {
namespace {

constexpr int mostNewtonSteps = 40;

/// How far one step may go, in the space's units: about a factor of 4 in each.
constexpr Box longestStep{{{-0.75, 3}, {-1.4, 1.4}, {-0.75, 3}, {-1.4, 1.4}}};

Vector withoutHeld(Vector units, const Box& bounds) {
    for (std::size_t i = 0; i < dimensions; ++i) {
        if (bounds[i].width() == 0) {
            units[i] = 0;
        }
    }
    return units;
}

Box allowedSteps(const Vector& point, const Vector& units, const Box& bounds, double trust) {
    Box steps{};
    for (std::size_t i = 0; i < dimensions; ++i) {
        if (units[i] > 0) {
            steps[i] = {std::max(trust * longestStep[i].low, (bounds[i].low - point[i]) / units[i]),
                        std::min(trust * longestStep[i].high, (bounds[i].high - point[i]) / units[i])};
        }
    }
    return steps;
}

/// A coordinate that presses on its bound will not move. Its cross terms could only make the others seem not concave,
/// and the cure for that slows Newton's method.
void decoupleHeldCoordinates(Quadratic& lagrangian, const Box& steps) {
    for (std::size_t i = 0; i < dimensions; ++i) {
        const double room = lagrangian.gradient[i] > 0 ? steps[i].high : steps[i].low;
        for (std::size_t j = 0; j < dimensions && room == 0; ++j) {
            if (j != i) {
                lagrangian.hessian[i][j] = lagrangian.hessian[j][i] = 0;
            }
        }
    }
}

/// A step that ends on a bound ends on it exactly.
Vector moved(Vector point, const Vector& step, const Vector& units, const Box& bounds) {
    for (std::size_t i = 0; i < dimensions; ++i) {
        const double start = point[i];
        point[i] = bounds[i].clamp(start + step[i] * units[i]);
        for (const double end : {bounds[i].low, bounds[i].high}) {
            if (units[i] > 0 && step[i] == (end - start) / units[i]) {
                point[i] = end;
            }
        }
    }
    return point;
}

/// How far the point is from its limits, as a sum of the logarithms of ratios.
double distanceFromLimits(const LocalModel& model, const Region& region) {
    double distance = 0;
    for (const auto& [measure, expansion] : model.limited) {
        const double value = expansion.quadratic.value;
        if (!region[measure].contains(value)) {
            distance += std::abs(std::log(value / region[measure].clamp(value)));
        }
    }
    return distance;
}

} // namespace

std::optional<LocalOptimum> searchLocally(const PolicySpace& space, Vector start, Precision precision) {
    // The error after a step is about the square of its length.
    const double lastStepLength = precision == Precision::Full ? 3e-8 : 1e-3;
    const Box bounds = space.bounds();
    std::optional<LocalOptimum> best;
    const auto consider = [&](const Vector& point, double profit) {
        // Near a peak, a later point is the better one even where rounding says otherwise.
        if (std::isfinite(profit) && (!best || profit >= best->profit - 1e-11 * std::abs(best->profit))) {
            best = {point, profit};
        }
    };
    Vector point = start;
    Vector lastStep{};
    QuadraticOptimum optimum;
    double trust = 1;
    double lastDistance = infinity;
    for (int count = 0; count < mostNewtonSteps; ++count) {
        const Vector units = withoutHeld(space.unitsAt(point), bounds);
        const LocalModel model = space.derivativesAt(point, units);
        Quadratic lagrangian = model.profit.quadratic;
        PerLimit<LinearLimit> limits;
        bool isAllowed = true;
        for (const auto& [measure, expansion] : model.limited) {
            const Quadratic& figure = expansion.quadratic;
            const Interval allowed = space.region()[measure];
            isAllowed = isAllowed && isAllowedValue(figure.value, allowed);
            lagrangian.add(optimum.isFeasible ? -optimum.multipliers.at(limits.size()) : 0, figure);
            limits.push_back({figure.gradient,
                              {allowed.low > 0 ? allowed.low - figure.value : -infinity, allowed.high - figure.value}});
        }
        if (isAllowed) {
            consider(point, model.profit.quadratic.value);
        }
        const Box steps = allowedSteps(point, units, bounds, trust);
        decoupleHeldCoordinates(lagrangian, steps);
        lagrangian.gradient = model.profit.quadratic.gradient;
        optimum = maximise(lagrangian, steps, limits);
        if (precision == Precision::Picture && !best && !optimum.isFeasible) {
            // Much of a map is out of a tier's or a cap's reach. There the steps soon cease to come nearer.
            const double distance = distanceFromLimits(model, space.region());
            if (distance > 0.97 * std::exchange(lastDistance, distance)) {
                break;
            }
        }
        const Vector& step = optimum.point;
        const double length = std::sqrt(dot(step, step));
        point = moved(point, step, units, bounds);
        if (length <= lastStepLength) {
            const std::optional<double> profit = space.profitAt(point);
            if (profit || !optimum.isFeasible || length < 1e-13) {
                consider(point, profit.value_or(infinity));
                break;
            }
        }
        if (dot(step, lastStep) < -0.7 * dot(lastStep, lastStep)) {
            trust = std::min(trust, length) / 3; // It swings to and fro.
        }
        lastStep = step;
    }
    return best;
}

} // namespace pricelot::detail
