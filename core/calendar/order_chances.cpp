#include "core/calendar/order_chances.h"

#include <algorithm>
#include <cmath>

namespace pricelot {
namespace {

/// With weekdays, the weeks without a chance between those that have them.
std::int64_t idleWeeks(double every) { return std::max<std::int64_t>(std::llround(every / 7), 1) - 1; }

} // namespace

Day OrderChances::first(Day today) const {
    Day day = today;
    if (last && (*last == today || (*last < today && every > 7))) {
        day = std::max(today, after(*last));
    }
    while (weekdays.any() && !weekdays[weekdayOf(day)]) {
        day = plusDays(day, 1);
    }
    return day;
}

Day OrderChances::after(Day chance) const {
    if (weekdays.none()) {
        return plusDays(chance, std::max<std::int64_t>(std::llround(every), 1));
    }
    Day day = plusDays(chance, 1);
    while (!weekdays[weekdayOf(day)]) {
        day = plusDays(day, 1);
    }
    return plusDays(day, weekdayOf(day) <= weekdayOf(chance) ? 7 * idleWeeks(every) : 0);
}

Day OrderChances::before(Day today) const {
    if (weekdays.none()) {
        return first(today) - (after(today) - today);
    }
    Day day = plusDays(today, -1);
    while (!weekdays[weekdayOf(day)]) {
        day = plusDays(day, -1);
    }
    return day;
}

double OrderChances::meanStep() const {
    if (weekdays.none()) {
        return std::max(std::round(every), 1.0);
    }
    return 7 * static_cast<double>(idleWeeks(every) + 1) / static_cast<double>(weekdays.count());
}

} // namespace pricelot
