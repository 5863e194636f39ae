#pragma once

#include "core/model/detail/domains.h"

#include <array>

// The rows of the parameter table stand in this folder, in the order of `Parameter`.
namespace pricelot::detail::inputs {

inline constexpr Domain positive{.finite = magnitudes};
inline constexpr Domain zeroOrMore{.finite = magnitudes, .allowsZero = true};
inline constexpr Domain positiveOrInfinite{.finite = magnitudes, .allowsInfinity = true};
inline constexpr Domain zeroToInfinite{.finite = magnitudes, .allowsZero = true, .allowsInfinity = true};
inline constexpr Domain share{.finite = {magnitudes.low, 1}, .allowsZero = true};
inline constexpr Domain belowOne{.finite = {magnitudes.low, 1 - magnitudes.low}, .allowsZero = true};
inline constexpr Domain target{.finite = {magnitudes.low, 1 - magnitudes.low}};

} // namespace pricelot::detail::inputs
