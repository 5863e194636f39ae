#pragma once

#include "core/lists/stocktake.h"
#include "core/shop/contents.h"

namespace pricelot {

/// A shop as the calendar takes it: as if its list, its sales and its open orders were files of today.
struct ShopToday {
    StockList list{}; ///< With the buyer's settings, and each count less the sales and plus the deliveries since.
    Evidence evidence{};
    std::optional<Day> countedOn{};                 ///< The latest count.
    std::optional<Day> salesEnd{};                  ///< The day after the last sales.
    std::map<std::string, double> acceptedPrices{}; ///< Those that the last list did not have yet.
    std::vector<Notice> notices{};
};

/// `flags` fill in what is still empty.
ShopToday shopToday(const ShopContents& shop, Today today, const ListOptions& flags = {});

/// The system's date, unless nothing in the shop is within eight weeks of it: then the day after its last.
Day todayIn(const ShopContents& shop, Today today);

} // namespace pricelot
