#pragma once

#include "core/numeric/grid.h"

#include <cstdint>
#include <optional>
#include <string>

namespace pricelot {

/// One item's sales in one period.
struct SalesPeriod {
    std::int64_t period = 0; ///< Consecutive periods have consecutive numbers; a missing number is missing data.
    double price = 0;        ///< `noValue` if the period only marks a delivery or an empty shelf.
    double units = 0;
    bool isDelivery = false;   ///< A lot arrived at its start.
    bool isOutOfStock = false; ///< Its sales say nothing about demand.
    bool isLeftOut = false;    ///< By the user.
    float promotion = 0;       ///< From 0 to 1. A float fits where the struct had room to spare.

    [[nodiscard]] bool showsDemand() const { return !isOutOfStock && !isLeftOut && !std::isnan(price); }
};

/// How long a history's periods are.
struct Calendar {
    double days = 0;      ///< 0 if unknown. If known, period 0 starts with a year.
    double timeUnits = 1; ///< 2 for fortnights, whose `units` are those of a week.
};

struct SalesHistory {
    std::string name;
    std::vector<SalesPeriod> periods; ///< In order, each period once.
    std::optional<double> latestUnitCost{};
    std::size_t unreadableRows = 0;
    Calendar calendar{};
};

} // namespace pricelot
