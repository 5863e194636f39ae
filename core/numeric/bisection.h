#pragma once

#include "core/model/interval.h"

namespace pricelot {

/// Halves a range, whose high end passes the test and whose low end does not, until it is no wider than `width`.
template <typename Test> Interval bisect(Interval range, double width, Test passes) {
    for (double middle = (range.low + range.high) / 2;
         range.width() > width && range.low < middle && middle < range.high; middle = (range.low + range.high) / 2) {
        (passes(middle) ? range.high : range.low) = middle;
    }
    return range;
}

} // namespace pricelot
