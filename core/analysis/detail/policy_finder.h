#pragma once

#include "core/analysis/landscape.h"
#include "core/model/detail/unit_costs.h"
#include "core/solver/detail/region.h"

namespace pricelot::detail {

/// A timing and its costs, which many prices can share.
struct Schedule {
    Timing timing;
    UnitCosts costs;
};

/// Schedules with one τ and ever longer waits.
using WaitScan = std::vector<Schedule>;

struct Spot {
    Policy policy;
    double profit = 0;
    bool isAllowed = true;
};

/// Fills in the decisions that are left open, in steps that a whole row of a surface can share.
class PolicyFinder {
public:
    explicit PolicyFinder(const Item& item);

    /// With the best τ unless one is given. Empty if the model has no such timing.
    [[nodiscard]] std::optional<Schedule> schedule(double cycle, std::optional<double> stockout) const;
    [[nodiscard]] WaitScan scanWaits(double stockout) const;

    /// With the best price unless one is given. Empty if the model has no such price.
    [[nodiscard]] std::optional<Spot> spot(const Schedule& schedule, std::optional<double> price) const;
    /// With the best cycle too.
    [[nodiscard]] std::optional<Spot> spot(const WaitScan& scan, std::optional<double> price) const;

    [[nodiscard]] std::optional<Spot> spot(const Choice& choice) const;

private:
    [[nodiscard]] Schedule scheduleOf(const Timing& timing) const { return {timing, unitCosts(item_, timing)}; }
    [[nodiscard]] Pricing pricingFor(const Schedule& schedule, std::optional<double> price) const;
    [[nodiscard]] Interval allowedWaits(double stockout, std::optional<double> price) const;

    const Item& item_;
    Region region_;
    double chokePrice_;
};

} // namespace pricelot::detail
