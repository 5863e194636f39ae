#pragma once

#include "core/table/file_options.h"

// One date at a time. What only the whole column can tell is in `sales_dates.h`.
namespace pricelot::detail {

inline constexpr std::int32_t julianDayOf1970 = 2440588;

/// What a cell counts in.
enum class DateUnit { Day, Week, Month, Quarter, Number };

struct DateReading {
    DateUnit unit = DateUnit::Day;
    std::int32_t day = 0; ///< A Julian day within the period, or the number itself for `Number`.
    bool hasYear = true;
    int weekYear = 0; ///< The year that was written with a week.

    bool operator==(const DateReading&) const = default;
};

/// What the rest of the file says about a cell.
struct DateContext {
    /// With `YearFirst`, the 25 in 25-03-04 and in Mar-25 is a year.
    DateOrder order = DateOrder::DayFirst;
    std::optional<DateUnit> named{};
    std::string_view year{}; ///< Cells of the same row.
    std::string_view month{};
    int standInYear = 2004; ///< For a date that has none.
};

/// ISO dates and weeks, 31/12/2024, 12/31/24, 31 Dec 2024, 31-Dec, Dec 2024, 2024-12, 2024 Q4, week 7, a
/// spreadsheet's day count and plain numbers. A time of day is ignored.
std::optional<DateReading> parseDate(std::string_view cell, const DateContext& context);

/// The date in a time stamp, as it is written there.
std::string_view withoutTime(std::string_view cell);
/// The minutes since midnight in a time stamp.
std::optional<int> minuteOfDay(std::string_view cell);

bool mayBeADate(std::string_view cell);
/// Whether it could be nothing else, such as a number or a name.
bool isClearlyADate(std::string_view cell);

/// The Monday of an ISO week. Week 53 of a year that has none is the first of the next.
std::int32_t mondayOf(int year, int week);

/// The year of a date that is refused only because that is not from 1900 to 2200.
std::optional<int> yearBeyondLimits(std::string_view cell);

} // namespace pricelot::detail
