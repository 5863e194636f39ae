#include "core/calendar/schedule.h"

#include "core/calendar/detail/played_line.h"
#include "core/calendar/orders.h"

#include <algorithm>

namespace pricelot {

std::vector<ScheduledOrder> scheduleOrders(const Assortment& assortment, Progress& progress) {
    constexpr int steps = 13;
    std::vector<detail::PlayedLine> lines;
    lines.reserve(assortment.lines.size());
    for (const StockLine& line : assortment.lines) {
        lines.emplace_back(line, assortment.today);
    }
    std::vector<int> chances(lines.size());
    std::vector<ScheduledOrder> schedule;
    for (Day day = assortment.today;
         std::ranges::any_of(chances, [](int count) { return count < steps; }) && !progress.isCancelled();
         day = plusDays(day, 1)) {
        std::vector<std::size_t> due;
        std::vector<StockLine> now;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            if (lines[i].mayOrderOn(day) && chances[i]++ < steps) {
                due.push_back(i);
                now.push_back(lines[i].now());
            }
        }
        // Today's are planned exactly as they are without a schedule.
        const bool isToday = day == assortment.today;
        const std::vector<LineOrder> orders =
            isToday
                ? planOrders(assortment, progress)
                : planOrders({day, std::move(now), assortment.suppliers, {.space = assortment.limits.space}}, progress);
        for (std::size_t place = 0; place < due.size(); ++place) {
            if (const double quantity = orders[isToday ? due[place] : place].quantity; quantity > 0) {
                lines[due[place]].order(day, quantity);
                schedule.push_back({due[place], day, quantity});
            }
        }
        for (detail::PlayedLine& each : lines) {
            each.pass(day, each.line().demand.over(day, plusDays(day, 1)).mean);
        }
    }
    std::ranges::stable_sort(schedule, {}, &ScheduledOrder::line);
    return schedule;
}

} // namespace pricelot
