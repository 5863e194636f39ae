#pragma once

#include "core/forecast/distribution.h"
#include "core/numeric/days.h"

#include <array>
#include <memory>

namespace pricelot {

/// How a week's demand falls on its days, from Monday. The mean is 1, and a closed day has 0.
using WeekdayWeights = std::array<float, 7>;
inline constexpr WeekdayWeights evenWeek{1, 1, 1, 1, 1, 1, 1};

/// An item's demand over any span of coming time.
struct DemandAhead {
    struct Period {
        double mean = 0;
        double noise = 0; ///< The variance that is this period's alone.
    };

    /// The moments at which the periods start, and at which the last ends. Items of one shop share them.
    std::shared_ptr<const std::vector<double>> edges{};
    std::vector<Period> periods{};
    bool repeatsYear = false; ///< After the last period. If not, that one repeats.
    WeekdayWeights weekdays = evenWeek;
    /// The relative variance of the level, which all periods share: at the first edge, and its growth in a day.
    double levelVariance = 0;
    double levelDrift = 0;
    bool isWhole = true;

    /// The same in every period of this length.
    static DemandAhead steady(double from, double days, DemandDistribution each);

    [[nodiscard]] DemandDistribution over(double from, double to) const;
    [[nodiscard]] DemandDistribution over(Day from, Day to) const { return over(momentOf(from), momentOf(to)); }
    /// The demand at another price, which is so many times this one.
    void scale(double factor);
};

} // namespace pricelot
