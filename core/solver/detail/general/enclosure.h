#pragma once

#include "core/model/item.h"
#include "core/solver/detail/general/jet.h"

namespace pricelot::detail {

/// All the values that a formula takes while N variables yᵢ range from −1 to 1: a Taylor model of degree 2.
///
/// At each y the value lies within `remainder` of the polynomial. The remainder shrinks as the cube of a box's width,
/// so few boxes are needed near an optimum. In a wide box it is useless, and the plain `range` takes over.
template <std::size_t N> struct Enclosure {
    Jet<N> polynomial;
    double remainder = 0;
    Interval range;

    Enclosure() = default;
    explicit Enclosure(double constant) : polynomial(constant), range{constant, constant} {}
    Enclosure(const Jet<N>& terms, double error, Interval values)
        : polynomial(terms), remainder(error), range(values) {}

    static Enclosure variable(std::size_t i, Interval values) {
        const double centre = (values.low + values.high) / 2;
        return {Jet<N>::variable(i, centre, values.width() / 2), rounding * std::abs(centre), values};
    }

    /// Lets the polynomial and the range each make up for the other.
    [[nodiscard]] static Enclosure reconciled(const Jet<N>& terms, double error, Interval values) {
        // Written so that a NaN, from ∞ − ∞, gives no bound.
        values = {std::max(-infinity, values.low), std::min(infinity, values.high)};
        const double reach = terms.linearSize() + terms.quadraticSize() + error;
        if (!(error <= values.width() && reach + std::abs(terms.value()) < infinity)) {
            return flat(values);
        }
        // A square can move the value only one way.
        Interval reached{terms.value() - reach, terms.value() + reach};
        for (std::size_t i = 0; i < N; ++i) {
            reached = {reached.low + std::max(terms.square(i), 0.0), reached.high + std::min(terms.square(i), 0.0)};
        }
        values.low = std::max(values.low, reached.low);
        values.high = std::max(values.low, std::min(values.high, reached.high));
        return {terms, error, values};
    }

    friend Enclosure operator+(const Enclosure& a, const Enclosure& b) {
        return reconciled(a.polynomial + b.polynomial, a.remainder + b.remainder,
                          {a.range.low + b.range.low, a.range.high + b.range.high});
    }
    friend Enclosure operator-(const Enclosure& a, const Enclosure& b) {
        return reconciled(a.polynomial - b.polynomial, a.remainder + b.remainder,
                          {a.range.low - b.range.high, a.range.high - b.range.low});
    }
    friend Enclosure operator*(const Enclosure& a, const Enclosure& b) {
        if (b.range.width() == 0) {
            return b.range.low * a;
        }
        if (a.range.width() == 0) {
            return a.range.low * b;
        }
        if (a.remainder + b.remainder == infinity) {
            return flat(productOf(a.range, b.range));
        }
        const double aLinear = a.polynomial.linearSize();
        const double aQuadratic = a.polynomial.quadraticSize();
        const double bLinear = b.polynomial.linearSize();
        const double bQuadratic = b.polynomial.quadraticSize();
        const double aSize = std::abs(a.polynomial.value()) + aLinear + aQuadratic;
        const double bSize = std::abs(b.polynomial.value()) + bLinear + bQuadratic;
        const double dropped = aLinear * bQuadratic + aQuadratic * (bLinear + bQuadratic);
        const double carried = a.remainder * std::max(-b.range.low, b.range.high) + b.remainder * aSize;
        return reconciled(a.polynomial * b.polynomial, dropped + carried + rounding * aSize * bSize,
                          productOf(a.range, b.range));
    }
    friend Enclosure operator*(double factor, const Enclosure& a) {
        if (factor == 0) {
            return Enclosure(0.0);
        }
        return {factor * a.polynomial, std::abs(factor) * a.remainder,
                Interval::between(factor * a.range.low, factor * a.range.high)};
    }
    friend Enclosure operator+(const Enclosure& a, double constant) {
        return {a.polynomial + constant, a.remainder, {a.range.low + constant, a.range.high + constant}};
    }
    friend Enclosure operator+(double constant, const Enclosure& a) { return a + constant; }
    friend Enclosure operator-(const Enclosure& a, double constant) { return a + -constant; }
    friend Enclosure operator-(double constant, const Enclosure& a) { return -1.0 * a + constant; }
    friend Enclosure operator*(const Enclosure& a, double factor) { return factor * a; }

    /// What one operation may add to the remainder, as a share of its operands. In a huge box it is all that is left.
    static constexpr double rounding = 1e-15;

private:
    static Enclosure flat(Interval values) {
        if (!(values.width() < infinity)) {
            return {Jet<N>(), infinity, values};
        }
        const double centre = values.low + values.width() / 2;
        return {Jet<N>(centre), values.width() / 2 + rounding * std::abs(centre), values};
    }

    static Interval productOf(Interval a, Interval b) {
        // An infinite end stands for a number too large to hold, so 0 times it is 0.
        const auto times = [](double x, double y) { return x == 0 || y == 0 ? 0 : x * y; };
        if (a.low >= 0 && b.low >= 0) {
            return {times(a.low, b.low), times(a.high, b.high)};
        }
        return Interval::between(times(a.low, b.low), times(a.high, b.high))
            .including(times(a.low, b.high))
            .including(times(a.high, b.low));
    }
};

/// How far a function can stray from its Taylor polynomial about `centre`, given its values at the ends of `range`.
template <typename Function>
Interval taylorError(const Function& function, Interval range, double centre, const Derivatives& atCentre, double atLow,
                     double atHigh) {
    const double down = range.low - centre;
    const double up = range.high - centre;
    if constexpr (requires { function.bends(); }) {
        std::optional<Interval> curvature;
        for (const double bend : function.bends()) {
            if (range.low < bend && bend < range.high) {
                const double there = function.derivatives(bend).second;
                curvature = curvature.value_or(Interval{there, there}).including(there);
            }
        }
        if (curvature) {
            const Interval all = curvature->including(function.derivatives(range.low).second)
                                     .including(function.derivatives(range.high).second);
            const double weight = std::max(down * down, up * up) / 2;
            return {weight * (all.low - atCentre.second), weight * (all.high - atCentre.second)};
        }
    }
    // Where the third derivative keeps its sign the error is monotone, so the two ends enclose it. Where the
    // function is concave and has straight pieces, the error falls from 0 on either side.
    const auto errorAt = [&](double step, double value) {
        return value - (atCentre.value + step * (atCentre.first + step * atCentre.second / 2));
    };
    return Interval::between(errorAt(down, atLow), errorAt(up, atHigh)).including(0);
}

template <typename Function, std::size_t N> Enclosure<N> apply(const Function& function, const Enclosure<N>& x) {
    const double atLow = function.value(x.range.low);
    if (x.range.width() == 0) {
        return Enclosure<N>::reconciled(Jet<N>(atLow), 0, {atLow, atLow});
    }
    const double atHigh = function.value(x.range.high);
    const double centre = x.range.clamp(x.polynomial.value());
    const Derivatives f = function.derivatives(centre);
    const Interval error = taylorError(function, x.range, centre, f, atLow, atHigh);

    // The Taylor polynomial, rewritten about the value of x's own.
    const double offset = x.polynomial.value() - centre;
    const double slope = f.first + offset * f.second;
    const double value = f.value + offset * (f.first + slope) / 2 + (error.low + error.high) / 2;
    const double linear = x.polynomial.linearSize();
    const double rest = x.polynomial.quadraticSize() + x.remainder;
    const double dropped = std::abs(slope) * x.remainder + std::abs(f.second) * rest * (linear + rest / 2);
    const double size = std::abs(atLow) + std::abs(atHigh) + std::abs(value);
    return Enclosure<N>::reconciled(x.polynomial.through({value, slope, f.second}),
                                    error.width() / 2 + dropped + Enclosure<N>::rounding * size,
                                    Interval::between(atLow, atHigh));
}

template <std::size_t N> Enclosure<N> knownWithin(Enclosure<N> x, Interval range) {
    x.range = {range.clamp(x.range.low), range.clamp(x.range.high)};
    return x;
}

template <std::size_t N> Enclosure<N> atLeast(const Enclosure<N>& x, const Enclosure<N>& floor) {
    return knownWithin(x, {floor.range.low, infinity});
}

template <std::size_t N> Enclosure<N> atMost(const Enclosure<N>& x, const Enclosure<N>& ceiling) {
    return knownWithin(x, {-infinity, ceiling.range.high});
}

template <std::size_t N> Enclosure<N> upToShareMore(const Enclosure<N>& x, double share) {
    const double more = share * std::abs(x.range.high);
    return {x.polynomial, x.remainder + more, {x.range.low, x.range.high + more}};
}

template <std::size_t N, typename Estimate>
Enclosure<N> orNear(const Enclosure<N>& x, double error, Estimate estimate) {
    if (!(error < x.remainder)) {
        return x;
    }
    const Enclosure<N> other = estimate();
    const Interval range{x.range.clamp(other.range.low - error), x.range.clamp(other.range.high + error)};
    if (other.remainder + error < x.remainder) {
        return {other.polynomial, other.remainder + error, range};
    }
    return {x.polynomial, x.remainder, range};
}

template <std::size_t N> Enclosure<N> unboundedFrom(const Enclosure<N>& floor) {
    return {Jet<N>(), infinity, {floor.range.low, infinity}};
}

template <std::size_t N> bool isLoose(const Enclosure<N>& cost, double revenue) {
    return cost.remainder > 0.7 * (cost.polynomial.value() - cost.range.low) &&
           cost.remainder > 1e-3 * revenue + 1e-12 * std::abs(cost.range.low);
}

template <std::size_t N> Enclosure<N> asCeiling(Enclosure<N> x) {
    x.range.low = -infinity;
    return x;
}

template <std::size_t N> Interval spanOf(const Enclosure<N>& x) { return x.range; }

} // namespace pricelot::detail
