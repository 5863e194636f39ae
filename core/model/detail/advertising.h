#pragma once

#include "core/model/detail/functions.h"
#include "core/model/item.h"

// A spend A multiplies the demand by 1 + Λ·A/(A + A½). Both are written in the effort v = ln(1 + A/A½), in which
// spends of any size are equally easy to search.
namespace pricelot::detail {

template <typename Number> struct Advertising {
    Number spend; ///< A, per period
    Number lift;
};

inline double effortOf(const Item& item, double spend) { return std::log1p(spend / *item.advertisingHalfSpend); }

template <typename Number> Advertising<Number> advertisingAt(const Item& item, const Number& effort) {
    return {*item.advertisingHalfSpend * apply(ExponentialLessOne{}, effort),
            1 - *item.advertisingLift * apply(ExponentialLessOne{}, -1.0 * effort)};
}

} // namespace pricelot::detail
