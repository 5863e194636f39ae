#include "core/sales/detail/periods.h"

#include "core/numeric/parallel.h"
#include "core/sales/detail/dating.h"
#include "core/sales/detail/gaps.h"
#include "core/sales/detail/period_sums.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <numeric>
#include <unordered_set>
#include <utility>

namespace pricelot::detail {
namespace {

/// Moves each item's sales side by side. In the order of the file, every pass over them would miss the cache.
std::vector<std::vector<Sale>> gatherByItem(SalesRows& rows) {
    std::vector<std::vector<Sale>> gathered(rows.items.size());
    Progress unwatched;
    parallelFor(gathered.size(), unwatched, [&](std::size_t i) {
        gathered[i].reserve(rows.items[i].sales.size());
        for (Sale*& sale : rows.items[i].sales) {
            sale = &gathered[i].emplace_back(*sale);
        }
    });
    rows.sales = {};
    return gathered;
}

void sumItem(const std::vector<Sale*>& sales, const SumRules& rules, std::optional<std::int32_t> origin,
             SalesHistory& history) {
    if (sales.empty()) {
        return;
    }
    const auto numberOf = [&](const Sale* sale) {
        return rules.spacing.periodOf(sale->date, origin.value_or(sales.front()->date));
    };
    std::vector<SalesPeriod>& periods = history.periods;
    double lastPrice = noValue;
    for (auto start = sales.begin(); start != sales.end();) {
        const std::int64_t number = numberOf(*start);
        const auto end =
            std::find_if(start + 1, sales.end(), [&](const Sale* sale) { return numberOf(sale) != number; });
        SalesPeriod& period = periods.emplace_back(sumOf({start, end}, rules));
        period.period = number;
        // A return is booked at the price of some earlier day.
        const bool hasSold = std::any_of(start, end, [](const Sale* sale) { return sale->units > 0; });
        const bool saysNone = std::any_of(start, end, [](const Sale* sale) { return sale->hasNoSales; });
        if (!hasSold && !std::isnan(lastPrice) && (period.units < 0 || (saysNone && std::isnan(period.price)))) {
            period.price = lastPrice;
        }
        if (!std::isnan(period.price)) {
            lastPrice = period.price;
        }
        start = end;
    }
    for (const Sale* sale : sales) {
        if (std::isfinite(sale->cost)) {
            history.latestUnitCost = sale->cost;
        }
    }
}

/// The share of the known days on which the shop sells.
double openShareOf(const std::vector<std::int32_t>& openDays) {
    if (openDays.empty()) {
        return 1;
    }
    std::vector<bool> isOpen(static_cast<std::size_t>(openDays.back() - openDays.front()) + 1);
    for (const std::int32_t day : openDays) {
        isOpen[static_cast<std::size_t>(day - openDays.front())] = true;
    }
    const std::vector<bool> isQuiet = quietDaysOf(isOpen);
    double share = 0;
    for (std::size_t weekday = 0; weekday < 7; ++weekday) {
        double open = 0;
        double quiet = 0;
        for (std::size_t day = weekday; day < isOpen.size(); day += 7) {
            open += static_cast<double>(isOpen[day]);
            quiet += static_cast<double>(isQuiet[day]);
        }
        share += quiet > 0 ? open / (open + quiet) : 1;
    }
    return share / 7;
}

/// The periods in which anything sold, in order.
std::vector<std::int64_t> openPeriodsOf(const std::vector<SalesHistory>& items) {
    std::unordered_set<std::int64_t> numbers;
    for (const SalesHistory& item : items) {
        for (const SalesPeriod& period : item.periods) {
            if (period.units > 0) {
                numbers.insert(period.period);
            }
        }
    }
    std::vector<std::int64_t> open(numbers.begin(), numbers.end());
    std::ranges::sort(open);
    return open;
}

ItemGaps gapsOf(const std::vector<SalesPeriod>& periods, std::span<const std::int64_t> open) {
    ItemGaps gaps;
    auto next = std::ranges::upper_bound(open, periods.front().period);
    for (const SalesPeriod& period : periods) {
        for (; next != open.end() && *next <= period.period; ++next) {
            gaps.between += static_cast<std::size_t>(*next < period.period);
        }
        if (!period.isOutOfStock) {
            gaps.sold.push_back(period.units);
        }
    }
    gaps.atEnd = static_cast<std::size_t>(open.end() - next);
    return gaps;
}

/// Adds those of the `fillable` periods that mean no sales, at the price and the promotion last seen.
GapTally fillItem(std::vector<SalesPeriod>& periods, std::span<const std::int64_t> fillable, const GapRules& rules) {
    const ItemGaps gaps = gapsOf(periods, fillable);
    const GapMeanings meanings = meaningsOf(gaps, rules);
    GapTally tally;
    (meanings.between == Gaps::Zero ? tally.filled : tally.missing) += static_cast<std::int64_t>(gaps.between);
    (meanings.atEnd == Gaps::Zero ? tally.filled : tally.missing) += static_cast<std::int64_t>(gaps.atEnd);
    std::vector<SalesPeriod> filled;
    filled.reserve(periods.size() + static_cast<std::size_t>(tally.filled));
    auto next = fillable.begin();
    for (std::size_t i = 0; i < periods.size(); ++i) {
        const SalesPeriod& last = periods[i];
        const bool isLast = i + 1 == periods.size();
        filled.push_back(last);
        for (; next != fillable.end() && (isLast || *next < periods[i + 1].period); ++next) {
            if (*next > last.period && (isLast ? meanings.atEnd : meanings.between) == Gaps::Zero) {
                filled.push_back({.period = *next,
                                  .price = last.price,
                                  .isOutOfStock = last.isOutOfStock,
                                  .promotion = last.promotion});
            }
        }
    }
    periods = std::move(filled);
    return tally;
}

void fillGaps(std::vector<SalesHistory>& items, GapRules rules, std::vector<Notice>& notices) {
    constexpr double mostPeriods = 50e6;
    std::vector<std::int64_t> fillable = openPeriodsOf(items);
    if (fillable.empty()) {
        return;
    }
    const std::int64_t span = fillable.back() - fillable.front() + 1;
    double periods = 0;
    for (const SalesHistory& item : items) {
        if (!item.periods.empty()) {
            const std::int64_t first = item.periods.front().period;
            const std::int64_t ahead = rules.chosen == Gaps::Zero
                                           ? fillable.back() + 1 - first
                                           : fillable.end() - std::ranges::lower_bound(fillable, first);
            periods += static_cast<double>(ahead);
            rules.gaps += static_cast<double>(std::max<std::int64_t>(ahead - std::ssize(item.periods), 0));
            rules.writtenZeros += static_cast<double>(std::ranges::count_if(item.periods, [](const SalesPeriod& each) {
                return each.units == 0 && !each.isOutOfStock && !each.isDelivery;
            }));
        }
    }
    if (periods > mostPeriods && rules.chosen != Gaps::Missing) {
        throw SheetError(
            Notice{say("counting the gaps as zero would make more than 50 million periods"), "give --gaps missing"},
            Remedy::Columns);
    }
    if (rules.chosen == Gaps::Zero) {
        const std::int64_t first = fillable.front();
        fillable.resize(static_cast<std::size_t>(span));
        std::iota(fillable.begin(), fillable.end(), first);
    }
    std::vector<GapTally> tallies(items.size());
    Progress unwatched;
    parallelFor(items.size(), unwatched, [&](std::size_t i) {
        if (!items[i].periods.empty()) {
            tallies[i] = fillItem(items[i].periods, fillable, rules);
        }
    });
    noticeGaps(std::accumulate(tallies.begin(), tallies.end(), GapTally{.shut = span - std::ssize(fillable)}), rules,
               notices);
}

} // namespace

void sumPeriods(SalesRows& rows, const SalesLayout& layout, const SalesOptions& options, Sales& sales) {
    std::vector<std::vector<Sale>> gathered = gatherByItem(rows);
    std::vector<Notice>& notices = sales.noticeList;
    const bool hasDates = layout.has(SalesField::Date);
    const DateUnit unit = hasDates ? putInDateOrder(rows, options.dateOrder, notices).unit : DateUnit::Number;
    const DateSurvey survey(rows.items);
    const bool mayBeTransactions = listsOrders(rows, layout) || survey.suggestsTransactions();
    SumRules rules(
        spacingOf(mayBeTransactions ? survey.shopGaps : survey.itemGaps, unit, layout.namedUnit, mayBeTransactions),
        rows, layout);
    // Several rows for an item and a week are more likely those of several stores.
    const bool areTransactions =
        listsOrders(rows, layout) || (mayBeTransactions && rules.spacing.timeUnit == Period::Day);
    std::optional<std::int32_t> origin;
    if (areTransactions && !survey.openDays.empty()) {
        origin = survey.openDays.front();
    }
    const Calendar calendar = rules.spacing.calendar;
    const double openShare =
        unit == DateUnit::Day && calendar.days == 1 && options.gaps != Gaps::Zero ? openShareOf(survey.openDays) : 1;
    // A week's sales are spread over all its days, as a fortnight's are over its weeks.
    rules.spacing.calendar.timeUnits /= openShare;

    sales.items.resize(rows.items.size());
    Progress unwatched;
    parallelFor(sales.items.size(), unwatched, [&](std::size_t i) {
        SoldItem& item = rows.items[i];
        sales.items[i] = {item.name, {}, {}, item.unreadableRows, rules.spacing.calendar};
        sumItem(std::exchange(item.sales, {}), rules, origin, sales.items[i]);
        gathered[i] = std::vector<Sale>();
    });

    sales.period = rules.spacing.timeUnit;
    if (!hasDates) {
        notices.push_back({say("there are no dates, so each row is one period")});
        return;
    }
    if (!layout.has(SalesField::Item) && !layout.hasItemHeadings && survey.repeats > 0) {
        notices.push_back(
            {say("no column names the item, so rows of the same date are added up"), adviceOn(SalesField::Item)});
    }
    if (sales.period) {
        const std::string length = translated(rules.spacing.name);
        if (calendar.timeUnits == 1) {
            notices.push_back({say("a period is %1", length)});
        } else {
            notices.push_back(
                {say("a period is %1, and demand is given per %2", length, translated(nameOf(*sales.period)))});
        }
    }
    if (openShare < 1) {
        notices.push_back({say("the shop sells on %1% of the days, and demand is given per day of the calendar",
                               static_cast<std::size_t>(std::lround(100 * openShare)))});
    }
    fillGaps(sales.items, {options.gaps, areTransactions}, notices);
}

} // namespace pricelot::detail
