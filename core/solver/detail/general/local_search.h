#pragma once

#include "core/solver/detail/general/policy_space.h"

namespace pricelot::detail {

struct LocalOptimum {
    Vector point{};
    double profit = 0;
};

/// The last digits matter to an answer, but not to a picture.
enum class Precision { Full, Picture };

/// The peak that Newton's method reaches from `start` within the limits (sequential quadratic programming).
/// Ladders are ignored. Empty if it meets no allowed policy.
std::optional<LocalOptimum> searchLocally(const PolicySpace& space, Vector start, Precision precision);

} // namespace pricelot::detail
