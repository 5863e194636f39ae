#pragma once

#include "core/model/options.h"
#include "core/model/wording.h"
#include "tests/support/items.h"

#include <rapidcheck.h>

namespace pricelot::test {

/// A `Uniform` that RapidCheck seeds and shrinks.
inline double draw() {
    constexpr int steps = 1 << 30;
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, steps)) / double{steps};
}

/// For a property that needs thousands of numbers. RapidCheck picks the seed, so `RC_PARAMS` changes them too.
inline Uniform drawnSequence() {
    return seeded(*rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>())));
}

/// Puts the item in a failure's report, as flags for `pricelot solve`.
inline Item logged(const Item& item) {
    for (const ParameterInfo& info : parameters()) {
        if (isSet(item, info.id)) {
            std::string flag(info.column);
            std::ranges::replace(flag, '_', '-');
            RC_LOG() << "--" << flag << ' ' << exactText(valueOf(item, info.id).value()) << ' ';
        }
    }
    for (const OptionInfo& info : options()) {
        std::string flag(info.column);
        std::ranges::replace(flag, '_', '-');
        RC_LOG() << "--" << flag << ' ' << info.values[info.chosen(item)].word << ' ';
    }
    return item;
}

inline bool isNear(double a, double b, double relative) {
    return std::abs(a - b) <= relative * std::max(std::abs(a), std::abs(b));
}

} // namespace pricelot::test
