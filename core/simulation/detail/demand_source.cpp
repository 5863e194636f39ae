#include "core/simulation/detail/demand_source.h"

#include "core/model/demand.h"
#include "core/model/formulas.h"
#include "core/model/uncertainty.h"

#include <utility>

namespace pricelot::detail {
namespace {

/// Fewer units than this in a cycle and a lead time together make a slow mover.
constexpr double slowDemand = 30;
/// Within a step the demand is steady, so the time that stock must cover needs several.
constexpr double stepsInProtectionTime = 8;

/// One cycle of certain demand. Steps are short in time, and in the share of the pattern that they hold.
std::vector<DemandStep> stepsOfCycle(const Item& item, const Policy& policy) {
    const double cycle = policy.timing.cycle;
    const bool isStraight = !hasPattern(item) && (item.holdingExponent == 1 || !(item.spoilageRate > 0));
    const int count = isStraight ? 1 : 100;
    std::vector<double> shares;
    for (int i = 1; i <= count; ++i) {
        shares.push_back(i / static_cast<double>(count));
        shares.push_back(shareOfCycleFor(item.patternIndex, shares.back()));
    }
    std::ranges::sort(shares);
    std::vector<DemandStep> steps;
    double start = 0;
    for (const double end : shares) {
        if (end - start > 1e-7 || (end == 1 && start < 1)) {
            const double pattern = patternShareBy(item.patternIndex, end) - patternShareBy(item.patternIndex, start);
            steps.push_back({cycle * (end - start),
                             cycle * (flatDemand(item, policy.price) * (end - start) + item.patternDemand * pattern)});
            start = end;
        }
    }
    return steps;
}

} // namespace

DemandSource::DemandSource(const Item& item, const Policy& policy, std::uint64_t seed) : random_(seed) {
    const double mean = meanDemand(item, policy.price);
    const double deviation = item.demandSd.value_or(0);
    if (deviation == 0 || mean == 0) {
        steps_ = stepsOfCycle(item, policy);
        return;
    }
    const double cycle = policy.timing.cycle;
    step_ = std::max(protectionTime(item), cycle / 20) / stepsInProtectionTime;
    step_ = std::min(step_, cycle / 2);
    isInWholeUnits_ = mean * (cycle + item.leadTime.value_or(0)) < slowDemand && mean * cycle >= 0.5;
    const double scale = deviation * deviation / mean;
    amount_ = std::gamma_distribution<double>(mean * step_ / scale, scale);
}

DemandStep DemandSource::next() {
    if (!steps_.empty()) {
        place_ = place_ == steps_.size() ? 1 : place_ + 1;
        return steps_[place_ - 1];
    }
    if (!isInWholeUnits_) {
        return {step_, amount_(random_)};
    }
    // They come at a random time within the step, so that no delivery falls in step with them.
    unreleased_ += amount_(random_);
    const double units = std::floor(unreleased_);
    unreleased_ -= units;
    const double offset = std::generate_canonical<double, 53>(random_);
    return {step_ * (1 - std::exchange(lastOffset_, offset) + offset), units, true};
}

double DemandSource::meanStep() const {
    double total = 0;
    for (const DemandStep& step : steps_) {
        total += step.duration;
    }
    if (steps_.empty()) {
        return step_;
    }
    return total / static_cast<double>(steps_.size());
}

} // namespace pricelot::detail
