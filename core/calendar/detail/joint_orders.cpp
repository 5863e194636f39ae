#include "core/calendar/detail/joint_orders.h"

#include "core/calendar/stock_ahead.h"
#include "core/model/effects.h"
#include "core/plan/ordering.h"

#include <map>
#include <queue>
#include <utility>

namespace pricelot::detail {
namespace {

struct TopUp {
    double sellsIn = 0; ///< Days.
    std::size_t line = 0;
    double quantity = 0;

    bool operator<(const TopUp& other) const {
        return sellsIn != other.sellsIn ? sellsIn > other.sellsIn : line > other.line;
    }
};

/// Raises the quantities until they are worth `missing` more. False if the lines cannot take so much.
bool topUp(const Assortment& assortment, const OrderGroup& group, double missing,
           std::map<std::size_t, double>& quantities) {
    const double portion = missing / 200;
    std::priority_queue<TopUp> next;
    const auto offer = [&](std::size_t place) {
        const StockLine& line = assortment.lines[place];
        if (line.item.unitCost == 0 || line.demand.periods.empty()) {
            return;
        }
        const double more = std::max(line.pack(), std::min(portion, missing) / line.item.unitCost);
        const double quantity = line.orderable(quantities[place] + more);
        if (quantity > quantities[place]) {
            double days = daysToSell(line, assortment.today,
                                     freeStock(line.item) + line.onTheWay() + soundShare(line.item) * quantity);
            // What will not sell in its life comes last.
            if (days > line.leadDays() + line.item.shelfLife.value_or(infinity) * line.periodDays || days == infinity) {
                days = 1e6 + orderValue(line.item, quantity);
            }
            next.push({days, place, quantity});
        }
    };
    std::ranges::for_each(group.lines, offer);
    while (missing > 1e-9 * group.rules.minValue && !next.empty()) {
        const TopUp soonest = next.top();
        next.pop();
        const Item& item = assortment.lines[soonest.line].item;
        missing -= orderValue(item, soonest.quantity) -
                   orderValue(item, std::exchange(quantities[soonest.line], soonest.quantity));
        offer(soonest.line);
    }
    return missing <= 1e-9 * group.rules.minValue;
}

} // namespace

std::vector<OrderGroup> groupsOf(const Assortment& assortment) {
    std::vector<OrderGroup> groups;
    std::vector<std::map<Day, std::size_t>> places(assortment.suppliers.size());
    for (std::size_t i = 0; i < assortment.lines.size(); ++i) {
        const StockLine& line = assortment.lines[i];
        if (!line.supplier) {
            groups.push_back(
                {{i}, {{}, line.item.supplierOrderCost.value_or(0), line.item.supplierMinValue.value_or(0)}});
            continue;
        }
        const auto [place, isNew] =
            places[*line.supplier].try_emplace(line.chances.first(assortment.today), groups.size());
        if (isNew) {
            groups.push_back({{}, assortment.suppliers[*line.supplier]});
        }
        groups[place->second].lines.push_back(i);
    }
    return groups;
}

std::vector<Outlook> outlooksOf(const Assortment& assortment, std::span<const OrderGroup> groups) {
    std::vector<Outlook> outlooks(assortment.lines.size());
    for (const OrderGroup& group : groups) {
        if (!group.hasTerms()) {
            continue;
        }
        double holding = 0;
        double spent = 0;
        for (const std::size_t i : group.lines) {
            const StockLine& line = assortment.lines[i];
            const double demand = line.demand.over(assortment.today, plusDays(assortment.today, 91)).mean;
            outlooks[i] = {LineCosts(line).holding * demand, demand};
            holding += outlooks[i].laterOrderCost;
            spent += line.item.unitCost * demand;
        }
        for (const std::size_t i : group.lines) {
            outlooks[i].laterOrderCost *= holding > 0 ? group.rules.orderCost / holding : 0;
            outlooks[i].laterMinimum *= spent > 0 ? group.rules.minValue / spent : 0;
            // A minimum that the usual orders pass binds nothing, and nor does it bind what would not keep.
            const StockLine& line = assortment.lines[i];
            const double cycle = spent > 0 ? 91 * group.rules.minValue / spent : 0;
            if (cycle <= line.chances.meanStep() ||
                (group.lines.size() > 1 && cycle > line.item.shelfLife.value_or(infinity) * line.periodDays)) {
                outlooks[i].laterMinimum = 0;
            }
        }
    }
    return outlooks;
}

void meetSupplierTerms(const Assortment& assortment, const OrderGroup& group, std::span<const Outlook> outlooks,
                       double gain, std::span<LineOrder> orders) {
    std::map<std::size_t, double> quantities;
    double value = 0;
    bool ordersAny = false;
    for (const std::size_t i : group.lines) {
        quantities[i] = orders[i].quantity;
        value += orderValue(assortment.lines[i].item, orders[i].quantity);
        ordersAny = ordersAny || orders[i].quantity > 0;
    }
    if (!ordersAny) {
        return;
    }
    const bool isReached = topUp(assortment, group, group.rules.minValue - value, quantities);
    std::map<std::size_t, double> risks;
    for (const std::size_t i : group.lines) {
        if (isReached && quantities[i] != orders[i].quantity) {
            Outlook outlook = outlooks[i];
            outlook.reach = quantities[i];
            const OrderCosts costs(assortment.lines[i], assortment.today, outlook);
            gain -= costs.of(quantities[i]) - costs.of(orders[i].quantity);
            risks[i] = costs.risk(quantities[i]);
        }
    }
    const bool isPlaced = isReached && gain > group.rules.orderCost;
    for (const std::size_t i : group.lines) {
        LineOrder& order = orders[i];
        if (isPlaced && risks.contains(i)) {
            order = {order.placedOn, quantities[i], order.alone, Adjustment::ToppedUp, risks[i], order.target};
        } else if (!isPlaced && order.quantity > 0) {
            order = {order.placedOn,
                     0,
                     order.alone,
                     Adjustment::WaitsForOthers,
                     OrderCosts(assortment.lines[i], assortment.today).risk(0),
                     order.target};
        }
    }
}

} // namespace pricelot::detail
