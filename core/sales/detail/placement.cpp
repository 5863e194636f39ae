#include "core/sales/detail/placement.h"

#include "core/table/date_text.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

namespace pricelot::detail {

Placement::Placement(const HistoryDates& dates, Today today, const std::function<Spacing(std::int32_t)>& spacingBefore,
                     std::vector<Notice>& notices)
    : today_(today.day), spacing_(spacingBefore(std::numeric_limits<std::int32_t>::max())) {
    std::span<const std::int32_t> days = dates.days;
    if (days.empty()) {
        throw SheetError(say("there are no sales below the header"));
    }
    const bool hasMonths = dates.unit != DateUnit::Number && (dates.haveYears || dates.unit != DateUnit::Week);
    shift_ = -julianDayOf1970;
    if (!hasMonths) {
        // Periods that are only counted end with the last whole one before today.
        if (!spacing_.timeUnit) {
            spacing_ = spacingOf({}, DateUnit::Week, {}, false);
        }
        stride_ = dates.unit == DateUnit::Number ? spacing_.calendar.days : 1;
        const Day last = spacing_.timeUnit == Period::Month ? plusDays(PeriodGrid::ofMonths(today_).origin, -16)
                                                            : plusDays(today_, -std::llround(spacing_.calendar.days));
        shift_ = last.time_since_epoch().count() - std::llround(days.back() * stride_);
        notices.push_back({say("the periods have no dates, so each counts as %1 and the last ends before today",
                               translated(spacing_.name))});
    } else if (!dates.haveYears) {
        // The latest year in which they are past.
        const std::chrono::year_month_day last(dayOf(days.back()));
        auto years = std::chrono::year_month_day(today_).year() - last.year();
        years -= std::chrono::years(Day(last + years) > plusDays(today_, dates.unit == DateUnit::Day ? 0 : 14) ? 1 : 0);
        shift_ += (Day(last + years) - Day(last)).count();
        notices.push_back({say("the dates have no year, so the last is taken to be %1", isoText(dayOf(days.back())))});
    }
    if ((static_cast<double>(days.back()) - days.front()) * stride_ > 301 * meanYearDays) {
        throw SheetError(say("the periods span more than the years from 1900 to 2200, which is the limit"));
    }
    lay(dates, days);
    if (!today.isChosen && std::chrono::abs(shop_.end() - today_) > std::chrono::weeks(8)) {
        today_ = shop_.end();
        notices.push_back(
            {say("the history does not end within eight weeks of now, so today is taken to be %1, the day after it",
                 isoText(today_)),
             "give --today to change that"});
    }
    if (const auto later = std::ranges::lower_bound(days, today_, {}, [&](std::int32_t date) { return dayOf(date); });
        later != days.end()) {
        if (later == days.begin()) {
            throw SheetError({say("no sale is dated before today, %1", isoText(today_)), "give a later --today"},
                             Remedy::None);
        }
        limit_ = *later;
        spacing_ = spacingBefore(limit_);
        lay(dates, {days.begin(), later});
        notices.push_back({say("sales from %1 on are not used", isoText(today_))});
    }
    if (shop_.end() > today_) {
        --shop_.periods;
        notices.push_back({say("the period from %1 is not over, so it is not used", isoText(shop_.end()))});
    }
}

void Placement::lay(const HistoryDates& dates, std::span<const std::int32_t> days) {
    const double length = spacing_.calendar.days;
    const double months = spacing_.timeUnit == Period::Month ? spacing_.calendar.timeUnits : 0;
    // A date in the middle, since the first and the last may belong to periods that were cut short.
    const Day anchor = dayOf(days[days.size() / 2]);
    PeriodGrid& grid = shop_.grid;
    slack_ = 0;
    if (spacing_.followsMonths || months > 1) {
        const auto count = static_cast<int>(months);
        const auto dayOfMonth = static_cast<unsigned>(std::chrono::year_month_day(anchor).day());
        int monthsBefore = dates.endPeriods || dayOfMonth > 25 ? count - 1 : 0;
        if (dates.unit == DateUnit::Quarter) {
            monthsBefore = 1;
        }
        grid = PeriodGrid::ofMonths(PeriodGrid::ofMonths(anchor).startOf(-monthsBefore), count);
    } else {
        const bool endsPeriod = dates.endPeriods && dates.unit == DateUnit::Day;
        grid = {plusDays(anchor, endsPeriod ? 1 - std::llround(length) : 0), length};
        // A date that slips a little stays in its period.
        slack_ = static_cast<int>((length - 1) / 2) * (endsPeriod ? -1 : 1);
    }
    grid.origin = grid.startOf(numberOf(days.front()));
    shop_.periods = static_cast<std::size_t>(numberOf(days.back())) + 1;
}

Day Placement::dayOf(std::int32_t date) const { return plusDays({}, std::llround(date * stride_) + shift_); }

std::int64_t Placement::numberOf(std::int32_t date) const { return shop_.grid.periodOf(plusDays(dayOf(date), slack_)); }

std::optional<std::size_t> Placement::periodOf(std::int32_t date) const {
    const std::int64_t number = date < limit_ ? numberOf(date) : -1;
    if (number >= 0 && static_cast<std::size_t>(number) < shop_.periods) {
        return number;
    }
    return std::nullopt;
}

void refuseDistantDates(const DateColumn& dates) {
    for (const DateColumn::Text& text : dates.texts()) {
        if (yearBeyondLimits(text.date)) {
            throw SheetError(say("line %1: the date %2 is not from 1900 to 2200, which is the limit", text.firstLine,
                                 inQuotes(text.date)));
        }
    }
}

void limitCells(double cells) {
    if (cells > 100e6) {
        throw SheetError(say("the history has more than 100 million cells, items times periods, which is the limit"));
    }
}

} // namespace pricelot::detail
