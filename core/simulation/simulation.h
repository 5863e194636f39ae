#pragma once

#include "core/demand/history.h"
#include "core/model/policy.h"
#include "core/numeric/parallel.h"

// Moves real stock through time under a stated policy. It uses none of the profit's formulas, and so checks them.
namespace pricelot {

inline constexpr double mostSimulatedPeriods = 1e7;

struct SimulationOptions {
    std::optional<double> periods{}; ///< After the warm-up. Enough for 2,000 cycles if not given.
    std::uint64_t seed = 1;
    std::optional<double> reorderPoint{}; ///< In place of the policy's own.
};

/// A simulated mean, and how far chance may have moved it.
struct Observed {
    double value = 0;
    std::optional<double> standardError{}; ///< Unknown for a history, which happened once.

    /// Whether a promise lies further off than noise, and than a difference too small to matter.
    [[nodiscard]] bool contradicts(double promise, double trifle) const {
        return standardError && std::abs(value - promise) > std::max(3 * *standardError, trifle);
    }
};

struct Simulation {
    Observed profit; ///< Per period.
    Observed fillRate;
    Observed serviceLevel;
    double meanStock = 0;
    double periods = 0;
    bool isInWholeUnits = false;
    Polyline netStock{};               ///< The first cycles after the warm-up.
    std::vector<double> spanProfits{}; ///< The profit per period in each of a hundred equal spans of the run.
};

/// Empty if it was cancelled, or would take over a billion steps because the cycle is very short.
std::optional<Simulation> simulate(const Item& item, const Outcome& plan, const SimulationOptions& options,
                                   Progress& progress);

/// The same with a sales history in place of random demand. Each period's sales are scaled along the item's demand
/// curve to the plan's price, and last `periodLength`. Empty if no period shows the demand.
std::optional<Simulation> replay(const Item& item, const Outcome& plan, const SalesHistory& history,
                                 double periodLength, std::uint64_t seed);

/// The lowest reorder point that meets the item's service targets in simulation. Empty if it has none, or none does.
std::optional<double> reorderPointForTargets(const Item& item, const Outcome& plan, SimulationOptions options,
                                             Progress& progress);

} // namespace pricelot
