#include "core/studies/carbon_curve.h"

#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/solver/detail/methods.h"

namespace pricelot {
namespace {

Item withFreeCarbon(Item item, std::optional<double> cap) {
    item.carbonPrice.reset();
    item.maxEmissions = cap;
    return item;
}

} // namespace

std::optional<Interval> rangeOfEmissions(const Item& item) {
    const std::optional<Outcome> free = hasEmissions(item) ? solve(withFreeCarbon(item, {})).best : std::nullopt;
    if (!free) {
        return std::nullopt;
    }
    return Interval{std::min(free->emissions, detail::cleanestPolicy(item).value_or(*free).emissions), free->emissions};
}

std::vector<Outcome> carbonCurve(const Item& item, const Progress& progress) {
    constexpr int steps = 32;
    std::optional<Interval> caps = rangeOfEmissions(item);
    if (!caps) {
        return {};
    }
    const std::optional<Outcome> best = solve(item).best;
    caps->low = caps->clamp((best ? best->emissions : caps->high) / 2);
    std::vector<double> values;
    for (int step = 0; step <= steps; ++step) {
        // Profit falls ever more steeply towards the lowest cap.
        values.push_back(caps->at(std::pow(static_cast<double>(step) / steps, 1.5)) * (1 + 1e-9));
    }
    if (best) {
        values.insert(std::ranges::lower_bound(values, best->emissions), best->emissions);
    }
    std::vector<Outcome> curve;
    for (std::size_t i = 0; i < values.size() && !progress.isCancelled(); ++i) {
        // Packs and steps can give several caps the same policy.
        const std::optional<Outcome> found = solve(withFreeCarbon(item, values[i])).best;
        if (found && (curve.empty() || found->emissions > curve.back().emissions * (1 + 1e-7))) {
            curve.push_back(evaluate(item, found->policy));
        }
    }
    return curve;
}

} // namespace pricelot
