#pragma once

#include "core/lists/listed_item.h"
#include "core/lists/stock_list.h"

namespace pricelot::detail {

/// What one row says on its own.
struct RowLine {
    StockLine line{}; ///< With the row's own demand, if it has one.
    std::vector<Phrase> problems{};
    bool isDiscontinued = false;
    std::optional<double> expectedSales{};
};

/// Of which only the weekly mean is known.
DemandAhead usualDemand(double weekly, bool isWhole, Day today);

/// Also gives the rows of a supplier its order days, where only one of them has them.
std::vector<RowLine> readRowLines(const StockList& list, Day today, const std::map<std::string, Day>& lastOrders);

/// Gathers the suppliers and the limits, and gives each row's line its supplier.
void gatherSharedTerms(const StockList& list, std::span<RowLine> rows, Assortment& assortment,
                       std::vector<Notice>& notices);

/// Names each default that a line uses, and each input that the calendar does not.
void noticeDefaults(const Assortment& assortment, std::vector<Notice>& notices);

} // namespace pricelot::detail
