#pragma once

#include "core/sheet/detail/dates.h"

namespace pricelot::detail {

/// One row of a sales file.
struct Sale {
    DateReading date;
    double price = noValue; ///< A row that only marks a delivery or an empty shelf may have none.
    double units = 0;
    double cost = noValue;
    bool isDelivery = false;
    bool isOutOfStock = false;
};

struct DatedSale {
    std::int32_t day = 0;
    const Sale* sale = nullptr;
};

/// One item's sales, earliest first.
using Timeline = std::vector<DatedSale>;

/// The order of day and month that the dates allow. Throws if they allow both, or neither.
DateOrder findDateOrder(const std::deque<Sale>& sales);

/// Leaves out the sales whose date does not exist in this order.
Timeline inDateOrder(const std::vector<const Sale*>& sales, DateOrder order);

/// Day, week or month, from the usual distance between an item's dates. Empty for plain numbers.
std::optional<Period> inferPeriod(const std::vector<Timeline>& items, DateUnit unit);

/// Sums an item's rows by period, at their units-weighted price.
void sumPeriods(const Timeline& dated, std::optional<Period> period, SalesHistory& history);

} // namespace pricelot::detail
