#pragma once

#include "core/simulation/simulation.h"
#include "core/studies/service_costs.h"
#include "ui/plots/chart.h"
#include "ui/text/units.h"

namespace pricelot {

/// The net stock of a run, and of any run of today's policy.
Chart runChart(const Simulation& run, const std::optional<Simulation>& today, const Units& units);

/// A histogram of the profit over the run's spans, with the profit that was promised.
Chart spreadChart(const Simulation& run, double promised, const Units& units);

/// What each further point of service costs. `current` is the item's own figure.
Chart serviceCostChart(const ServiceCosts& costs, double current, const Units& units);

} // namespace pricelot
