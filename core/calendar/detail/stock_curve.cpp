#include "core/calendar/detail/stock_curve.h"
#include <functional>

namespace pricelot::detail {
namespace {

/// The loop in which a programme spends its time. It vectorises.
void addMultiple(std::span<double> sums, const double* terms, double factor) {
    for (std::size_t i = 0; i < sums.size(); ++i) {
        sums[i] += factor * terms[i];
    }
}

} // namespace

StockCurve StockCurve::averaged(const StockGrid& narrower, std::span<const double> chances) const {
    StockCurve mean{narrower, std::vector<double>(narrower.size)};
    for (std::size_t demand = 0; demand < chances.size(); ++demand) {
        if (chances[demand] > 1e-14) {
            addMultiple(mean.values, &values[chances.size() - 1 - demand], chances[demand]);
        }
    }
    return mean;
}

void StockChances::add(double stock, double chance) {
    const double place = std::clamp(grid.placeOf(stock), 0.0, static_cast<double>(grid.size - 1));
    const std::size_t lower = std::min(static_cast<std::size_t>(place), grid.size - 2);
    const double share = place - static_cast<double>(lower);
    chances[lower] += (1 - share) * chance;
    chances[lower + 1] += share * chance;
}

StockCurve StockChances::meanAfterAdding(const StockCurve& curve) const {
    const StockCurve wider = StockCurve::of({grid.cell, grid.below, 2 * grid.size}, std::cref(curve));
    StockCurve mean{{grid.cell, 0, grid.size}, std::vector<double>(grid.size)};
    for (std::size_t i = 0; i < grid.size; ++i) {
        if (chances[i] > 1e-12) {
            addMultiple(mean.values, &wider.values[i], chances[i]);
        }
    }
    return mean;
}

} // namespace pricelot::detail
