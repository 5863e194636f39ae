#pragma once

#include "core/model/interval.h"

#include <array>
#include <limits>

// The model's formulas are written over a number type: `double` to value a policy, and the solver's types to
// differentiate and to bound. Such a type has + − ×, and its own overloads of the first nine functions below.
namespace pricelot::detail {

struct Derivatives {
    double value = 0;
    double first = 0;
    double second = 0;
};

/// A function for `apply` gives its `value` and its `derivatives`. It is monotone, and its third derivative keeps
/// one sign, except at any points that it lists in `bends()`. Or it is concave, and made of straight pieces.
template <typename Function> double apply(const Function& function, double x) { return function.value(x); }

/// A number that cannot lie outside this range, but for rounding or for what a bound overestimates.
inline double knownWithin(double x, Interval range) { return range.clamp(x); }

/// A number that cannot lie below another, or above it. That is news only to a bound.
inline double atLeast(double x, double /*floor*/) { return x; }
inline double atMost(double x, double /*ceiling*/) { return x; }

/// A sum, not negative, of which a part too small for a value but not for a proof was left out.
inline double upToShareMore(double x, double /*share*/) { return x; }

/// Stands for a number that is too large to work out.
inline double unboundedFrom(double /*floor*/) { return std::numeric_limits<double>::infinity(); }

/// Whether a bound on this cost says less than its lowest value does, and errs by enough to matter.
inline bool isLoose(double /*cost*/, double /*revenue*/) { return false; }

/// A profit from which a part of a cost was left out, so that it bounds the true one only from above.
inline double asCeiling(double x) { return x; }

/// x, which lies within `error` of what `estimate` gives. A bound may take whichever of the two is tighter.
template <typename Number, typename Estimate> Number orNear(const Number& x, double /*error*/, Estimate /*estimate*/) {
    return x;
}

/// The values that a number may stand for.
inline Interval spanOf(double x) { return {x, x}; }

struct Exponential {
    static double value(double x) { return std::exp(x); }
    static Derivatives derivatives(double x) {
        const double all = std::exp(x);
        return {all, all, all};
    }
};

struct ExponentialLessOne {
    static double value(double x) { return std::expm1(x); }
    static Derivatives derivatives(double x) {
        const double slope = std::exp(x);
        return {value(x), slope, slope};
    }
};

/// For x ≥ 0.
struct SquareRoot {
    static double value(double x) { return std::sqrt(x); }
    static Derivatives derivatives(double x) {
        const double root = std::sqrt(x);
        return {root, 0.5 / root, -0.25 / (root * x)};
    }
};

/// For x ≥ 0.
struct Reciprocal {
    static double value(double x) { return 1 / x; }
    static Derivatives derivatives(double x) {
        const double inverse = 1 / x;
        return {inverse, -inverse * inverse, 2 * inverse * inverse * inverse};
    }
};

/// For x ≥ 0.
struct Power {
    double exponent = 1;

    [[nodiscard]] double value(double x) const { return std::pow(x, exponent); }
    [[nodiscard]] Derivatives derivatives(double x) const {
        const double power = value(x);
        const double first = exponent * power / x;
        return {power, first, (exponent - 1) * first / x};
    }
};

/// How demand with pattern index n divides when stock lasts a share x of the cycle.
struct PatternSplit {
    double fromStock = 1; ///< x^(1/n)
    double unserved = 0;  ///< 1 − x^(1/n), with all its digits
    double meanWait = 0;  ///< Per unit of demand, as a share of T: the integral of (1 − ξ) d(ξ^(1/n)) from x to 1.
};

/// y is 1 − x, which the caller may know to more digits.
PatternSplit splitPattern(double n, double x, double y);

/// `PatternSplit::meanWait` as a function of x, from 0 to 1.
struct PatternWait {
    double index = 1;

    [[nodiscard]] double value(double x) const { return splitPattern(index, x, 1 - x).meanWait; }
    [[nodiscard]] Derivatives derivatives(double x) const;
    [[nodiscard]] std::array<double, 1> bends() const { return {1 - 2 * index}; }
};

/// Take the units that are sold from stock up to age τ, in a pattern of index n. Keeping one of them until age t,
/// with all that spoils on its behalf, costs ∫₀ᵗ δx^(δ−1)·e^(θ(t−x)) dx. Their mean cost is τ^δ times this function
/// of z = θτ ≥ 0, which is 1/(1 + nδ) at z = 0.
struct SpoilageFactor {
    double exponent = 1; ///< δ
    double index = 1;    ///< n

    [[nodiscard]] double value(double z) const { return derivatives(z).value; }
    [[nodiscard]] Derivatives derivatives(double z) const;
};

/// Φ(z)
struct NormalDistribution {
    static double value(double z);
    static Derivatives derivatives(double z);
    static std::array<double, 2> bends() { return {-1, 1}; }
};

/// E[(z + Z)₊ᵖ] for a standard normal Z. The order p is 1, which `apply` may use for z ≤ 0 only, or any number from 2.
class PartialMoment {
public:
    explicit PartialMoment(double order);

    [[nodiscard]] double value(double z) const { return derivatives(z).value; }
    [[nodiscard]] Derivatives derivatives(double z) const;

private:
    double order_;
    bool isWhole_;
    std::array<double, 2> halfMoments_{};
};

} // namespace pricelot::detail
