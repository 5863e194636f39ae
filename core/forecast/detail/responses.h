#pragma once

#include "core/forecast/detail/series.h"
#include "core/forecast/item_forecast.h"

#include <Eigen/Core>

namespace pricelot::detail::forecasting {

/// What an item's own sales say of its elasticity and of the lift of a promotion.
struct ResponseEvidence {
    Eigen::Vector2d estimate = Eigen::Vector2d::Zero();
    Eigen::Matrix2d precision = Eigen::Matrix2d::Zero();
    Eigen::VectorXf influences{}; ///< Of each period of the shop's on the elasticity. Their squares add up to 1.
};

bool hasPricesOrPromotions(const ItemSales& item);

/// Each half year has a level of its own, so that a slow drift of prices and sales is taken for no response.
ResponseEvidence evidenceOf(const Series& periods, const ItemSales& item, double periodDays);

/// Shrinks each item's towards its category's, and that towards the shop's, by how well each is known.
std::vector<SalesResponse> pooledResponses(std::span<const ResponseEvidence> evidence,
                                           std::span<const std::vector<std::size_t>> categories);

/// Raises the exposure of the periods that were cheaper than the regular price is now, or promoted.
void allowForResponse(Series& periods, const ItemSales& item, const SalesResponse& response);

} // namespace pricelot::detail::forecasting
