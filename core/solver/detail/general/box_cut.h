#pragma once

#include "core/solver/detail/general/policy_space.h"

namespace pricelot::detail {

/// Most searches end early. One that does not is among odd policies, far from where it set out.
enum class Stage { Early, Late, LateWithoutPolicy };

/// What the bound on a box has shown of each side.
struct CutGuide {
    Vector curvature;
    Vector keptShare;
    Stage stage;
};

struct Cut {
    std::size_t axis = 0;
    double at = 0;
};

/// Halves the side that does most to loosen the bound. The best policy is thought to lie near `focus`.
Cut chooseCut(const PolicySpace& space, const Box& box, const Vector& focus, const CutGuide& guide);

} // namespace pricelot::detail
