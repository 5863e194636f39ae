#pragma once

#include "core/numeric/days.h"

#include <optional>
#include <string>
#include <vector>

namespace pricelot {

/// One item's sales, period by period from its first sale to the end of the shop's history.
struct ItemSales {
    std::string name;
    std::string category{};
    std::vector<std::string> otherNames{}; ///< Its description or barcode, by which a stock list may know it.
    std::size_t first = 0;                 ///< The period of `units[0]`.
    std::vector<float> units{};            ///< NaN where they are unknown. Empty if it never sold.
    // Each of these is as long as `units`, or else empty because the history does not give it.
    std::vector<bool> isOutOfStock{}; ///< Demand was then at least `units`.
    std::vector<float> prices{};
    std::vector<float> promotions{}; ///< From 0 to 1.

    [[nodiscard]] bool wasOutOfStock(std::size_t place) const { return !isOutOfStock.empty() && isOutOfStock[place]; }
    /// The latest outside a promotion, of all or of those before a place.
    [[nodiscard]] std::optional<double> regularPrice(std::optional<std::size_t> before = {}) const;
};

/// What a shop sold in whole periods, from period 0 of the grid on.
struct ShopSales {
    PeriodGrid grid{};
    std::size_t periods = 0;
    std::vector<ItemSales> items{};

    /// The day after the history.
    [[nodiscard]] Day end() const { return grid.startOf(static_cast<std::int64_t>(periods)); }
    /// The same history without the periods that had not ended when this day began.
    [[nodiscard]] ShopSales before(Day day) const;
};

} // namespace pricelot
