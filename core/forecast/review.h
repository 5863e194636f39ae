#pragma once

#include "core/forecast/item_forecast.h"
#include "core/forecast/shop_sales.h"
#include "core/model/phrase.h"

// A forecast and its history, as a buyer is shown them.
namespace pricelot {

/// A week of an item's history, or one of its longer periods.
struct PastPeriod {
    enum class Kind { Ordinary, Promotion, HugeOrder, OutOfStock, Unknown };

    Day start{};
    Day end{};
    double units = 0;
    Kind kind = Kind::Ordinary;
};

std::vector<PastPeriod> pastPeriodsOf(const ItemSales& item, const ShopSales& sales, const ItemForecast& forecast);

/// What was allowed for, and why to doubt it.
std::vector<Phrase> notesOn(const ItemSales& item, const ShopSales& sales, const ItemForecast& forecast, Day today);

/// The periods at the end of the history without a sale, if the sales before them make so many improbable; else 0.
std::size_t improbableZerosOf(const ItemSales& item);

/// "7 Jan", with the year if that is over ten months from today.
Phrase::Term dateTerm(Day day, Day today);

} // namespace pricelot
