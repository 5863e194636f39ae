#include "core/sheet/detail/sales_periods.h"

#include "core/sheet/sheet_error.h"

namespace pricelot::detail {
namespace {

std::optional<std::int32_t> dayOf(const Sale& sale, DateOrder order) {
    return order == DateOrder::DayFirst ? sale.date.dayFirst : sale.date.monthFirst;
}

struct DatedSale {
    std::int32_t day = 0;
    const Sale* sale = nullptr;
};

std::vector<DatedSale> inDateOrder(const std::vector<Sale>& sales, DateOrder order) {
    std::vector<DatedSale> dated;
    dated.reserve(sales.size());
    for (const Sale& sale : sales) {
        if (const std::optional<std::int32_t> day = dayOf(sale, order)) {
            dated.push_back({*day, &sale});
        }
    }
    if (!std::ranges::is_sorted(dated, {}, &DatedSale::day)) {
        std::ranges::stable_sort(dated, {}, &DatedSale::day);
    }
    return dated;
}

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

DateOrder findDateOrder(const SalesByItem& items) {
    std::size_t needDayFirst = 0;
    std::size_t needMonthFirst = 0;
    bool differs = false;
    for (const std::vector<Sale>& sales : items) {
        for (const Sale& sale : sales) {
            needDayFirst += sale.date.monthFirst ? 0 : 1;
            needMonthFirst += sale.date.dayFirst ? 0 : 1;
            differs = differs || sale.date.dayFirst != sale.date.monthFirst;
        }
    }
    if (differs && (needDayFirst > 0) == (needMonthFirst > 0)) {
        throw SheetError(std::string(needDayFirst > 0
                                         ? "some dates have the day first and others the month"
                                         : "the dates are ambiguous: the day or the month could come first") +
                             "; settle it with --date-order day-first or --date-order month-first",
                         Remedy::DateOrder);
    }
    return needMonthFirst > 0 ? DateOrder::MonthFirst : DateOrder::DayFirst;
}

std::optional<Period> inferPeriod(const SalesByItem& items, DateOrder order) {
    std::vector<std::int32_t> gaps;
    DateUnit unit = DateUnit::Number;
    for (const std::vector<Sale>& sales : items) {
        const std::vector<DatedSale> dated = inDateOrder(sales, order);
        for (std::size_t i = 0; i < dated.size(); ++i) {
            unit = dated[i].sale->date.unit;
            if (i > 0 && dated[i].day > dated[i - 1].day) {
                gaps.push_back(dated[i].day - dated[i - 1].day);
            }
        }
    }
    if (unit != DateUnit::Day) {
        return unit == DateUnit::Number ? std::nullopt
                                        : std::optional(unit == DateUnit::Week ? Period::Week : Period::Month);
    }
    if (gaps.empty()) {
        return Period::Day;
    }
    // Missing data lengthens gaps, so a short one tells more than the median.
    const auto usual = gaps.begin() + std::ssize(gaps) / 4;
    std::ranges::nth_element(gaps, usual);
    if (*usual < 6) {
        return Period::Day;
    }
    const bool isWholeWeeks = std::ranges::all_of(gaps, [](std::int32_t gap) { return gap % 7 == 0; });
    return *usual < 26 || (isWholeWeeks && std::ranges::min(gaps) < 26) ? Period::Week : Period::Month;
}

void sumPeriods(const std::vector<Sale>& sales, DateOrder order, std::optional<Period> period, SalesHistory& history) {
    const std::vector<DatedSale> dated = inDateOrder(sales, order);
    history.unreadableRows += sales.size() - dated.size();
    if (dated.empty()) {
        return;
    }
    // Weeks start three days before the first date, so that a date that slips a little stays in its week.
    const std::int32_t weekStart = dated.front().day % 7 + 4;
    const auto numberOf = [&](const DatedSale& row) {
        return period && row.sale->date.unit != DateUnit::Number ? periodOf(row.day, *period, weekStart) : row.day;
    };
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
