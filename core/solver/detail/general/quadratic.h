#pragma once

#include "core/model/interval.h"

#include <boost/container/static_vector.hpp>

#include <array>

namespace pricelot::detail {

/// The number of continuous decisions that the search has room for.
inline constexpr std::size_t dimensions = 4;

using Vector = std::array<double, dimensions>;
using Box = std::array<Interval, dimensions>;

inline double dot(const Vector& a, const Vector& b) {
    double sum = 0;
    for (std::size_t i = 0; i < dimensions; ++i) {
        sum += a[i] * b[i];
    }
    return sum;
}

/// a += factor·b
inline void addScaled(Vector& a, double factor, const Vector& b) {
    for (std::size_t i = 0; i < dimensions; ++i) {
        a[i] += factor * b[i];
    }
}

/// value + gradient·y + ½·yᵀ·hessian·y
struct Quadratic {
    double value = 0;
    Vector gradient{};
    std::array<Vector, dimensions> hessian{};

    void add(double factor, const Quadratic& other) {
        value += factor * other.value;
        addScaled(gradient, factor, other.gradient);
        for (std::size_t i = 0; i < dimensions; ++i) {
            addScaled(hessian[i], factor, other.hessian[i]);
        }
    }

    /// The same function, written about y.
    [[nodiscard]] Quadratic about(const Vector& y) const {
        Quadratic moved = *this;
        for (std::size_t i = 0; i < dimensions; ++i) {
            moved.gradient[i] += dot(hessian[i], y);
        }
        moved.value += (dot(gradient, y) + dot(moved.gradient, y)) / 2;
        return moved;
    }
};

/// A linear function of y, which must lie within a range. Either end may be infinite.
struct LinearLimit {
    Vector normal{};
    Interval allowed;
};

inline constexpr std::size_t mostLimits = 8;

template <typename Each> using PerLimit = boost::container::static_vector<Each, mostLimits>;

struct QuadraticOptimum {
    Vector point{}; ///< Within the box, whatever else.
    /// What a higher limit would gain: positive where its upper end binds, and negative where its lower end does.
    /// If the limits clash, they are large and in the proportions that show it.
    std::array<double, mostLimits> multipliers{};
    bool isFeasible = true;
};

/// Maximises a quadratic over a box, within linear limits, by Goldfarb and Idnani's dual method. Where the quadratic
/// is not concave it is made so first. The result guides the search; no proof rests on its being exact.
QuadraticOptimum maximise(const Quadratic& objective, const Box& box, const PerLimit<LinearLimit>& limits);

} // namespace pricelot::detail
