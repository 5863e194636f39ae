#include "core/sales/detail/listed_sales.h"

#include "core/sales/detail/dating.h"
#include "core/sales/detail/period_sums.h"
#include "core/sales/detail/placement.h"
#include "core/table/translation.h"

namespace pricelot::detail {
namespace {

using Rows = std::span<Sale* const>;

std::vector<std::int32_t> distinctDaysOf(const std::vector<SoldItem>& items) {
    std::vector<std::int32_t> days;
    for (const SoldItem& item : items) {
        auto place = days.begin();
        for (const Sale* sale : item.sales) {
            if (place == days.end() || *place != sale->date) {
                place = std::lower_bound(place, days.end(), sale->date);
                place = place != days.end() && *place == sale->date ? place : days.insert(place, sale->date);
            }
        }
    }
    return days;
}

/// By the dates of the whole shop, since a slow item's lie far apart. But stores may start their weeks on other days.
Spacing spacingOfHistory(std::span<const std::int32_t> days, const DateSurvey& survey, const HistoryDates& dates,
                         bool areTransactions, DateUnit loneDate) {
    const Spacing ofShop = spacingOfDays(days, dates.unit, dates.named, areTransactions, loneDate);
    const bool itemsAreWeekly =
        !survey.itemGaps.empty() && survey.itemGaps.contains(7) &&
        std::ranges::all_of(survey.itemGaps, [](const auto& gap) { return gap.first % 7 == 0; });
    if (ofShop.timeUnit == Period::Day && dates.unit == DateUnit::Day && itemsAreWeekly && !areTransactions) {
        return spacingOf({}, DateUnit::Week, {}, false);
    }
    return ofShop;
}

/// The least quantity that got a lower price than a smaller one did on the same day. From there on a price is a
/// discount for bulk, and says nothing of the price on the shelf.
double bulkQuantityOf(Rows sales) {
    double bulk = infinity;
    for (auto start = sales.begin(); start != sales.end();) {
        const auto end =
            std::find_if(start, sales.end(), [&](const Sale* sale) { return sale->date != (*start)->date; });
        double price = 0;
        double quantity = 0;
        for (const Sale* sale : Rows(start, end)) {
            if (sale->units > 0 && (sale->price > price || (sale->price == price && sale->units < quantity))) {
                price = sale->price;
                quantity = sale->units;
            }
        }
        for (const Sale* sale : Rows(start, end)) {
            if (sale->price < price && sale->units >= 2 * quantity) {
                bulk = std::min(bulk, sale->units);
            }
        }
        start = end;
    }
    return bulk;
}

float shelfPriceOf(Rows sales, double bulk) {
    double money = 0;
    double units = 0;
    for (const Sale* sale : sales) {
        if (sale->price > 0 && sale->units >= 0 && sale->units < bulk) {
            money += sale->price * (sale->units + 1e-9);
            units += sale->units + 1e-9;
        }
    }
    return static_cast<float>(units > 0 ? money / units : noValue);
}

ItemSales listItem(SoldItem item, const Placement& placement, const SumRules& rules, bool areTransactions) {
    ItemSales listed{std::move(item.name), std::move(item.category), std::move(item.otherNames),
                     placement.periodOf(item.sales.front()->date).value()};
    const std::size_t size = placement.shop().periods - listed.first;
    const auto none = static_cast<float>(noValue);
    listed.units.assign(size, none);
    const double bulk = areTransactions ? bulkQuantityOf(item.sales) : infinity;
    for (auto start = item.sales.begin(); start != item.sales.end();) {
        const std::optional<std::size_t> period = placement.periodOf((*start)->date);
        if (!period) {
            break;
        }
        const auto end = std::find_if(start + 1, item.sales.end(), [&](const Sale* sale) {
            return sale->date != (*start)->date && placement.periodOf(sale->date) != period;
        });
        const std::size_t place = *period - listed.first;
        const SalesPeriod sum = sumOf({start, end}, rules);
        listed.units[place] = static_cast<float>(sum.units * rules.spacing.calendar.timeUnits);
        if (sum.isOutOfStock) {
            listed.isOutOfStock.resize(size);
            listed.isOutOfStock[place] = true;
        }
        if (sum.promotion > 0) {
            listed.promotions.resize(size);
            listed.promotions[place] = sum.promotion;
        }
        if (const float price = shelfPriceOf({start, end}, bulk); price > 0) {
            listed.prices.resize(size, none);
            listed.prices[place] = price;
        }
        start = end;
    }
    return listed;
}

} // namespace

ListedSales listLongTable(TableReader& table, const SalesOptions& options, Today today, DateUnit loneDate,
                          Progress& progress) {
    LongTable file(table, options, Purpose::Forecast, progress);
    if (progress.isCancelled()) {
        return {};
    }
    SalesRows& rows = file.rows;
    const SalesLayout& layout = file.layout;
    refuseDistantDates(rows.dates);
    std::vector<Notice> notices;
    HistoryDates dates{.named = layout.namedUnit, .haveYears = false, .endPeriods = layout.datesEndPeriods};
    if (layout.has(SalesField::Date)) {
        const ResolvedDates resolved = putInDateOrder(rows, options.dateOrder, notices);
        dates.unit = resolved.unit;
        dates.haveYears = resolved.haveYears;
    }
    dates.days = distinctDaysOf(rows.items);

    bool areTransactions = false;
    const auto spacingBefore = [&](std::int32_t limit) {
        rows.largestPromotion = 0;
        for (SoldItem& item : rows.items) {
            item.sales.erase(std::ranges::lower_bound(item.sales, limit, {}, &Sale::date), item.sales.end());
            for (const Sale* sale : item.sales) {
                rows.largestPromotion = std::max(rows.largestPromotion, sale->promotion);
            }
        }
        const DateSurvey survey(rows.items);
        const bool mayBeTransactions = listsOrders(rows, layout) || survey.suggestsTransactions();
        const Spacing spacing = spacingOfHistory({dates.days.begin(), std::ranges::lower_bound(dates.days, limit)},
                                                 survey, dates, mayBeTransactions, loneDate);
        areTransactions = listsOrders(rows, layout) || (mayBeTransactions && spacing.timeUnit == Period::Day);
        return spacing;
    };
    const Placement placement(dates, today, spacingBefore, notices);

    ShopSales shop = placement.shop();
    std::erase_if(rows.items, [&](const SoldItem& item) {
        return item.sales.empty() || !placement.periodOf(item.sales.front()->date);
    });
    double cells = 0;
    for (const SoldItem& item : rows.items) {
        cells += static_cast<double>(shop.periods - placement.periodOf(item.sales.front()->date).value());
    }
    limitCells(cells);
    const SumRules rules(placement.spacing(), rows, layout);
    for (SoldItem& item : rows.items) {
        shop.items.push_back(listItem(std::exchange(item, {}), placement, rules, areTransactions));
    }
    notices.push_back({say("a period is %1", translated(placement.spacing().name))});
    return {{std::move(shop), placement.today(), rows.unreadable, file.noticesBefore(notices)},
            {options.gaps, areTransactions}};
}

} // namespace pricelot::detail
