#pragma once

#include "core/model/interval.h"

#include <cstddef>
#include <limits>
#include <vector>

namespace pricelot {

/// Marks a place in a grid or a curve that has no value.
inline constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

using Polyline = std::vector<Point>;

/// Two or more evenly spaced values, both ends included.
struct Axis {
    Interval range;
    Scale scale = Scale::Linear;
    std::size_t count = 2;

    /// `index` may lie between two whole numbers.
    [[nodiscard]] double at(double index) const { return range.at(index / static_cast<double>(count - 1), scale); }
    [[nodiscard]] double indexOf(double value) const {
        return range.fractionOf(value, scale) * static_cast<double>(count - 1);
    }
    [[nodiscard]] std::vector<double> values() const;

    bool operator==(const Axis&) const = default;
};

/// A value for each pair of an x and a y.
struct Grid {
    Axis x;
    Axis y;
    std::vector<double> values; ///< Row by row, from the lowest y.

    static Grid empty(const Axis& x, const Axis& y) { return {x, y, std::vector(x.count * y.count, noValue)}; }

    [[nodiscard]] double at(std::size_t column, std::size_t row) const { return values[row * x.count + column]; }
    double& at(std::size_t column, std::size_t row) { return values[row * x.count + column]; }
};

/// The lines along which the grid has this value. They end where it has none.
std::vector<Polyline> contours(const Grid& grid, double level);

} // namespace pricelot
