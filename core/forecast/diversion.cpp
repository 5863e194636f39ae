#include "core/forecast/diversion.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pricelot {
namespace {

/// An item's sales beside what its own price and promotions explain, in each period of the shop's history.
struct OwnPart {
    double base = 0;
    std::vector<double> lost{};        ///< By its own price, against its regular one.
    std::vector<double> unexplained{}; ///< NaN where it is unknown.
};

OwnPart ownPartOf(const ItemSales& item, const SalesResponse& response, std::size_t periods) {
    OwnPart part{0, std::vector<double>(periods), std::vector<double>(periods, std::nan(""))};
    std::vector<double> factors(item.units.size());
    const double regular = item.regularPrice().value_or(1);
    double expected = 0;
    for (std::size_t i = 0; i < item.units.size(); ++i) {
        const double ratio = !item.prices.empty() && item.prices[i] > 0 ? item.prices[i] / regular : 1;
        const double ofPrice = std::pow(std::clamp(ratio, 0.3, 3.0), -response.elasticity);
        factors[i] = ofPrice * std::exp(item.promotions.empty() ? 0 : response.promotionLift * item.promotions[i]);
        if (!std::isnan(item.units[i]) && !item.wasOutOfStock(i)) {
            part.lost[item.first + i] = 1 - ofPrice;
            part.unexplained[item.first + i] = item.units[i];
            part.base += item.units[i];
            expected += factors[i];
        }
    }
    part.base /= std::max(expected, 1e-9);
    for (std::size_t i = 0; i < item.units.size(); ++i) {
        part.lost[item.first + i] *= part.base;
        part.unexplained[item.first + i] -= part.base * factors[i];
    }
    return part;
}

} // namespace

double estimateDiversion(const ShopSales& sales, std::span<const ItemForecast> forecasts,
                         std::span<const std::size_t> items) {
    std::vector<OwnPart> parts;
    double total = 0;
    for (const std::size_t item : items) {
        total += parts.emplace_back(ownPartOf(sales.items[item], forecasts[item].response, sales.periods)).base;
    }
    const auto perUnitOfOthers = [&](const OwnPart& part, std::size_t t) {
        return part.lost[t] / std::max(total - part.base, 1e-9);
    };
    std::vector<double> turnedAway(sales.periods);
    for (const OwnPart& part : parts) {
        for (std::size_t t = 0; t < sales.periods; ++t) {
            turnedAway[t] += perUnitOfOthers(part, t);
        }
    }
    // A regression of changes on changes, which seasons hardly touch. Its errors are summed by period, as the items of
    // one period share them.
    const std::size_t lag = sales.grid.isDaily() ? 7 : 1;
    std::vector<double> squares(sales.periods);
    std::vector<double> products(sales.periods);
    for (const OwnPart& part : parts) {
        const auto gained = [&](std::size_t t) { return part.base * (turnedAway[t] - perUnitOfOthers(part, t)); };
        const double weight = 1 / (1 + part.base * part.base);
        for (std::size_t t = lag; t < sales.periods; ++t) {
            if (const double change = part.unexplained[t] - part.unexplained[t - lag]; !std::isnan(change)) {
                squares[t] += weight * std::pow(gained(t) - gained(t - lag), 2);
                products[t] += weight * (gained(t) - gained(t - lag)) * change;
            }
        }
    }
    const double information = std::accumulate(squares.begin(), squares.end(), 0.0);
    if (std::ranges::count_if(squares, [&](double each) { return each > 1e-4 * information; }) < 12) {
        return 0;
    }
    const double slope = std::accumulate(products.begin(), products.end(), 0.0) / information;
    double variance = 0;
    for (std::size_t t = 0; t < sales.periods; ++t) {
        variance += std::pow((products[t] - slope * squares[t]) / information, 2);
    }
    return slope > 4 * std::sqrt(variance) ? std::min(slope, 0.8) : 0;
}

} // namespace pricelot
