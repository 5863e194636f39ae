#pragma once

#include "core/numeric/days.h"

#include <bitset>
#include <optional>

namespace pricelot {

/// The days on which an order can be placed.
struct OrderChances {
    double every = 7;          ///< Days, at least 1.
    std::bitset<7> weekdays{}; ///< From Monday. If there are any, they alone are the chances, in every so many weeks.
    std::optional<Day> last{}; ///< The latest on which an order was placed, if that is known.

    /// The first on or after today.
    [[nodiscard]] Day first(Day today) const;
    /// The one after a chance.
    [[nodiscard]] Day after(Day chance) const;
    /// The last before today.
    [[nodiscard]] Day before(Day today) const;
    [[nodiscard]] double meanStep() const;

    bool operator==(const OrderChances&) const = default;
};

} // namespace pricelot
