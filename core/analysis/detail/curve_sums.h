#pragma once

#include "core/analysis/detail/curve_regression.h"

#include <numeric>

namespace pricelot::detail {

using Square = std::array<Slopes, mostSlopes>;

inline double dot(std::span<const double> terms, const Slopes& slopes) {
    return std::inner_product(terms.begin(), terms.end(), slopes.begin(), 0.0);
}

/// Over the points of each level. A point's weight is its fitted value but for that level, and 1 on a line.
struct CurveRegression::Sums {
    struct Level {
        double units = 0;
        double weight = 0;
        Slopes termsByUnits{};
        Slopes terms{};
        Square products{};
    };

    std::vector<Level> levels;
    Slopes gradient{};
    Square inverseHessian{};
    std::array<bool, mostSlopes> isKnown{};
    double likelihood = 0;
};

} // namespace pricelot::detail
