#pragma once

#include "core/numeric/grid.h"
#include "core/numeric/parallel.h"
#include "core/solver/solve.h"

// Every point here is solved afresh, not merely valued at the old policy.
namespace pricelot {

inline constexpr std::size_t mostSweepPoints = 10'000'000;

struct Variation {
    Parameter parameter{};
    std::vector<double> values{};

    bool operator==(const Variation&) const = default;
};

/// Evenly spaced values with their rounding noise removed: 0.3, not 0.30000000000000004.
std::vector<double> evenSteps(Interval ends, std::size_t count);

/// A range of the parameter around the item's own value that is worth looking at.
Interval rangeToExplore(const Item& item, Parameter parameter);

struct SweepPoint {
    double value = 0;
    Solution solution;
    bool isListed = true;     ///< False for a point added between the listed values to draw the curve.
    bool followsJump = false; ///< The best policy leaps between the point before and this one.
};

/// The answers at the listed values, in rising order, and at enough values between them to show every bend and jump.
std::vector<SweepPoint> sweep(const Item& item, const Variation& variation, const Progress& progress);

struct ResultMap {
    Grid figures; ///< `noValue` where the item has no such figure.
    std::vector<Polyline> breakEven;
    std::vector<Polyline> priceAtChoke; ///< Where the best price reaches α/β.
};

struct MapAxis {
    Parameter parameter{};
    Axis axis;
};

ResultMap resultMap(const Item& item, const MapAxis& x, const MapAxis& y, Result result, Progress& progress);

} // namespace pricelot
