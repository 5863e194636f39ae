#include "core/sales/detail/spacing.h"

#include "core/table/translation.h"

#include <QDate>

#include <array>

namespace pricelot::detail {
namespace {

constexpr double monthDays = 365.2425 / 12;
constexpr std::int32_t firstOf2000 = 2451545;

constexpr Spacing daily{Period::Day, {1}, translatable("one day")};
constexpr Spacing weekly{Period::Week, {7}, translatable("one week")};
constexpr Spacing monthly{Period::Month, {monthDays}, translatable("one month"), true, true};
constexpr Spacing quarterly{Period::Month, {3 * monthDays, 3}, translatable("3 months")};

constexpr auto longerSpacings = std::to_array<Spacing>({
    {Period::Month, {monthDays / 3, 1.0 / 3}, translatable("a third of a month")},
    {Period::Week, {14, 2}, translatable("2 weeks")},
    {Period::Month, {monthDays / 2, 0.5}, translatable("half a month")},
    {Period::Week, {21, 3}, translatable("3 weeks")},
    {Period::Week, {28, 4}, translatable("4 weeks")},
    {Period::Month, {2 * monthDays, 2}, translatable("2 months")},
    quarterly,
    {Period::Month, {4 * monthDays, 4}, translatable("4 months")},
    {Period::Month, {6 * monthDays, 6}, translatable("6 months")},
    {Period::Month, {12 * monthDays, 12}, translatable("12 months")},
});

template <typename Test> double countGaps(const GapCounts& gaps, Test test) {
    double count = 0;
    for (const auto& [days, times] : gaps) {
        count += test(days) ? static_cast<double>(times) : 0;
    }
    return count;
}

/// Whether most gaps are one such period, and nearly all a whole number of them.
bool fitsSpacing(const GapCounts& gaps, double total, const Spacing& spacing) {
    const double length = spacing.calendar.days;
    const double slack = spacing.timeUnit == Period::Week ? 0 : std::min(3.0, 0.22 * length);
    const auto isMultiple = [&](double days) {
        return days > slack && std::abs(std::remainder(days, length)) <= slack;
    };
    return countGaps(gaps, isMultiple) >= 0.8 * total &&
           countGaps(gaps, [&](double days) { return std::abs(days - length) <= slack; }) >= 0.5 * total;
}

Spacing spacingOfUnit(DateUnit unit) {
    switch (unit) {
    case DateUnit::Day:
        return daily;
    case DateUnit::Week:
        return weekly;
    case DateUnit::Month:
        return monthly;
    case DateUnit::Quarter:
        return quarterly;
    case DateUnit::Number:
        break;
    }
    return {};
}

} // namespace

std::int64_t Spacing::periodOf(std::int32_t day, std::int32_t origin) const {
    if (!countsDays) {
        return day;
    }
    if (calendar.days == 1) {
        return day - firstOf2000;
    }
    if (followsMonths) {
        const QDate date = QDate::fromJulianDay(day);
        return std::int64_t{12} * date.year() + date.month() - 1;
    }
    // Rounding keeps a date that slips a little in its period.
    return std::llround(std::floor((origin - firstOf2000) / calendar.days)) +
           std::llround((day - origin) / calendar.days);
}

double Spacing::daysIn(std::int32_t day) const {
    if (followsMonths && countsDays) {
        return QDate::fromJulianDay(day).daysInMonth();
    }
    return calendar.days;
}

Spacing spacingOf(const GapCounts& gaps, DateUnit unit, std::optional<DateUnit> named, bool areTransactions) {
    if (unit == DateUnit::Number) {
        Spacing spacing = spacingOfUnit(named.value_or(unit));
        spacing.countsDays = false;
        return spacing;
    }
    if (unit != DateUnit::Day) {
        return spacingOfUnit(unit);
    }
    const double total = countGaps(gaps, [](int) { return true; });
    const auto isCommonUnder = [&](int limit) {
        // Missing data lengthens gaps, so the shortest quarter tells more than the median.
        return 4 * countGaps(gaps, [&](int days) { return days < limit; }) >= total;
    };
    if (isCommonUnder(6)) {
        return daily;
    }
    for (const Spacing& spacing : longerSpacings) {
        if (total >= (spacing.calendar.days > 50 ? 2 : 3) && fitsSpacing(gaps, total, spacing)) {
            return spacing;
        }
    }
    const bool isWholeWeeks = total > 1 && countGaps(gaps, [](int days) { return days % 7 == 0; }) == total;
    if (areTransactions && !isWholeWeeks && !fitsSpacing(gaps, total, monthly)) {
        return daily;
    }
    if (isCommonUnder(26)) {
        return weekly;
    }
    // A retailer's months have four or five whole weeks, and may start in the month before.
    Spacing spacing = monthly;
    spacing.followsMonths = !isWholeWeeks;
    return spacing;
}

Spacing spacingOfDays(std::span<const std::int32_t> days, DateUnit unit, std::optional<DateUnit> named,
                      bool areTransactions, DateUnit loneDate) {
    if (days.size() == 1 && unit == DateUnit::Day) {
        return spacingOfUnit(named.value_or(areTransactions ? DateUnit::Day : loneDate));
    }
    GapCounts gaps;
    for (std::size_t i = 1; i < days.size(); ++i) {
        ++gaps[days[i] - days[i - 1]];
    }
    return spacingOf(gaps, unit, named, areTransactions);
}

} // namespace pricelot::detail
