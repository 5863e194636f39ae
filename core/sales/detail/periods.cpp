#include "core/sales/detail/periods.h"

#include "core/numeric/parallel.h"
#include "core/sales/detail/dating.h"
#include "core/sales/detail/spacing.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <numeric>
#include <unordered_set>
#include <utility>

namespace pricelot::detail {
namespace {

using ItemSales = std::vector<Sale*>;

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

/// What the dates of all items show together.
struct DateSurvey {
    GapCounts itemGaps;
    GapCounts shopGaps;
    std::vector<std::int32_t> openDays; ///< In order.
    double rows = 0;
    double repeats = 0; ///< Sales on a date on which the item has another.
    double zeros = 0;

    explicit DateSurvey(const std::vector<SoldItem>& items) {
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

    /// A table lists its zeros, and has one row for an item and a date but for a slip.
    [[nodiscard]] bool suggestsTransactions() const {
        return repeats >= std::max(3.0, 0.02 * rows) && zeros < 0.01 * rows;
    }
};

struct PeriodRules {
    Spacing spacing;
    StockMark stockMark = StockMark::IsOut;
    std::optional<std::int32_t> origin{}; ///< Shared by all items, or else each item's first date.
    bool fillsEveryGap = false;
    std::vector<std::int64_t> openPeriods{}; ///< A gap among these is filled.
    float promotionScale = 1;
};

SalesPeriod sumOf(std::span<Sale* const> sales, const PeriodRules& rules) {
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

/// Adds the periods without sales before `next`, at the price and the promotion last seen.
void fillGap(std::vector<SalesPeriod>& periods, std::int64_t next, const PeriodRules& rules) {
    const SalesPeriod last = periods.back();
    const auto add = [&](std::int64_t number) {
        periods.push_back(
            {.period = number, .price = last.price, .isOutOfStock = last.isOutOfStock, .promotion = last.promotion});
    };
    if (rules.fillsEveryGap) {
        for (std::int64_t number = last.period + 1; number < next; ++number) {
            add(number);
        }
    } else if (next > last.period + 1) {
        for (auto open = std::ranges::upper_bound(rules.openPeriods, last.period);
             open != rules.openPeriods.end() && *open < next; ++open) {
            add(*open);
        }
    }
}

struct GapTally {
    std::int64_t filled = 0;
    std::int64_t missing = 0;
};

GapTally sumItem(const ItemSales& sales, const PeriodRules& rules, SalesHistory& history) {
    GapTally gaps;
    if (sales.empty()) {
        return gaps;
    }
    const auto numberOf = [&](const Sale* sale) {
        return rules.spacing.periodOf(sale->date, rules.origin.value_or(sales.front()->date));
    };
    std::vector<SalesPeriod>& periods = history.periods;
    periods.reserve(static_cast<std::size_t>(std::ranges::upper_bound(rules.openPeriods, numberOf(sales.back())) -
                                             std::ranges::lower_bound(rules.openPeriods, numberOf(sales.front()))));
    double lastPrice = noValue;
    for (auto start = sales.begin(); start != sales.end();) {
        const std::int64_t number = numberOf(*start);
        const auto end =
            std::find_if(start + 1, sales.end(), [&](const Sale* sale) { return numberOf(sale) != number; });
        if (const auto before = std::ssize(periods); before > 0) {
            fillGap(periods, number, rules);
            gaps.filled += std::ssize(periods) - before;
        }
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
    periods.shrink_to_fit();
    for (const Sale* sale : sales) {
        if (std::isfinite(sale->cost)) {
            history.latestUnitCost = sale->cost;
        }
    }
    gaps.missing = periods.back().period - periods.front().period + 1 - std::ssize(periods);
    return gaps;
}

void refuseEndlessGaps(const std::vector<SoldItem>& items, const PeriodRules& rules) {
    constexpr double mostPeriods = 50e6;
    double periods = 0;
    for (const SoldItem& item : items) {
        if (!item.sales.empty()) {
            const std::int32_t first = item.sales.front()->date;
            const auto span = static_cast<double>(rules.spacing.periodOf(item.sales.back()->date, first) -
                                                  rules.spacing.periodOf(first, first));
            periods += rules.fillsEveryGap ? span : std::min(span, static_cast<double>(rules.openPeriods.size()));
        }
    }
    if (periods > mostPeriods) {
        throw SheetError(
            Notice{say("counting the gaps as zero would make more than 50 million periods"), "give --gaps missing"},
            Remedy::Columns);
    }
}

void noticeGaps(GapTally gaps, const SalesOptions& options, bool areTransactions, std::vector<Notice>& notices) {
    const auto periods = [](std::int64_t count) { return sayCount("%n period(s)", static_cast<std::size_t>(count)); };
    Notice zero{say("an item without a row sold none, at its last price")};
    Notice missing{say("a gap is missing data")};
    if (!options.gaps) {
        zero = {say("the rows are transactions, so an item without a row sold none, at its last price"),
                "give --gaps missing to leave them out"};
        missing = {say("the rows are totals of periods, so a gap is missing data"),
                   "give --gaps zero if none was sold"};
        if (areTransactions) {
            missing.fact = say("when nothing at all was sold, the shop counts as closed");
        }
    }
    if (gaps.filled > 0) {
        notices.push_back({zero.fact + ": " + periods(gaps.filled), zero.advice});
    }
    if (gaps.missing > 0) {
        notices.push_back({missing.fact + ": " + periods(gaps.missing), missing.advice});
    }
}

} // namespace

void sumPeriods(SalesRows& rows, const SalesLayout& layout, const SalesOptions& options, Sales& sales) {
    std::vector<std::vector<Sale>> gathered = gatherByItem(rows);
    std::vector<Notice>& notices = sales.noticeList;
    const bool hasDates = layout.has(SalesField::Date);
    const DateUnit unit = hasDates ? putInDateOrder(rows, options.dateOrder, notices) : DateUnit::Number;
    const DateSurvey survey(rows.items);
    const bool listsOrders = hasDates && (layout.order || layout.hasOrderLines || rows.dates.hasTimesOfDay());
    const bool mayBeTransactions = listsOrders || survey.suggestsTransactions();
    PeriodRules rules{
        spacingOf(mayBeTransactions ? survey.shopGaps : survey.itemGaps, unit, layout.namedUnit, mayBeTransactions),
        layout.stockMark};
    // Several rows for an item and a week are more likely those of several stores.
    const bool areTransactions = listsOrders || (mayBeTransactions && rules.spacing.timeUnit == Period::Day);
    rules.fillsEveryGap = hasDates && options.gaps == Gaps::Zero;
    if (areTransactions && !survey.openDays.empty()) {
        rules.origin = survey.openDays.front();
    }
    if (rules.origin && !options.gaps) {
        for (const std::int32_t day : survey.openDays) {
            rules.openPeriods.push_back(rules.spacing.periodOf(day, *rules.origin));
        }
        rules.openPeriods.erase(std::ranges::unique(rules.openPeriods).begin(), rules.openPeriods.end());
    }
    // Up to 10, figures are more likely kinds of promotion than percentages of the stores or the days.
    if (rows.largestPromotion > 10 && rows.largestPromotion <= 100 && !layout.numbersPromotions) {
        rules.promotionScale = 100;
    }
    refuseEndlessGaps(rows.items, rules);

    sales.items.resize(rows.items.size());
    std::vector<GapTally> gaps(rows.items.size());
    Progress unwatched;
    parallelFor(gaps.size(), unwatched, [&](std::size_t i) {
        SoldItem& item = rows.items[i];
        sales.items[i] = {item.name, {}, {}, item.unreadableRows, rules.spacing.calendar};
        gaps[i] = sumItem(std::exchange(item.sales, {}), rules, sales.items[i]);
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
        if (rules.spacing.calendar.timeUnits == 1) {
            notices.push_back({say("a period is %1", length)});
        } else {
            notices.push_back(
                {say("a period is %1, and demand is given per %2", length, translated(nameOf(*sales.period)))});
        }
    }
    const auto add = [](GapTally a, GapTally b) { return GapTally{a.filled + b.filled, a.missing + b.missing}; };
    noticeGaps(std::accumulate(gaps.begin(), gaps.end(), GapTally(), add), options, areTransactions, notices);
}

} // namespace pricelot::detail
