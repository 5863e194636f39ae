#pragma once

#include "core/calendar/order_chances.h"
#include "core/forecast/demand_ahead.h"
#include "core/model/item.h"

#include <string>
#include <vector>

namespace pricelot {

struct Delivery {
    Day due{};
    double quantity = 0;
    bool isDated = true; ///< If not, it is taken to have been ordered at the last chance.

    bool operator==(const Delivery&) const = default;
};

/// One stock of one item, from one supplier, as it stands at the start of today.
struct StockLine {
    Item item{};           ///< Its `onOrder` and its demand are not used: the members below take their place.
    double periodDays = 7; ///< The length of the item's time unit.
    DemandAhead demand{};  ///< At today's price. It has no periods if nothing is known of it.
    std::vector<Delivery> open{};
    OrderChances chances{};
    std::optional<Day> sellBy{};
    bool isWhole = true;
    std::optional<std::size_t> supplier{};

    [[nodiscard]] double leadDays() const { return item.leadTime ? *item.leadTime * periodDays : 7; }
    /// The day on which an order that is placed on this one can first be sold.
    [[nodiscard]] Day arrivalOf(Day placed) const { return dayAt(momentOf(placed) + leadDays() + 1e-6); }
    /// The moment after which nothing is sold; infinite without a `sellBy`.
    [[nodiscard]] double end() const { return sellBy ? momentOf(*sellBy) + 1 : infinity; }
    [[nodiscard]] double onTheWay() const;
    /// Raises what is needed to the smallest order and to whole packs or units, but never past the largest order. It is
    /// 0 if the rules allow no order.
    [[nodiscard]] double orderable(double needed) const;
    /// The step from one order to the next larger; 0 for any fraction.
    [[nodiscard]] double pack() const;
};

/// In the currency of the prices.
struct SupplierRules {
    std::string name{};
    double orderCost = 0;
    double minValue = 0;
};

/// What today's orders may take together.
struct OrderLimits {
    double budget = infinity;
    double space = infinity;
};

/// All that today's orders rest on.
struct Assortment {
    Day today{};
    std::vector<StockLine> lines{};
    std::vector<SupplierRules> suppliers{};
    OrderLimits limits{};
};

/// The yearly holding cost of a row that gives none, as a share of the unit cost.
inline constexpr double usualHoldingRate = 0.25;

} // namespace pricelot
