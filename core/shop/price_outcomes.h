#pragma once

#include "core/lists/stocktake.h"
#include "core/shop/contents.h"

namespace pricelot {

/// What a change of price brought, against the forecast at the old price.
struct PriceOutcome {
    PriceRecord change;
    Day until{}; ///< The day after the sales that are compared.
    double sold = 0;
    double expected = 0;
    /// In margin, with the 90% range of the forecast.
    double gain = 0;
    double gainLow = 0;
    double gainHigh = 0;
};

/// For the changes of the last 26 weeks that have sales at a new price, the latest first. Each forecast sees only the
/// sales before its change, and is followed for up to 13 weeks.
std::vector<PriceOutcome> priceOutcomes(const ShopContents& shop, const Stocktake& stock, Progress& progress);

} // namespace pricelot
