#pragma once

#include "core/solver/advice.h"

namespace pricelot {

/// What the policy says to do with today's stock.
struct OrderToday {
    double quantity = 0;
    std::optional<double> packs{};
    double value = 0;
    double dueIn = 0;          ///< The time until an order is to be placed; 0 if one is placed now.
    double stockLasts = 0;     ///< The time that the stock on hand lasts, if nothing arrives.
    bool runsOutFirst = false; ///< It is gone before an order placed now could arrive.
    double topUp = 0;          ///< The part of the quantity that is there to reach the supplier's minimum.

    /// With its packs and its value.
    void setQuantity(const Item& item, double units);
};

/// The stock on hand, and the sound units of what is on order.
double stockPosition(const Item& item);

/// Empty without `stock_on_hand`, or without an answer. Of an item that is not to be stocked, nothing is ordered.
std::optional<OrderToday> orderToday(const Item& item, const Advice& advice);

/// Raises what is needed to the smallest order and to whole packs, but never past the largest order.
double orderableQuantity(const Item& item, double needed);

/// The invoice for an order, with any price break that it reaches.
double orderValue(const Item& item, double quantity);

} // namespace pricelot
