#pragma once

#include "core/calendar/stock_line.h"
#include "core/model/breaks.h"

namespace pricelot::detail {

/// What a line's stock and shortages cost, per unit and per day, with the calendar's defaults.
struct LineCosts {
    explicit LineCosts(const StockLine& line);

    /// What an order costs: the fixed part, and the invoice less the refund for defects.
    [[nodiscard]] double ofOrder(double quantity) const;

    std::vector<Tier> tiers; ///< Net of refunds.
    double perOrder = 0;
    double holding = 0;
    double lostShare = 1;
    double ofLostSale = 0;
    double waiting = 0;
    double spoilageRate = 0;
    double disposal = 0;
    double salvage = 0;
    double sound = 1;
    double shelfLife = infinity;
    /// Either takes the place of the cost of running short.
    std::optional<double> serviceLevel{};
    std::optional<double> fillRate{};
    /// What serving one more customer is taken to be worth, where a target must be weighed against something else.
    double worthOfSale = 0;

    [[nodiscard]] bool hasTarget() const { return serviceLevel || fillRate; }
};

} // namespace pricelot::detail
