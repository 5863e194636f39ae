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

/// The rows of each item.
using SalesByItem = std::vector<std::vector<Sale>>;

/// The order of day and month that the dates allow. Throws if they allow both, or neither.
DateOrder findDateOrder(const SalesByItem& items);

/// Day, week or month, from the usual distance between an item's dates. Empty for plain numbers.
std::optional<Period> inferPeriod(const SalesByItem& items, DateOrder order);

/// Sums an item's rows by period, at their units-weighted price.
void sumPeriods(const std::vector<Sale>& sales, DateOrder order, std::optional<Period> period, SalesHistory& history);

} // namespace pricelot::detail
