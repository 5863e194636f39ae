#pragma once

#include "core/calendar/line_order.h"
#include "core/calendar/stock_line.h"
#include "core/numeric/parallel.h"
#include <span>

namespace pricelot {

/// One for each line. If it is cancelled, they are unfinished.
std::vector<LineOrder> planOrders(const Assortment& assortment, Progress& progress);

/// The chance of running short between the two deliveries, if this much is ordered.
double stockoutRisk(const StockLine& line, Day today, double quantity);

/// Of several suppliers' offers for one stock, the one that is cheapest in all. `shares` are the parts of their
/// suppliers' terms that each would bear.
std::size_t cheapestOffer(std::span<const StockLine> offers, std::span<const SupplierRules> shares, Day today);

} // namespace pricelot
