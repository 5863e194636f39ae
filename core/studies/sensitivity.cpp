#include "core/studies/sensitivity.h"

#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/numeric/grid.h"
#include "core/studies/inputs.h"

#include <map>
#include <mutex>
#include <utility>

namespace pricelot {
namespace {

bool isOrdinary(double value) { return value > 0 && value < infinity; }

double largestOf(const EitherSide& sides) {
    return std::max(std::abs(sides.below.value_or(0)), std::abs(sides.above.value_or(0)));
}

/// The slope at the middle of five evenly spaced samples, from the side without a gap, a kink or a jump if need be.
std::optional<double> slopeOf(const std::array<std::optional<double>, 5>& samples, double step) {
    const auto& [farLeft, left, middle, right, farRight] = samples;
    if (!middle) {
        return std::nullopt;
    }
    const auto bend = [&](std::optional<double> a, std::optional<double> b, std::optional<double> c) {
        return a && b && c ? std::abs(*a - 2 * *b + *c) : infinity;
    };
    const double leftBend = bend(farLeft, left, middle);
    const double rightBend = bend(middle, right, farRight);
    if (left && right && bend(left, middle, right) <= 4 * std::min(leftBend, rightBend) + 1e-12 * std::abs(*middle)) {
        return (*right - *left) / (2 * step);
    }
    if (right && farRight && rightBend <= leftBend) {
        return (4 * (*right - *middle) - (*farRight - *middle)) / (2 * step);
    }
    if (left && farLeft) {
        return ((*farLeft - *middle) - 4 * (*left - *middle)) / (2 * step);
    }
    return std::nullopt;
}

/// Finds where the best profit passes through 0 as one input moves.
class Crossing {
public:
    /// With a tolerance of 0 it is found to the last digit.
    Crossing(const Item& item, Parameter parameter, double tolerance)
        : item_(item), parameter_(parameter), tolerance_(tolerance) {}

    /// Walks from `start` to `end` in growing steps, and narrows down the first change from earning to not, or back.
    std::optional<double> find(double start, double end) && {
        const bool earnsNow = earns(start);
        double outside = start;
        double inside = start;
        for (double factor = 1.05; outside == inside; factor = std::min(std::pow(factor, 1.5), 100.0)) {
            if (outside == end) {
                return std::nullopt;
            }
            outside = end > start ? std::min(outside * factor, end) : std::max(outside / factor, end);
            if (earns(outside) == earnsNow) {
                inside = outside;
            }
        }
        for (double next = guess(); next != earning_.x && next != failing_.x; next = guess()) {
            if (std::abs(earning_.x - failing_.x) < tolerance_ * next) {
                break;
            }
            earns(next);
        }
        // Where the answer ceases to exist, profit does not pass through 0.
        if (std::isnan(failing_.y)) {
            return std::nullopt;
        }
        return earning_.x;
    }

private:
    bool earns(double value) {
        const Point sample{value, valueOf(solve(with(item_, parameter_, value)), Result::Profit).value_or(noValue)};
        if (sample.y > 0) {
            earlier_ = std::exchange(earning_, sample);
            return true;
        }
        failing_ = sample;
        return false;
    }

    /// Profit stays at 0 where the item is not stocked, so the secant comes from the side that earns.
    [[nodiscard]] double guess() const {
        const double root = earning_.x - earning_.y * (earning_.x - earlier_.x) / (earning_.y - earlier_.y);
        const double beyond = root + std::copysign(tolerance_ * root / 3, failing_.x - earning_.x);
        if (tolerance_ > 0 && (beyond - earning_.x) * (failing_.x - beyond) > 0) {
            return beyond;
        }
        return (earning_.x + failing_.x) / 2;
    }

    const Item& item_;
    Parameter parameter_;
    double tolerance_;
    // The latest values tried, with their profits.
    Point earning_{noValue, noValue};
    Point earlier_{noValue, noValue};
    Point failing_;
};

struct Disturbance {
    std::optional<double> profitChange{};
    std::optional<double> costOfError{};
};

Disturbance disturb(const Item& item, const Solution& base, Parameter parameter, double value) {
    if (!isOrdinary(value)) {
        return {};
    }
    const Item changed = with(item, parameter, describe(parameter).domain.finite.clamp(value));
    const std::optional<double> best = valueOf(solve(changed), Result::Profit);
    if (!best) {
        return {};
    }
    const double change = *best - valueOf(base, Result::Profit).value_or(0);
    double kept = 0;
    if (base.best) {
        // The model ends at α/β, so a price that is now above it is valued there.
        Policy policy = base.best->policy;
        policy.price = keepsTodaysPrice(changed) ? *changed.currentPrice : std::min(policy.price, chokePrice(changed));
        const Outcome outcome = evaluate(changed, policy);
        if (outcome.demand > (1 + 1e-9) * capacityOf(changed)) {
            return {change}; // Production cannot keep up, so the policy cannot be kept.
        }
        kept = outcome.cash.profit;
    }
    return {change, std::max(0.0, *best - kept)};
}

} // namespace

Elasticities elasticities(const Item& item, Parameter parameter) {
    constexpr double step = 1e-5;
    const double value = valueOf(item, parameter).value_or(0);
    Elasticities found;
    if (!isOrdinary(value)) {
        return found;
    }
    const auto at = [&](int steps) { return solve(with(item, parameter, value * (1 + steps * step))); };
    const std::array solutions{at(-2), at(-1), at(0), at(1), at(2)};
    for (const ResultInfo& result : results()) {
        std::array<std::optional<double>, 5> samples;
        std::ranges::transform(solutions, samples.begin(),
                               [&](const Solution& each) { return valueOf(each, result.id); });
        const double size = std::abs(samples[2].value_or(0));
        if (const std::optional<double> slope = slopeOf(samples, step); slope && size > 0) {
            // Below this, differences are rounding.
            found.at(static_cast<std::size_t>(result.id)) = std::abs(*slope / size) < 1e-9 ? 0 : *slope / size;
        }
    }
    return found;
}

EitherSide breakEven(const Item& item, Parameter parameter) {
    Interval allowed = describe(parameter).domain.finite;
    const double start = allowed.clamp(valueOf(item, parameter).value_or(0));
    const bool isByBoxes = solve(item).proof == Proof::Boxes;
    if (start > allowed.low && isByBoxes) {
        // A proof by boxes is slow at absurd values, which nobody needs to hear about.
        constexpr double reach = 1000;
        allowed = {allowed.clamp(start / reach), allowed.clamp(start * reach)};
    }
    // It is slowest of all at a profit of 0, and there good to no more than this.
    const double tolerance = isByBoxes ? 1e-6 : 0;
    return {Crossing(item, parameter, tolerance).find(start, allowed.low),
            Crossing(item, parameter, tolerance).find(start, allowed.high)};
}

double Lever::largestChange() const { return largestOf(profitChange); }

double Lever::largestCostOfError() const { return largestOf(costOfError); }

std::vector<Lever> levers(const Item& item, double share, const Progress& progress) {
    return levers(item, share, progress, nullptr);
}

std::vector<Lever> levers(const Item& item, double share, const Progress& progress,
                          const std::function<void(std::vector<Lever>)>& show) {
    const Solution base = solve(item);
    const std::vector<Parameter> inputs = isAnswered(base.status) ? usedInputs(item) : std::vector<Parameter>();
    std::map<std::size_t, Lever> found;
    std::vector<Lever> listed;
    std::mutex guard;
    const auto forEachInput = [&](auto work) {
        const auto addLever = [&](std::size_t i) {
            if (progress.isCancelled()) {
                return;
            }
            const Lever lever = work(i);
            const std::scoped_lock lock(guard);
            found[i] = lever;
            listed.clear();
            std::ranges::transform(found, std::back_inserter(listed), [](const auto& each) { return each.second; });
            if (show) {
                show(listed);
            }
        };
        if (Progress unwatched; show) {
            parallelFor(inputs.size(), unwatched, addLever);
            return;
        }
        // Where nobody watches, the cores are busy with other items.
        for (std::size_t i = 0; i < inputs.size(); ++i) {
            addLever(i);
        }
    };
    forEachInput([&](std::size_t i) {
        const double value = valueOf(item, inputs[i]).value_or(0);
        const Disturbance lower = disturb(item, base, inputs[i], value * (1 - share));
        const Disturbance higher = disturb(item, base, inputs[i], value * (1 + share));
        return Lever{inputs[i],
                     value,
                     elasticities(item, inputs[i]),
                     {},
                     {lower.profitChange, higher.profitChange},
                     {lower.costOfError, higher.costOfError},
                     false};
    });
    const std::vector<Lever> begun = listed;
    forEachInput([&](std::size_t i) {
        Lever lever = begun[i];
        lever.breakEven = breakEven(item, inputs[i]);
        lever.isWhole = true;
        return lever;
    });
    return listed;
}

} // namespace pricelot
