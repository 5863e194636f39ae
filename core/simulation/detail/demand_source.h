#pragma once

#include "core/model/policy.h"

#include <random>
#include <vector>

namespace pricelot::detail {

struct DemandStep {
    double duration = 0;
    double units = 0;
    bool comesAtEnd = false; ///< All at once, and not at a steady rate.
};

/// The demand of a simulation, step by step and without end.
class DemandSource {
public:
    /// The item's own demand under this policy: its pattern, or gamma-distributed amounts with its mean and deviation.
    DemandSource(const Item& item, const Policy& policy, std::uint64_t seed);
    /// These steps, over and over.
    explicit DemandSource(std::vector<DemandStep> steps) : steps_(std::move(steps)) {}

    DemandStep next();

    [[nodiscard]] double meanStep() const;
    /// A slow mover is sold in whole units.
    [[nodiscard]] bool isInWholeUnits() const { return isInWholeUnits_; }

private:
    std::vector<DemandStep> steps_; ///< Empty if the demand is random.
    std::size_t place_ = 0;

    double step_ = 0;
    bool isInWholeUnits_ = false;
    double unreleased_ = 0; ///< The part of a unit that has built up.
    double lastOffset_ = 1; ///< Where in its step the last whole units came.
    std::mt19937_64 random_;
    std::gamma_distribution<double> amount_;
};

} // namespace pricelot::detail
