#pragma once

#include "core/demand/fit_result.h"
#include "core/demand/history.h"

namespace pricelot {

/// Least squares for α and β, and for γ and n too if deliveries are known and they explain significantly more.
CurveFit fitPaperLine(const SalesHistory& history);
/// The same, but α and β are those of periods without promotion.
CurveFit fitPaperLineBesidePromotions(const SalesHistory& history);

} // namespace pricelot
