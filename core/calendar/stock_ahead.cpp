#include "core/calendar/stock_ahead.h"

#include "core/calendar/detail/horizon.h"
#include "core/calendar/detail/shelf.h"
#include "core/model/effects.h"

#include <cmath>

namespace pricelot {
namespace {

/// Calls `visit` with each day, for as long as it returns true.
template <typename Visit>
void walkStock(const StockLine& line, Day today, std::optional<Delivery> order, std::optional<double> quantile,
               Visit visit) {
    const detail::LineCosts costs(line);
    std::vector<detail::Arrival> arrivals = detail::arrivalsOf(line, today);
    if (order) {
        arrivals.push_back({momentOf(order->due), costs.sound * order->quantity});
    }
    detail::Shelf shelf(costs, freeStock(line.item), today);
    double demandSoFar = 0;
    for (Day day = today; momentOf(day) < line.end(); day = plusDays(day, 1)) {
        StockDay each{day};
        for (const detail::Arrival& arrival : arrivals) {
            each.arriving += dayAt(arrival.moment + 1e-6) == day ? arrival.units : 0;
        }
        shelf.receive(each.arriving, day);
        each.opening = shelf.stock();
        if (quantile) {
            each.demand = std::max(line.demand.over(today, plusDays(day, 1)).quantile(*quantile) - demandSoFar, 0.0);
            demandSoFar += each.demand;
        } else {
            each.demand = line.demand.over(day, plusDays(day, 1)).mean;
        }
        const detail::ShelfDay outcome = shelf.pass(day, each.demand);
        each.closing = shelf.stock();
        each.unserved = each.demand - outcome.sold;
        each.lost = outcome.lost;
        each.wasted = outcome.wasted;
        if (!visit(each)) {
            return;
        }
    }
}

} // namespace

std::vector<StockDay> stockAhead(const StockLine& line, Day today, Day until, std::optional<Delivery> order,
                                 std::optional<double> quantile) {
    std::vector<StockDay> days;
    walkStock(line, today, order, quantile, [&](const StockDay& each) {
        if (each.day < until) {
            days.push_back(each);
        }
        return each.day < until;
    });
    return days;
}

std::optional<Day> runsOutOn(const StockLine& line, Day today) {
    std::optional<Day> found;
    walkStock(line, today, {}, {}, [&](const StockDay& each) {
        if (each.unserved > 1e-6 * each.demand && each.demand > 0) {
            found = each.day;
        }
        return !found && each.day < plusDays(today, 365);
    });
    return found;
}

double daysToSell(const StockLine& line, Day today, double units) {
    const double start = momentOf(today);
    const double end = std::min(line.end(), start + 5 * meanYearDays);
    double now = start;
    for (double stride = 28; units > 0 && now < end;) {
        const double until = std::min(now + stride, end);
        const double sold = line.demand.over(now, until).mean;
        if (sold < units * (1 - 1e-12)) {
            units -= sold;
            now = until;
        } else if (stride > 1) {
            stride = 1;
        } else {
            return now + (until - now) * units / sold - start;
        }
    }
    return units > 0 ? infinity : 0;
}

double overstockOf(const StockLine& line, Day today) {
    const double start = momentOf(today);
    const double end = line.sellBy ? std::max(line.end(), start) : start + 182;
    double stock = freeStock(line.item);
    for (const Delivery& each : line.open) {
        stock += momentOf(each.due) < end || line.sellBy ? soundShare(line.item) * each.quantity : 0;
    }
    const DemandDistribution demand = line.demand.over(start, end);
    if (demand.variance == 0 || std::abs(stock - demand.mean) > 12 * demand.deviation()) {
        return std::max(stock - demand.mean, 0.0);
    }
    const double cell = demand.isWhole && demand.mean < 300 ? 1 : (demand.mean + demand.deviation()) / 100;
    double left = 0;
    for (double sold = 0; const double chance : demand.onGrid(cell)) {
        left += chance * std::max(stock - sold, 0.0);
        sold += cell;
    }
    return left;
}

} // namespace pricelot
