#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace pricelot::detail {

/// Levels of stock, evenly spaced, with 0 among them.
struct StockGrid {
    double cell = 1;
    std::size_t below = 0; ///< The levels under 0.
    std::size_t size = 2;

    [[nodiscard]] double level(std::size_t place) const {
        return (static_cast<double>(place) - static_cast<double>(below)) * cell;
    }
    [[nodiscard]] double placeOf(double stock) const { return stock / cell + static_cast<double>(below); }
    [[nodiscard]] double top() const { return level(size - 1); }
};

/// A figure for each level of stock. It is straight between the grid's levels, and beyond its ends.
struct StockCurve {
    StockGrid grid{};
    std::vector<double> values{};

    template <typename Figure> static StockCurve of(const StockGrid& grid, Figure figure) {
        StockCurve curve{grid, std::vector<double>(grid.size)};
        for (std::size_t i = 0; i < grid.size; ++i) {
            curve.values[i] = figure(grid.level(i));
        }
        return curve;
    }

    /// For each level y, the mean of figure(y − D), where `chances` gives D in cells.
    template <typename Figure>
    static StockCurve afterDemand(const StockGrid& grid, std::span<const double> chances, Figure figure) {
        const std::size_t deepest = chances.size() - 1;
        return of({grid.cell, grid.below + deepest, grid.size + deepest}, figure).averaged(grid, chances);
    }

    [[nodiscard]] double operator()(double stock) const {
        const double place = grid.placeOf(stock);
        const auto lower = static_cast<std::size_t>(std::clamp(place, 0.0, static_cast<double>(grid.size - 2)));
        return values[lower] + (place - static_cast<double>(lower)) * (values[lower + 1] - values[lower]);
    }

private:
    [[nodiscard]] StockCurve averaged(const StockGrid& narrower, std::span<const double> chances) const;
};

/// The chance of each level of stock.
struct StockChances {
    StockGrid grid{};
    std::vector<double> chances = std::vector<double>(grid.size);

    /// A stock between two levels is shared between them.
    void add(double stock, double chance);

    /// Calls `visit(stock, chance)` for each level that has any.
    template <typename Visit> void forEach(Visit visit) const {
        for (std::size_t i = 0; i < grid.size; ++i) {
            if (chances[i] > 1e-12) {
                visit(grid.level(i), chances[i]);
            }
        }
    }

    /// For each quantity from 0, the mean of the curve at this stock plus that quantity.
    [[nodiscard]] StockCurve meanAfterAdding(const StockCurve& curve) const;
};

} // namespace pricelot::detail
