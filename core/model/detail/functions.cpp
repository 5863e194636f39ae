#include "core/model/detail/functions.h"

#include "core/model/item.h"

namespace pricelot::detail {

PatternSplit splitPattern(double n, double x, double y) {
    PatternSplit split;
    if (y <= 0) {
        return split;
    }
    const double exponent = (y < 0.5 ? std::log1p(-y) : std::log(x)) / n;
    if (exponent > -0.5) {
        split.unserved = -std::expm1(exponent);
        split.fromStock = 1 - split.unserved;
    } else {
        split.fromStock = std::exp(exponent);
        split.unserved = 1 - split.fromStock;
    }
    const double m = 1 / n;
    if (y * std::max(m, 1.0) < 1e-3) {
        // The closed form's two terms cancel for a short wait, so sum its series instead.
        split.meanWait = m * y * y * (0.5 - (m - 1) * y * (1.0 / 3 - (m - 2) * y * (0.125 - (m - 3) * y / 30)));
    } else {
        split.meanWait = (n * split.unserved - split.fromStock * y) / (n + 1);
    }
    return split;
}

Derivatives PatternWait::derivatives(double x) const {
    const double y = 1 - x;
    const PatternSplit split = splitPattern(index, x, y);
    if (x == 0 && index < 0.5) {
        return {split.meanWait, 0, 0};
    }
    const double density = split.fromStock / (index * x);
    return {split.meanWait, -y * density, density * (1 - y * (1 / index - 1) / x)};
}

// The series Σ zʲ/((δ + 1)⋯(δ + j)) · 1/(1 + n(δ + j)). No term is negative, so it loses no digits.
Derivatives SpoilageFactor::derivatives(double z) const {
    // Beyond this, over 1e43 units would spoil for each one sold, and the series would be long.
    constexpr double highest = 100;
    if (!(z <= highest)) {
        return {infinity, infinity, infinity};
    }
    const auto share = [&](double j) { return 1 / (1 + index * (exponent + j)); };
    const double linear = share(1) / (exponent + 1);
    Derivatives sum{share(0) + linear * z, linear, 0};
    double rising = 1 / (exponent + 1); // The j-th term without its share, over z².
    for (int count = 2;; ++count) {
        const double j = count;
        rising /= exponent + j;
        const double term = rising * share(j);
        sum.value += term * z * z;
        sum.first += j * term * z;
        sum.second += j * (j - 1) * term;
        if (j > z && term * z * z <= 1e-17 * sum.value) {
            return sum;
        }
        rising *= z;
    }
}

} // namespace pricelot::detail
