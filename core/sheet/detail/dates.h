#pragma once

#include "core/sheet/sales_reader.h"

namespace pricelot::detail {

/// What a cell counts in.
enum class DateUnit { Day, Week, Month, Number };

/// A date as far as its own cell settles it. Values are Julian days, or the number itself for `Number`.
struct DateReading {
    DateUnit unit = DateUnit::Day;
    std::optional<std::int32_t> dayFirst{}; ///< Empty if the cell is no date when read with the day first.
    std::optional<std::int32_t> monthFirst{};
};

/// ISO dates and weeks, 31/12/2024, 12/31/24, 31 Dec 2024, Dec 2024, 2024-12, week 7 and plain numbers.
/// A time of day is ignored.
std::optional<DateReading> parseDate(std::string_view cell);

/// What a plain number means in a column with this header, and beside a year if the file has one.
std::optional<DateReading> interpretNumber(std::int32_t number, std::optional<Period> named, std::optional<int> year);

/// The number of the period that holds a Julian day. A week starts on the weekday of `weekStart`.
std::int64_t periodOf(std::int32_t day, Period period, std::int32_t weekStart);

} // namespace pricelot::detail
