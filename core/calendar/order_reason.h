#pragma once

#include "core/calendar/line_order.h"
#include "core/calendar/stock_line.h"
#include "core/model/phrase.h"

namespace pricelot {

/// The clauses of one sentence, with figures that add up to the order.
std::vector<Phrase> reasonFor(const StockLine& line, const LineOrder& order, Day today);

/// Until the delivery after this order's, or until `sell_by`.
double demandCovered(const StockLine& line, const LineOrder& order, Day today);

/// To as many digits as a buyer would say.
double roundedUnits(double units);

} // namespace pricelot
