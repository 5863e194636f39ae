#pragma once

#include <chrono>

namespace pricelot {

using Day = std::chrono::sys_days;

inline constexpr double meanYearDays = 365.2425;
inline constexpr double meanMonthDays = meanYearDays / 12;

/// A day as a moment: the days since 1970 at its start. Spans that need not be whole days are given in these.
inline double momentOf(Day day) { return static_cast<double>(day.time_since_epoch().count()); }
/// The day in which a moment falls.
Day dayAt(double moment);
inline Day plusDays(Day day, std::int64_t count) { return day + std::chrono::days(count); }
/// 0 for a Monday.
inline std::size_t weekdayOf(Day day) { return std::chrono::weekday(day).iso_encoding() - 1; }

/// Periods of one length that follow each other for ever, both ways from period 0.
struct PeriodGrid {
    Day origin{};    ///< The first day of period 0.
    double days = 7; ///< A period's mean length.
    int months = 0;  ///< If not 0, a period is so many months of the calendar.

    static PeriodGrid ofMonths(Day within, int months = 1);

    [[nodiscard]] Day startOf(std::int64_t period) const;
    [[nodiscard]] std::int64_t periodOf(Day day) const;
    [[nodiscard]] bool isDaily() const { return days == 1; }

    bool operator==(const PeriodGrid&) const = default;
};

} // namespace pricelot
