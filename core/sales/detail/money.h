#pragma once

#include "core/sales/sales.h"

// What the figures of a sales file show about their own meaning.
namespace pricelot::detail {

/// A column's numbers, row by row; `noValue` where there is none.
using Figures = std::vector<double>;

/// What rounding to cents can change.
inline constexpr double halfACent = 0.005001;

/// How a column of money moves with the units on rows of the same item.
enum class Scaling { Unknown, PerUnit, PerhapsWithUnits, WithUnits };

Scaling scalingOf(const Figures& money, const Figures& units, const std::vector<std::string_view>& items);

/// Whether the figures are whole multiples of the prices, beyond what chance would give.
bool areMultiples(const Figures& figures, const Figures& prices);

/// Whether many figures have two decimals, and none has more.
bool looksLikeCents(const Figures& figures);

/// On how many rows a total is equal to, below or above the price times the units.
struct Agreement {
    double equal = 0;
    double below = 0;
    double above = 0;

    [[nodiscard]] bool isExact() const { return equal > 0 && below + above <= 0.02 * equal; }
    /// Tax or a commission would show on every row.
    [[nodiscard]] bool showsReductions() const { return equal >= 0.1 * below && below > 0 && above <= 0.1 * below; }
};

Agreement agreementOf(const Figures& totals, const Figures& prices, const Figures& units);

/// Whether the discounts, read in any one way, lead from the prices to the totals.
bool explains(const Figures& discounts, const Figures& totals, const Figures& prices, const Figures& units);

/// The price of one unit after a discount, whose sign does not matter.
double discounted(double price, double units, double discount, DiscountKind kind);

/// "a percentage"
std::string_view inWords(DiscountKind kind);

} // namespace pricelot::detail
