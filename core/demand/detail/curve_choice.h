#pragma once

#include "core/demand/detail/curve_regression.h"

namespace pricelot::detail {

/// A model, roughly fitted to all points, and how well it forecasts.
struct CurveTrial {
    CurveModel model;
    Estimate estimate{};
    /// Σ|miss| / Σ sales over the last three eighths, each forecast from all before it. Empty for a short history.
    std::optional<double> forecastError{};
    bool isUsable = false; ///< It is finite, and has demand at today's price.
};

CurveTrial tryModel(const CurveData& data, CurveModel model);

/// The curve that forecasts best, with each further control that is significant and forecasts better.
CurveTrial chooseModel(const CurveData& data, CurveModel start);

} // namespace pricelot::detail
