#pragma once

#include "core/model/demand.h"
#include "core/solver/completion.h"
#include "core/solver/detail/ridge/feasibility.h"
#include "core/solver/detail/ridge/unit_costs.h"

#include <vector>

namespace pricelot::detail {

/// Completes by Eqs. 15 and 16. A run of choices that differ only in the price shares the costs of its timings.
class RidgeCompletion : public Completion {
public:
    RidgeCompletion(const Item& paperForm, const Region& region);

    std::optional<CompletedPolicy> complete(const Choice& choice) override;

private:
    struct CostedTiming {
        Timing timing;
        UnitCosts costs;
    };

    [[nodiscard]] CostedTiming costed(const Timing& timing) const { return {timing, unitCosts(item_, timing)}; }
    /// One timing, with the best τ unless one is given; or none.
    [[nodiscard]] std::vector<CostedTiming> timingsOfCycle(double cycle, std::optional<double> stockout) const;
    /// Timings with this τ and ever longer waits.
    [[nodiscard]] std::vector<CostedTiming> timingsOfStockout(double stockout) const;

    [[nodiscard]] Pricing pricingFor(const CostedTiming& timing, std::optional<double> price) const;
    [[nodiscard]] double profitOf(const CostedTiming& timing, const Pricing& pricing) const;
    [[nodiscard]] CompletedPolicy withPrice(const CostedTiming& timing, std::optional<double> price) const;
    [[nodiscard]] CompletedPolicy withBestWait(std::optional<double> price) const;
    [[nodiscard]] Interval allowedWaits(double stockout, std::optional<double> price) const;
    [[nodiscard]] std::optional<CompletedPolicy> withBestTiming(std::optional<double> price) const;

    Item item_;
    Region region_;
    PriceResponse response_;
    double chokePrice_;
    bool limitsOnlyPrice_;
    Choice times_; ///< What `timings_` are for.
    std::vector<CostedTiming> timings_;
};

} // namespace pricelot::detail
