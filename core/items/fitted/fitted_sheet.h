#pragma once

#include "core/demand/fit.h"
#include "core/items/layout.h"
#include "core/sales/sales.h"

namespace pricelot {

/// The columns of the item sheet that a fit makes.
Layout fittedLayout();
Record lineRecord(const Layout& layout, const SalesHistory& history, const CurveFit& fit, std::optional<Period> period);
Record fittedRecord(const Layout& layout, const SalesHistory& history, const DemandFit& fit,
                    std::optional<Period> period);

/// The same for a curve through today's price and sales.
Layout curveLayout();
Record curveRecord(const Layout& layout, const SalesHistory& history, const CurveFit& fit,
                   std::optional<Period> period);

/// What the user should know about one item's fit: its warnings, what was left out, and any pattern.
std::vector<std::string> remarksOn(const SalesHistory& history, const DemandFit& fit);
/// The same, and what was controlled for.
std::vector<std::string> remarksOn(const SalesHistory& history, const CurveFit& fit);

} // namespace pricelot
