#pragma once

#include <array>
#include <string_view>

// Column names other than those of `parameters()`, `results()` and `furtherFigures()`.
namespace pricelot::detail {

inline constexpr std::string_view boundColumn = "profit_bound";
inline constexpr std::string_view statusColumn = "status";
inline constexpr std::string_view messageColumn = "message";
inline constexpr std::array adviceColumns{boundColumn, statusColumn, messageColumn};

inline constexpr std::string_view observationsColumn = "observations";
inline constexpr std::string_view slopeErrorColumn = "price_sensitivity_se";
inline constexpr std::string_view rSquaredColumn = "r_squared";
inline constexpr std::string_view elasticityErrorColumn = "elasticity_se";
inline constexpr std::string_view forecastErrorColumn = "forecast_error";
inline constexpr std::string_view lowestSeenColumn = "lowest_price_seen";
inline constexpr std::string_view highestSeenColumn = "highest_price_seen";
// Not inline, which MinGW would define twice.
constexpr std::array statisticColumns{observationsColumn,  slopeErrorColumn, rSquaredColumn,   elasticityErrorColumn,
                                      forecastErrorColumn, lowestSeenColumn, highestSeenColumn};
inline constexpr std::string_view deviationColumn = "demand_sd";
inline constexpr std::string_view fitWarningColumn = "fit_warning";

} // namespace pricelot::detail
