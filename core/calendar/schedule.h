#pragma once

#include "core/calendar/stock_line.h"
#include "core/numeric/parallel.h"

namespace pricelot {

struct ScheduledOrder {
    std::size_t line = 0;
    Day placedOn{};
    double quantity = 0;
};

/// Each line's orders at its next 13 chances, if demand is as forecast, by line and then by date. The budget holds for
/// today alone.
std::vector<ScheduledOrder> scheduleOrders(const Assortment& assortment, Progress& progress);

} // namespace pricelot
