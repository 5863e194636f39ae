#pragma once

#include "core/model/parameters.h"
#include "core/model/wording.h"
#include "tests/support/items.h"

#include <rapidcheck.h>

namespace pricelot::test {

/// A `Uniform` that RapidCheck seeds and shrinks.
inline double draw() {
    constexpr int steps = 1 << 30;
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, steps)) / double{steps};
}

/// Puts the item in a failure's report, as flags for `pricelot solve`.
inline Item logged(const Item& item) {
    for (const ParameterInfo& info : parameters()) {
        if (const std::optional<double> value = valueOf(item, info.id)) {
            std::string flag(info.column);
            std::ranges::replace(flag, '_', '-');
            RC_LOG() << "--" << flag << ' ' << exactText(*value) << ' ';
        }
    }
    return item;
}

inline bool isNear(double a, double b, double relative) {
    return std::abs(a - b) <= relative * std::max(std::abs(a), std::abs(b));
}

} // namespace pricelot::test
