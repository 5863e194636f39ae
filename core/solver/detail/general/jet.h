#pragma once

#include "core/model/detail/functions.h"

namespace pricelot::detail {

/// A number with its first and second derivatives in N variables y, kept as a polynomial of degree 2.
template <std::size_t N> struct Jet {
    static constexpr std::size_t linearStart = 1;
    static constexpr std::size_t squareStart = 1 + N;
    static constexpr std::size_t crossStart = 1 + 2 * N;
    static constexpr std::size_t size = crossStart + N * (N - 1) / 2;

    /// The coefficients of 1, of each yᵢ, of each yᵢ², and of each yᵢyⱼ with j < i.
    std::array<double, size> terms{};

    Jet() = default;
    explicit Jet(double constant) { terms[0] = constant; }

    /// centre + radius·yᵢ
    static Jet variable(std::size_t i, double centre, double radius) {
        Jet jet(centre);
        jet.terms[linearStart + i] = radius;
        return jet;
    }

    [[nodiscard]] double value() const { return terms[0]; }
    [[nodiscard]] double linear(std::size_t i) const { return terms[linearStart + i]; }
    [[nodiscard]] double square(std::size_t i) const { return terms[squareStart + i]; }
    [[nodiscard]] double cross(std::size_t i, std::size_t j) const { return terms[crossStart + i * (i - 1) / 2 + j]; }

    /// The most that the linear and the quadratic terms can amount to while no |yᵢ| is above 1.
    [[nodiscard]] double linearSize() const { return sizeOf<linearStart, squareStart>(); }
    [[nodiscard]] double quadraticSize() const { return sizeOf<squareStart, size>(); }

    /// Adds `factor` times the product of the linear terms of a and b.
    void addProduct(double factor, const Jet& a, const Jet& b) {
        std::size_t place = crossStart;
        for (std::size_t i = 0; i < N; ++i) {
            terms[squareStart + i] += factor * a.linear(i) * b.linear(i);
            for (std::size_t j = 0; j < i; ++j) {
                terms[place++] += factor * (a.linear(i) * b.linear(j) + a.linear(j) * b.linear(i));
            }
        }
    }

    /// f of this number, from f's derivatives at its value.
    [[nodiscard]] Jet through(const Derivatives& f) const {
        Jet result = f.first * *this;
        result.terms[0] = f.value;
        result.addProduct(f.second / 2, *this, *this);
        return result;
    }

    friend Jet operator+(Jet a, const Jet& b) {
        for (std::size_t i = 0; i < size; ++i) {
            a.terms[i] += b.terms[i];
        }
        return a;
    }
    friend Jet operator-(Jet a, const Jet& b) {
        for (std::size_t i = 0; i < size; ++i) {
            a.terms[i] -= b.terms[i];
        }
        return a;
    }
    friend Jet operator*(double factor, Jet a) {
        for (double& term : a.terms) {
            term *= factor;
        }
        return a;
    }
    friend Jet operator*(const Jet& a, const Jet& b) {
        Jet product = a.value() * b + b.value() * a;
        product.terms[0] = a.value() * b.value();
        product.addProduct(1, a, b);
        return product;
    }
    friend Jet operator+(Jet a, double constant) {
        a.terms[0] += constant;
        return a;
    }
    friend Jet operator+(double constant, const Jet& a) { return a + constant; }
    friend Jet operator-(const Jet& a, double constant) { return a + -constant; }
    friend Jet operator-(double constant, const Jet& a) { return -1.0 * a + constant; }
    friend Jet operator*(const Jet& a, double factor) { return factor * a; }

private:
    template <std::size_t Begin, std::size_t End> [[nodiscard]] double sizeOf() const {
        // Two sums, so that the processor can add in pairs.
        std::array<double, 2> sums{};
        for (std::size_t i = 0; i < End - Begin; ++i) {
            sums[i % 2] += std::abs(terms[Begin + i]);
        }
        return sums[0] + sums[1];
    }
};

template <typename Function, std::size_t N> Jet<N> apply(const Function& function, const Jet<N>& x) {
    // A constant may lie where the function has no derivative.
    if (x.linearSize() + x.quadraticSize() == 0) {
        return Jet<N>(function.value(x.value()));
    }
    return x.through(function.derivatives(x.value()));
}

template <std::size_t N> Jet<N> knownWithin(Jet<N> x, Interval range) {
    x.terms[0] = range.clamp(x.value());
    return x;
}

template <std::size_t N> Jet<N> atLeast(const Jet<N>& x, const Jet<N>& /*floor*/) { return x; }

template <std::size_t N> Jet<N> atMost(const Jet<N>& x, const Jet<N>& /*ceiling*/) { return x; }

template <std::size_t N> Jet<N> upToShareMore(const Jet<N>& x, double /*share*/) { return x; }

template <std::size_t N> Jet<N> unboundedFrom(const Jet<N>& floor) { return Jet<N>(unboundedFrom(floor.value())); }

template <std::size_t N> bool isLoose(const Jet<N>& /*cost*/, double /*revenue*/) { return false; }

template <std::size_t N> Jet<N> asCeiling(const Jet<N>& x) { return x; }

template <std::size_t N> Interval spanOf(const Jet<N>& x) { return spanOf(x.value()); }

} // namespace pricelot::detail
