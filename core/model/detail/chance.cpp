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

PartialMoment::PartialMoment(double order) : order_(order) {
    if (order != std::round(order)) {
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
    if (order_ == std::round(order_)) {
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

std::optional<int> spoilageTermsFor(double spoilageRate, Interval stockout, Interval deviation) {
    if (spoilageRate == 0) {
        return 0;
    }
    const auto reachOf = [&](double age, double spread) {
        return spoilageRate * (age + spread * (spoilageRate * spread + 3));
    };
    const double reach = reachOf(stockout.high, deviation.high);
    if (!(reach < 200 && reach < 0.3 + reachOf(stockout.low, deviation.low))) {
        return std::nullopt;
    }
    int terms = 1;
    for (double term = reach / 3, sum = 1; term > 1e-14 * sum; ++terms) {
        sum += term;
        term *= reach / (terms + 3);
    }
    return terms;
}

} // namespace pricelot::detail
