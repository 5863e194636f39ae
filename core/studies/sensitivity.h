#pragma once

#include "core/numeric/parallel.h"
#include "core/solver/solve.h"

#include <array>

namespace pricelot {

/// Something at a lower value of an input, and at a higher one.
struct EitherSide {
    std::optional<double> below{};
    std::optional<double> above{};
};

/// The % change in each result for a rise of 1% in the input, in the order of `results()`.
/// The change is taken against the result's size, so a positive figure means a rise even for a loss.
/// Empty where the input or the result is 0, infinite or absent.
using Elasticities = std::array<std::optional<double>, 7>;

Elasticities elasticities(const Item& item, Parameter parameter);

/// The nearest values of the input at which the best profit reaches 0.
EitherSide breakEven(const Item& item, Parameter parameter);

/// How one input moves the answer.
struct Lever {
    Parameter parameter{};
    double value = 0;
    Elasticities elasticities{};
    EitherSide breakEven{};
    EitherSide profitChange{}; ///< Per period, once the policy is fitted to the changed input.
    EitherSide costOfError{};  ///< The profit lost by keeping today's best s, τ and T instead.
    bool isWhole = true;       ///< False while the break-even values, which take longest, are still to come.

    [[nodiscard]] double largestChange() const;
    [[nodiscard]] double largestCostOfError() const;
};

/// The inputs that the item uses, each changed by ± `share` of its value. Empty if the item has no answer.
std::vector<Lever> levers(const Item& item, double share, const Progress& progress);
/// The same. Whenever more is known, `show` gets all of it so far, from one of the threads at work.
std::vector<Lever> levers(const Item& item, double share, const Progress& progress,
                          const std::function<void(std::vector<Lever>)>& show);

} // namespace pricelot
