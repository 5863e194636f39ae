#include "core/numeric/days.h"

#include <cmath>

namespace pricelot {

Day dayAt(double moment) { return plusDays({}, static_cast<std::int64_t>(std::floor(moment + 1e-7))); }

PeriodGrid PeriodGrid::ofMonths(Day within, int months) {
    const std::chrono::year_month_day date(within);
    return {date.year() / date.month() / 1, months * meanMonthDays, months};
}

Day PeriodGrid::startOf(std::int64_t period) const {
    if (months > 0) {
        return std::chrono::year_month_day(origin) + std::chrono::months(period * months);
    }
    return plusDays(origin, std::llround(static_cast<double>(period) * days));
}

std::int64_t PeriodGrid::periodOf(Day day) const {
    auto period = static_cast<std::int64_t>(std::floor((momentOf(day) - momentOf(origin)) / days));
    while (startOf(period) > day) {
        --period;
    }
    while (startOf(period + 1) <= day) {
        ++period;
    }
    return period;
}

} // namespace pricelot
