#pragma once

#include <algorithm>
#include <cmath>

namespace pricelot {

enum class Scale { Linear, Logarithmic };

/// The numbers from `low` to `high`, both included.
struct Interval {
    double low = 0;
    double high = 0;

    static Interval between(double a, double b) { return {std::min(a, b), std::max(a, b)}; }

    [[nodiscard]] double width() const { return high - low; }
    [[nodiscard]] bool contains(double value) const { return low <= value && value <= high; }
    [[nodiscard]] double clamp(double value) const { return std::min(std::max(value, low), high); }
    [[nodiscard]] Interval including(double value) const { return {std::min(low, value), std::max(high, value)}; }

    /// The value that lies `fraction` of the way from `low` to `high`.
    [[nodiscard]] double at(double fraction, Scale scale = Scale::Linear) const {
        if (scale == Scale::Linear) {
            return std::lerp(low, high, fraction);
        }
        return low * std::pow(high / low, fraction);
    }

    /// The inverse of `at`.
    [[nodiscard]] double fractionOf(double value, Scale scale = Scale::Linear) const {
        if (scale == Scale::Linear) {
            return (value - low) / width();
        }
        return std::log(value / low) / std::log(high / low);
    }

    bool operator==(const Interval&) const = default;
};

} // namespace pricelot
