#pragma once

#include "core/forecast/demand_ahead.h"

#include <optional>

namespace pricelot {

/// A lone peak, and what it was counted as.
struct HugeOrder {
    Day start{}; ///< Of its week, or of its longer period.
    double units = 0;
    double counted = 0;
};

/// How an item's sales answer to its price and to a promotion, pooled with its category's and its shop's.
struct SalesResponse {
    enum class Source { Nothing, Shop, Category, Item };

    Source source = Source::Nothing; ///< The narrowest whose price ever moved.
    double elasticity = 0;
    double elasticityError = 0;
    double promotionLift = 0; ///< The logarithm of the factor.
};

struct ItemForecast {
    DemandAhead demand{};
    std::optional<double> price{}; ///< At which that holds.
    SalesResponse response{};
    std::vector<HugeOrder> hugeOrders{};
    double knownDays = 0; ///< Of its history.
    /// Σ|miss| / Σ sales of its past forecasts for `missDays` ahead, the latest counting most.
    std::optional<double> pastMiss{};
    double missDays = 0;
    /// The coming four weeks' sales as a multiple of those of the year's mean season.
    double season = 1;
};

} // namespace pricelot
