#include "core/sales/detail/period_sums.h"

#include <unordered_set>

namespace pricelot::detail {

DateSurvey::DateSurvey(const std::vector<SoldItem>& items) {
    std::unordered_set<std::int32_t> days;
    for (const SoldItem& item : items) {
        const Sale* last = nullptr;
        for (const Sale* sale : item.sales) {
            ++rows;
            zeros += static_cast<double>(sale->units == 0);
            if (last != nullptr && last->date == sale->date) {
                repeats += static_cast<double>(last->units > 0 && sale->units > 0);
            } else if (last != nullptr) {
                ++itemGaps[sale->date - last->date];
            }
            if (sale->units > 0 && (last == nullptr || last->date != sale->date || last->units <= 0)) {
                days.insert(sale->date);
            }
            last = sale;
        }
    }
    openDays.assign(days.begin(), days.end());
    std::ranges::sort(openDays);
    for (std::size_t i = 1; i < openDays.size(); ++i) {
        ++shopGaps[openDays[i] - openDays[i - 1]];
    }
}

bool listsOrders(const SalesRows& rows, const SalesLayout& layout) {
    return layout.has(SalesField::Date) && (layout.order || layout.hasOrderLines || rows.dates.hasTimesOfDay());
}

SumRules::SumRules(const Spacing& spacing, const SalesRows& rows, const SalesLayout& layout)
    : spacing(spacing), stockMark(layout.stockMark) {
    // Up to 10, figures are more likely kinds of promotion than percentages of the stores or the days.
    if (rows.largestPromotion > 10 && rows.largestPromotion <= 100 && !layout.numbersPromotions) {
        promotionScale = 100;
    }
}

SalesPeriod sumOf(std::span<Sale* const> sales, const SumRules& rules) {
    SalesPeriod period{.price = noValue};
    double weight = 0;
    double stockDays = -1;
    for (const Sale* sale : sales) {
        period.isDelivery = period.isDelivery || sale->isDelivery;
        period.isOutOfStock = period.isOutOfStock || sale->isOutOfStock;
        period.units += sale->units;
        stockDays = std::max<double>(stockDays, sale->stockDays);
        // Running means keep a value that never varied exact. Returns have no say in them.
        const double units = std::max(sale->units, 0.0);
        const float promotion = std::min(1.0F, sale->promotion / rules.promotionScale);
        weight += units;
        if (weight == units) {
            if (!std::isnan(sale->price)) {
                period.price = sale->price;
            }
            period.promotion = promotion;
        } else if (units > 0) {
            period.price += (sale->price - period.price) * units / weight;
            period.promotion += (promotion - period.promotion) * static_cast<float>(units / weight);
        }
    }
    if (stockDays >= 0) {
        // Where a period's length is unknown, any day out of stock spoils it.
        const double days = std::max(rules.spacing.daysIn(sales.front()->date), 1e-9);
        const double shareInStock = rules.stockMark == StockMark::DaysIn ? stockDays / days : 1 - stockDays / days;
        if (shareInStock > 0) {
            period.units /= std::min(1.0, shareInStock);
        } else {
            period.isOutOfStock = true;
        }
    }
    period.units /= rules.spacing.calendar.timeUnits;
    return period;
}

} // namespace pricelot::detail
