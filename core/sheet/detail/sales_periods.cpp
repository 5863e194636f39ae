#include "core/sheet/detail/sales_periods.h"

#include "core/sheet/sheet_error.h"

namespace pricelot::detail {
namespace {

SalesPeriod sumOf(std::span<const DatedSale> rows, std::int64_t number) {
    SalesPeriod period{.period = number, .price = noValue};
    double weight = 0;
    for (const auto& [day, sale] : rows) {
        period.isDelivery = period.isDelivery || sale->isDelivery;
        period.isOutOfStock = period.isOutOfStock || sale->isOutOfStock;
        period.units += sale->units;
        if (std::isnan(sale->price)) {
            continue;
        }
        // A running mean keeps a price that never varied exact. Returns have no say in it.
        const double units = std::max(sale->units, 0.0);
        weight += units;
        period.price = weight == units ? sale->price : period.price + (sale->price - period.price) * units / weight;
    }
    return period;
}

} // namespace

DateOrder findDateOrder(const std::deque<Sale>& sales) {
    bool needsDayFirst = false;
    bool needsMonthFirst = false;
    bool differs = false;
    for (const Sale& sale : sales) {
        needsDayFirst = needsDayFirst || !sale.date.monthFirst;
        needsMonthFirst = needsMonthFirst || !sale.date.dayFirst;
        differs = differs || sale.date.dayFirst != sale.date.monthFirst;
    }
    if (differs && needsDayFirst == needsMonthFirst) {
        throw SheetError(std::string(needsDayFirst ? "some dates have the day first and others the month"
                                                   : "the dates are ambiguous: the day or the month could come first") +
                             "; settle it with --date-order day-first or --date-order month-first",
                         Remedy::DateOrder);
    }
    return needsMonthFirst ? DateOrder::MonthFirst : DateOrder::DayFirst;
}

Timeline inDateOrder(const std::vector<const Sale*>& sales, DateOrder order) {
    Timeline dated;
    dated.reserve(sales.size());
    for (const Sale* sale : sales) {
        if (const auto day = order == DateOrder::DayFirst ? sale->date.dayFirst : sale->date.monthFirst) {
            dated.push_back({*day, sale});
        }
    }
    if (!std::ranges::is_sorted(dated, {}, &DatedSale::day)) {
        std::ranges::stable_sort(dated, {}, &DatedSale::day);
    }
    return dated;
}

std::optional<Period> inferPeriod(const std::vector<Timeline>& items, DateUnit unit) {
    if (unit != DateUnit::Day) {
        return unit == DateUnit::Number ? std::nullopt
                                        : std::optional(unit == DateUnit::Week ? Period::Week : Period::Month);
    }
    std::size_t gaps = 0;
    std::size_t underAWeek = 0;
    std::size_t underAMonth = 0;
    bool isWholeWeeks = true;
    for (const Timeline& dated : items) {
        for (std::size_t i = 1; i < dated.size(); ++i) {
            if (const std::int32_t gap = dated[i].day - dated[i - 1].day; gap > 0) {
                ++gaps;
                underAWeek += gap < 6 ? 1 : 0;
                underAMonth += gap < 26 ? 1 : 0;
                isWholeWeeks = isWholeWeeks && gap % 7 == 0;
            }
        }
    }
    // Missing data lengthens gaps, so the shortest quarter tells more than the median.
    if (4 * underAWeek >= gaps) {
        return Period::Day;
    }
    return 4 * underAMonth >= gaps || (isWholeWeeks && gaps > 1) ? Period::Week : Period::Month;
}

void sumPeriods(const Timeline& dated, std::optional<Period> period, SalesHistory& history) {
    if (dated.empty()) {
        return;
    }
    // Weeks start three days before the first date, so that a date that slips a little stays in its week.
    const std::int32_t weekStart = dated.front().day % 7 + 4;
    const auto numberOf = [&](const DatedSale& row) {
        return period ? periodOf(row.day, *period, weekStart) : row.day;
    };
    history.periods.reserve(dated.size());
    for (auto start = dated.begin(); start != dated.end();) {
        const std::int64_t number = numberOf(*start);
        const auto end =
            std::find_if(start + 1, dated.end(), [&](const DatedSale& row) { return numberOf(row) != number; });
        history.periods.push_back(sumOf({start, end}, number));
        start = end;
    }
    for (const DatedSale& row : dated) {
        history.latestUnitCost = std::isnan(row.sale->cost) ? history.latestUnitCost : row.sale->cost;
    }
}

} // namespace pricelot::detail
