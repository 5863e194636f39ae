#pragma once

#include "core/model/interval.h"

#include <boost/math/tools/toms748_solve.hpp>

#include <cstdint>

namespace pricelot::detail {

/// A root of `f` in `bracket`, whose ends have the given values, of opposite signs.
template <typename Function> double findRoot(Function f, Interval bracket, double atLow, double atHigh) {
    using namespace boost::math::policies;
    using Quiet = policy<domain_error<ignore_error>, evaluation_error<ignore_error>>;
    const auto isNarrow = [](double a, double b) { return b - a <= 1e-15 * std::max({std::abs(a), std::abs(b), 1.0}); };
    std::uintmax_t evaluations = 200;
    const auto found =
        boost::math::tools::toms748_solve(f, bracket.low, bracket.high, atLow, atHigh, isNarrow, evaluations, Quiet());
    return (found.first + found.second) / 2;
}

} // namespace pricelot::detail
