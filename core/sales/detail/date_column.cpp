#include "core/sales/detail/date_column.h"

#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <set>
#include <utility>

namespace pricelot::detail {
namespace {

using Texts = std::vector<DateColumn::Text>;

/// Every text, read in one way.
struct DatesAsRead {
    std::vector<std::optional<DateReading>> dates;

    DatesAsRead(const Texts& texts, DateContext context) {
        for (const DateColumn::Text& text : texts) {
            context.year = text.year;
            context.month = text.month;
            dates.push_back(parseDate(text.date, context));
        }
    }

    [[nodiscard]] double count() const {
        return static_cast<double>(std::ranges::count_if(dates, [](const auto& date) { return date.has_value(); }));
    }

    [[nodiscard]] bool readsMoreThan(const DatesAsRead& other) const {
        return !std::ranges::equal(dates, other.dates,
                                   [](const auto& ours, const auto& theirs) { return !ours || theirs; });
    }

    /// 1 for evenly spaced dates. The wrong order scatters them over decades, in clumps.
    [[nodiscard]] double irregularity() const {
        std::set<std::int32_t> days;
        bool hasYears = false;
        for (const std::optional<DateReading>& date : dates) {
            if (date) {
                days.insert(date->day);
                hasYears = hasYears || date->hasYear;
            }
        }
        if (days.size() < 2) {
            return 1;
        }
        std::vector<double> gaps;
        for (auto day = std::next(days.begin()); day != days.end(); ++day) {
            gaps.push_back(*day - *std::prev(day));
        }
        std::ranges::sort(gaps);
        double span = *days.rbegin() - *days.begin();
        if (!hasYears && Interval{0, gaps.back()}.contains(366 - span)) {
            // They run across New Year.
            span = 366 - std::exchange(gaps.back(), 366 - span);
            std::ranges::sort(gaps);
        }
        const double usualGap = std::max(1.0, gaps[gaps.size() / 4]);
        const bool isUnlikely = usualGap > 300 || span > 15 * 365;
        return span / (usualGap * static_cast<double>(gaps.size())) * (isUnlikely ? 4 : 1);
    }
};

[[noreturn]] void askAboutOrder(const std::string& doubt, const std::string& other) {
    throw SheetError({doubt, "settle it with --date-order day-first or --date-order " + other}, Remedy::DateOrder);
}

/// Whether a number of two digits that could be a day is the year, as in 25-03-04 and Mar-25.
bool hasShortYears(const Texts& texts, const DatesAsRead& asYears, const DatesAsRead& asDays) {
    if (asYears.dates == asDays.dates || asYears.count() < 0.9 * asDays.count()) {
        return false;
    }
    const double ratio = asYears.irregularity() / asDays.irregularity();
    if (ratio < 0.5 || (ratio <= 2 && asYears.count() > asDays.count())) {
        return true;
    }
    if (ratio > 2 || asYears.count() < asDays.count()) {
        return false;
    }
    const std::string& example =
        texts[static_cast<std::size_t>(std::ranges::mismatch(asYears.dates, asDays.dates).in1 - asYears.dates.begin())]
            .date;
    if (example.find_first_not_of("0123456789-") == std::string::npos && asDays.count() > 2) {
        askAboutOrder(say("the dates are ambiguous: %1 could start with the day or the year", inQuotes(example)),
                      "year-first");
    }
    // Spreadsheets write 1-Mar for a day and Mar-25 for a month.
    return !isDigit(example.front()) && example.find('-') != std::string::npos;
}

DateOrder findDateOrder(const Texts& texts, DateContext context) {
    const auto readIn = [&](DateOrder order) {
        context.order = order;
        return DatesAsRead(texts, context);
    };
    const DatesAsRead dayFirst = readIn(DateOrder::DayFirst);
    const DatesAsRead monthFirst = readIn(DateOrder::MonthFirst);
    const bool needsDayFirst = dayFirst.readsMoreThan(monthFirst);
    const bool needsMonthFirst = monthFirst.readsMoreThan(dayFirst);
    const bool favoursMonth = monthFirst.count() > dayFirst.count() ||
                              (!needsDayFirst && monthFirst.irregularity() < dayFirst.irregularity());
    if (hasShortYears(texts, readIn(DateOrder::YearFirst), favoursMonth ? monthFirst : dayFirst)) {
        return DateOrder::YearFirst;
    }
    if (needsDayFirst && needsMonthFirst) {
        askAboutOrder(say("some dates have the day first and others the month"), "month-first");
    }
    if (!needsDayFirst && !needsMonthFirst && dayFirst.dates != monthFirst.dates) {
        askAboutOrder(say("the dates are ambiguous: the day or the month could come first"), "month-first");
    }
    if (needsMonthFirst) {
        return DateOrder::MonthFirst;
    }
    return DateOrder::DayFirst;
}

/// Many calendars have a week 53 where ISO has none. It stays a week of its own, and the later years make room.
void makeRoomForWeek53(std::vector<std::optional<DateReading>>& dates) {
    std::set<int> longYears;
    for (const std::optional<DateReading>& date : dates) {
        if (date && date->weekYear != 0 && date->day == mondayOf(date->weekYear + 1, 1)) {
            longYears.insert(date->weekYear);
        }
    }
    for (std::optional<DateReading>& date : dates) {
        if (date) {
            date->day += 7 * static_cast<int>(std::distance(longYears.begin(), longYears.lower_bound(date->weekYear)));
        }
    }
}

std::int32_t yearLengthOf(DateUnit unit, std::int32_t latest, const DateContext& context) {
    if (unit == DateUnit::Week) {
        if (latest <= 7 * 53) {
            return std::max(7 * 52, latest);
        }
        return 0;
    }
    if (unit != DateUnit::Number) {
        if (context.standInYear == 2004) {
            return 366;
        }
        return 365;
    }
    static const std::map<DateUnit, Interval> lengths{
        {DateUnit::Week, {52, 53}}, {DateUnit::Month, {12, 12}}, {DateUnit::Quarter, {4, 4}}};
    const auto length = lengths.find(context.named.value_or(DateUnit::Number));
    if (length == lengths.end() || latest > length->second.high) {
        return 0;
    }
    return static_cast<std::int32_t>(length->second.clamp(latest));
}

} // namespace

std::int32_t DateColumn::add(std::string_view cell, std::string_view year, std::string_view month, std::size_t line) {
    const std::string_view date = withoutTime(cell);
    if (const std::optional<int> minute = hasTimesOfDay_ ? std::nullopt : minuteOfDay(cell)) {
        firstMinute_ = firstMinute_.value_or(*minute);
        hasTimesOfDay_ = std::abs(std::remainder(*minute - *firstMinute_, 24 * 60)) > 60;
    }
    key_ = date;
    if (!year.empty() || !month.empty()) {
        key_.append("\n").append(year).append("\n").append(month);
    }
    if (key_ != lastKey_ || texts_.empty()) {
        const auto [found, isNew] = places_.try_emplace(key_, static_cast<std::int32_t>(texts_.size()));
        if (isNew) {
            texts_.push_back({std::string(date), std::string(year), std::string(month), line, mayBeADate(date)});
        }
        lastKey_ = key_;
        lastPlace_ = found->second;
    }
    return lastPlace_;
}

ResolvedDates DateColumn::resolve(std::optional<DateOrder> order) const {
    ResolvedDates resolved;
    DateContext context{.named = named_};
    // Past 2025-12, it is weeks that are counted.
    if (!named_ && DatesAsRead(texts_, {.named = DateUnit::Week}).count() > DatesAsRead(texts_, {}).count() + 2) {
        context.named = DateUnit::Week;
    }
    context.order = order ? *order : findDateOrder(texts_, context);
    DatesAsRead reading(texts_, context);
    // Dates without a year have no 29 February unless one is written.
    DateContext inCommonYear = context;
    inCommonYear.standInYear = 2001;
    if (DatesAsRead other(texts_, inCommonYear); !reading.readsMoreThan(other)) {
        reading = std::move(other);
        context = inCommonYear;
    }
    makeRoomForWeek53(reading.dates);

    // A stray cell of another kind must not decide for all the rest.
    const auto kindOf = [](const DateReading& date) {
        return 2 * static_cast<int>(date.unit) + (date.hasYear ? 0 : 1);
    };
    std::map<int, int> counts;
    std::optional<DateReading> usual;
    for (const std::optional<DateReading>& date : reading.dates) {
        if (date && (++counts[kindOf(*date)] > counts[kindOf(usual.value_or(*date))] || !usual)) {
            usual = date;
        }
    }
    std::int32_t latest = 0;
    for (const std::optional<DateReading>& date : reading.dates) {
        resolved.days.emplace_back();
        if (date && kindOf(*date) == kindOf(*usual)) {
            resolved.days.back() = date->day;
            latest = std::max(latest, date->day);
        }
    }
    if (!usual) {
        return resolved;
    }
    resolved.unit = usual->unit;
    resolved.haveYears = usual->hasYear;
    if (!usual->hasYear) {
        resolved.yearLength = yearLengthOf(usual->unit, latest, context);
    }
    if (!order && context.order == DateOrder::YearFirst && usual->unit == DateUnit::Day) {
        resolved.notices.push_back({say("the dates are read with the year first"), "change that with --date-order"});
    }
    return resolved;
}

} // namespace pricelot::detail
