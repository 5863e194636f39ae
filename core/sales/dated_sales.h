#pragma once

#include "core/forecast/shop_sales.h"
#include "core/numeric/parallel.h"
#include "core/sales/sales.h"

namespace pricelot {

/// The day on which the decisions are made. Sales from that day on are not used.
struct Today {
    Day day{};
    /// If it is only the system's date, a history that ends over eight weeks from it sets today instead.
    bool isChosen = false;

    static Today bySystem();
};

struct DatedSales {
    ShopSales sales{}; ///< By name, so that the order of the rows does not matter.
    Day today{};
    std::size_t unreadableRows = 0;
    std::vector<Notice> notices{};
};

} // namespace pricelot
