#include "core/table/date_text.h"

#include "core/table/detail/dates.h"

namespace pricelot {

std::string isoText(Day day) {
    const std::chrono::year_month_day date(day);
    const auto twoDigits = [](unsigned number) { return (number < 10 ? "-0" : "-") + std::to_string(number); };
    return std::to_string(static_cast<int>(date.year())) + twoDigits(static_cast<unsigned>(date.month())) +
           twoDigits(static_cast<unsigned>(date.day()));
}

std::optional<Day> parseDay(std::string_view text, std::optional<DateOrder> order) {
    if (!order) {
        const std::optional<Day> dayFirst = parseDay(text, DateOrder::DayFirst);
        const std::optional<Day> monthFirst = parseDay(text, DateOrder::MonthFirst);
        if (dayFirst && monthFirst && dayFirst != monthFirst) {
            return std::nullopt;
        }
        return dayFirst ? dayFirst : monthFirst;
    }
    const std::optional<detail::DateReading> date = detail::parseDate(text, {.order = *order});
    if (date && date->unit == detail::DateUnit::Day && date->hasYear) {
        return plusDays({}, date->day - detail::julianDayOf1970);
    }
    return std::nullopt;
}

} // namespace pricelot
