#include "core/model/detail/chance.h"

#include <numbers>
#include <utility>

namespace pricelot::detail {
namespace {

double normalDensity(double z) { return std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2; }

/// ∫₀^∞ tᵐ·e^(−t²/2) dt
double halfMoment(double m) { return std::exp2((m - 1) / 2) * std::tgamma((m + 1) / 2); }

/// E[(z + Z)ᵖ] for a large z, by the binomial series. What lies below zero no longer counts.
double momentFarAboveZero(double order, double z) {
    double sum = 1;
    double term = 1;
    for (int k = 0; k < 60 && std::abs(term) > 1e-17; k += 2) {
        term *= (order - k) * (order - k - 1) / ((k + 2) * z * z);
        sum += term;
    }
    return std::pow(z, order) * sum;
}

} // namespace

double NormalDistribution::value(double z) { return std::erfc(-z / std::numbers::sqrt2) / 2; }

Derivatives NormalDistribution::derivatives(double z) {
    const double density = normalDensity(z);
    return {value(z), density, -z * density};
}

PartialMoment::PartialMoment(double order) : order_(order), isWhole_(order == static_cast<int>(order)) {
    if (!isWhole_) {
        halfMoments_ = {halfMoment(order - 2), halfMoment(order - 1)};
    }
}

// Writing Pₚ for the moment of order p: Pₚ′ = p·Pₚ₋₁, and Pₚ = z·Pₚ₋₁ + (p − 1)·Pₚ₋₂.
Derivatives PartialMoment::derivatives(double z) const {
    constexpr double farTail = 8.5;
    if (z < -farTail) {
        return {};
    }
    double lower = 0; // Pₚ₋₂
    double upper = 0; // Pₚ₋₁
    if (isWhole_) {
        const double density = z > farTail ? 0 : normalDensity(z);
        lower = z > farTail ? 1 : NormalDistribution::value(z);
        upper = z * lower + density;
        if (order_ == 1) {
            return {upper, lower, density};
        }
        for (int p = 2; p < order_; ++p) {
            lower = std::exchange(upper, z * upper + (p - 1) * lower);
        }
    } else if (z > farTail) {
        lower = momentFarAboveZero(order_ - 2, z);
        upper = momentFarAboveZero(order_ - 1, z);
    } else {
        // Pₚ(z) = φ(z)·Σ zᵏ/k!·halfMoment(p + k)
        auto [lowerTerm, upperTerm] = halfMoments_;
        double size = 0;
        for (int k = 1; std::abs(lowerTerm) + std::abs(upperTerm) > 1e-17 * size; ++k) {
            lower += lowerTerm;
            upper += upperTerm;
            size += std::abs(lowerTerm);
            const double step = z / k;
            lowerTerm = step * std::exchange(upperTerm, step * (order_ - 2 + k) * lowerTerm);
        }
        lower *= normalDensity(z);
        upper *= normalDensity(z);
    }
    return {std::max(0.0, z * upper + (order_ - 1) * lower), order_ * upper, order_ * (order_ - 1) * lower};
}

bool isWorthSumming(Interval decay, Interval z) {
    const double reach = decay.high * (z.high + decay.high + 3);
    return decay.high == 0 || (reach < 200 && reach < 0.2 + decay.low * (z.low + decay.low + 3));
}

Interval rangeOfMeanAge(double spoilageRate, double exponent, Interval youngest, Interval oldest, Interval deviation) {
    const auto meanAge = [&](Interval ages, double sd) {
        const Chance<double> chance{sd, ages.low / sd, ages.high / sd};
        if (!isWorthSumming(spanOf(spoilageRate * sd), spanOf(chance.peakFactor))) {
            return infinity;
        }
        return meanAgeBySeries(spoilageRate, exponent, chance, 1 / ages.width());
    };
    // Ages that lie too close together would leave the series no digits.
    const auto leastSpan = [](double age, double sd) { return 1e-3 * (std::abs(age) + sd); };
    // Beyond what can be summed, younger ages with less deviation still give a floor.
    const double age = std::min(oldest.low, 80 / spoilageRate);
    const double spread = std::min(deviation.low, 9 / spoilageRate);
    const double low = meanAge({std::min(youngest.low, age - leastSpan(age, spread)), age}, spread);
    const double high =
        meanAge({youngest.high, std::max(oldest.high, youngest.high + leastSpan(youngest.high, deviation.high))},
                deviation.high);
    constexpr double rounding = 1e-9;
    return {std::isfinite(low) ? low * (1 - rounding) : 0, std::isfinite(high) ? high * (1 + rounding) : infinity};
}

SeriesCut cutOfSeries(Interval decay, Interval z) {
    if (decay.high == 0) {
        return {};
    }
    const double width = std::max(decay.width() / decay.high, z.width() / (std::abs(z.high) + 1));
    const double tolerance = std::clamp(1e-4 * width * width * width, 1e-14, 1e-3);
    // Pₚ₊₁ ≤ (z₊ + √p)·Pₚ, so this bounds the ratio of term j + 1 to term j. It falls as j grows.
    const auto ratioAfter = [&](int j) { return decay.high * (std::max(z.high, 0.0) + std::sqrt(j + 3)) / (j + 3); };
    double share = std::min(ratioAfter(0), 1.0); // Of the last term, in the sum so far.
    for (int terms = 1;; ++terms) {
        const double ratio = ratioAfter(terms);
        // Written so that a NaN also ends the loop.
        if (!(share * ratio > tolerance * (1 - ratio) && ratio < infinity)) {
            return {terms, tolerance};
        }
        share = share * ratio / (1 + share * ratio);
    }
}

} // namespace pricelot::detail
