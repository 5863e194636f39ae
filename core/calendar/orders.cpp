#include "core/calendar/orders.h"

#include "core/calendar/detail/joint_orders.h"
#include "core/calendar/stock_ahead.h"
#include "core/model/effects.h"
#include "core/model/wording.h"

#include <cmath>

namespace pricelot {
namespace {

using namespace detail;

/// Whether it is all but sure to last past the next delivery, so that no order today can be better than one then.
bool canSurelyWait(const StockLine& line, Day today, const Outlook& outlook) {
    const Day next = line.chances.after(line.chances.first(today));
    const DemandDistribution demand = line.demand.over(momentOf(today), momentOf(next) + line.leadDays());
    const Item& item = line.item;
    const bool staysAsItIs = !item.shelfLife && !item.spoilageRate && !item.maxOrder && !item.leadTimeSd;
    const bool hasLaterTerms = outlook.laterOrderCost > 0 || outlook.laterMinimum > 0;
    return (demand.mean == 0 && freeStock(item) >= 0 && !item.maxOrder && !hasLaterTerms) ||
           (staysAsItIs && freeStock(item) > (hasLaterTerms ? 50 : 1) * demand.mean + 12 * demand.deviation() +
                                                 (demand.variance > 0 ? 8 : 0));
}

/// A certain demand is met exactly, and not to within a cell of the programme's grid.
double snappedToNeed(const StockLine& line, Day today, const OrderCosts& costs) {
    const Day chance = line.chances.first(today);
    const double start = momentOf(chance) + line.leadDays();
    if (costs.best() == 0 || costs.cell() < line.pack() || line.demand.over(start, start + 365).variance > 0 ||
        line.item.leadTimeSd > 0) {
        return costs.best();
    }
    double stock = freeStock(line.item);
    double now = momentOf(today);
    const auto sellUntil = [&](double moment) {
        const double unserved = std::max(line.demand.over(now, moment).mean - std::max(stock, 0.0), 0.0);
        stock -= line.demand.over(now, moment).mean - (moment <= start ? costs.costs().lostShare * unserved : 0);
        now = moment;
    };
    const std::vector<Arrival> arrivals = arrivalsOf(line, today);
    auto arrival = arrivals.begin();
    Day day = chance;
    for (int step = 0; step < 60; ++step, day = line.chances.after(day)) {
        const double end = std::min(momentOf(day) + line.leadDays(), line.end());
        for (; arrival != arrivals.end() && arrival->moment < end; ++arrival) {
            sellUntil(arrival->moment);
            stock += arrival->units;
        }
        sellUntil(end);
        const double need = line.orderable(roundToDigits(-stock / costs.costs().sound, 12));
        if (step > 0 && need > 0 && std::abs(need - costs.best()) < 4 * costs.cell() + 0.005 * need &&
            tierOf(line.item, need).unitCost <= tierOf(line.item, costs.best()).unitCost) {
            return need;
        }
    }
    return costs.best();
}

} // namespace

std::vector<LineOrder> planOrders(const Assortment& assortment, Progress& progress) {
    const Day today = assortment.today;
    const std::vector<OrderGroup> groups = groupsOf(assortment);
    const std::vector<Outlook> outlooks = outlooksOf(assortment, groups);
    std::vector<LineOrder> orders(assortment.lines.size());
    std::vector<double> gains(orders.size());
    parallelFor(orders.size(), progress, [&](std::size_t i) {
        const StockLine& line = assortment.lines[i];
        LineOrder& order = orders[i];
        order.placedOn = line.chances.first(today);
        if (canSurelyWait(line, today, outlooks[i])) {
            return;
        }
        const OrderCosts costs(line, today, outlooks[i]);
        order.quantity = order.alone = snappedToNeed(line, today, costs);
        order.risk = costs.risk(order.quantity);
        if (line.demand.over(today, plusDays(today, 365)).variance == 0 && !(line.item.leadTimeSd > 0)) {
            // The grid blurs what is certain.
            order.risk = static_cast<double>(costs.risk(order.quantity + 3 * costs.cell()) > 0.5);
        }
        order.target = costs.costs().serviceLevel ? costs.costs().serviceLevel : costs.costs().fillRate;
        gains[i] = costs.isNeeded() ? infinity : costs.of(0) - costs.of(costs.best());
    });
    parallelFor(progress.isCancelled() ? 0 : groups.size(), progress, [&](std::size_t place) {
        if (const OrderGroup& group = groups[place]; group.hasTerms()) {
            double gain = 0;
            std::ranges::for_each(group.lines, [&](std::size_t i) { gain += gains[i]; });
            meetSupplierTerms(assortment, group, outlooks, gain, orders);
        }
    });
    if (!progress.isCancelled()) {
        ration(assortment, groups, outlooks, orders, progress);
    }
    return orders;
}

double stockoutRisk(const StockLine& line, Day today, double quantity) {
    return OrderCosts(line, today, {.reach = std::min(quantity, 4 * line.demand.over(today, plusDays(today, 91)).mean)})
        .risk(quantity);
}

std::size_t cheapestOffer(std::span<const StockLine> offers, std::span<const SupplierRules> shares, Day today) {
    const double until = momentOf(today) + std::ranges::max(offers, {}, &StockLine::leadDays).leadDays() + 182;
    std::vector<double> totals;
    for (std::size_t i = 0; i < offers.size(); ++i) {
        const StockLine& offer = offers[i];
        const double minimum = offer.item.unitCost > 0 ? shares[i].minValue / offer.item.unitCost : 0;
        const OrderCosts costs(offer, today, {shares[i].orderCost, minimum, minimum, until});
        const double quantity = costs.best() > 0 ? offer.orderable(std::max(costs.best(), minimum)) : 0;
        // Stock that outlasts the horizon would be credited at each offer's own cost.
        const double left =
            std::max(freeStock(offer.item) + offer.onTheWay() - offer.demand.over(momentOf(today), until).mean, 0.0);
        // An offer without a cost would always look the cheapest.
        const bool canBeOrdered = offer.item.unitCost > 0 && offer.orderable(1e-6) > 0 &&
                                  momentOf(offer.arrivalOf(offer.chances.first(today))) < offer.end();
        const double total =
            costs.of(quantity) + (quantity > 0 ? shares[i].orderCost : 0) + 1.001 * left * offer.item.unitCost;
        totals.push_back(canBeOrdered ? total : infinity);
    }
    return static_cast<std::size_t>(std::ranges::min_element(totals) - totals.begin());
}

} // namespace pricelot
