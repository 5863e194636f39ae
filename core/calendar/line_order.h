#pragma once

#include "core/numeric/days.h"

#include <optional>

namespace pricelot {

/// Why an order is not the one that the line would place alone.
enum class Adjustment { None, ToppedUp, WaitsForOthers, CutForBudget, CutForSpace };

/// A line's next order.
struct LineOrder {
    Day placedOn{}; ///< Its first chance, which may be after today.
    double quantity = 0;
    double alone = 0; ///< Before its supplier's terms and the limits.
    Adjustment adjustment = Adjustment::None;
    double risk = 0;                ///< Of running short between its delivery and the next.
    std::optional<double> target{}; ///< The service level or fill rate that took the place of a shortage cost.

    [[nodiscard]] double on(Day day) const { return placedOn == day ? quantity : 0; }
};

} // namespace pricelot
