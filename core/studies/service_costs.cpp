#include "core/studies/service_costs.h"

#include "core/solver/solve.h"

namespace pricelot {

ServiceCosts serviceCosts(const Item& item, const Progress& progress) {
    ServiceCosts costs{item.fillRate && !item.serviceLevel ? Parameter::FillRate : Parameter::ServiceLevel};
    std::optional<double> before;
    for (int points = 80; points < 100 && !progress.isCancelled(); ++points) {
        const double target = points / 100.0;
        const std::optional<double> profit = valueOf(solve(with(item, costs.measure, target)), Result::Profit);
        if (profit && before) {
            costs.points.push_back({target, std::max(0.0, *before - *profit)});
        }
        before = profit;
    }
    return costs;
}

} // namespace pricelot
