#pragma once

#include "core/items/item_reader.h"

namespace pricelot {

struct UpdatedRow {
    std::size_t row = 0;
    Record cells;
    std::size_t fittedRow = 0; ///< Where its demand came from.
};

/// A stock list with newly fitted demand.
struct DemandUpdate {
    Layout layout; ///< The list's own, and then any column that it lacked, as a spare.
    std::vector<UpdatedRow> rows{};
    std::vector<std::size_t> onlyInSales{}; ///< Rows of the fitted items.
    std::vector<std::string> notices{};     ///< Which items did not match, and whatever else the user should check.
};

/// Gives each row the demand and the latest price of the fitted item of its name, in the row's own time unit.
/// Costs and rules stay, but a price limit that is only the edge of the prices seen moves with them.
DemandUpdate updateDemand(const Layout& layout, const std::vector<const Record*>& rows, const ItemBatch& fitted);

} // namespace pricelot
