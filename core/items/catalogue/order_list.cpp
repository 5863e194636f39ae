#include "core/items/catalogue/order_list.h"

#include "core/items/stock_columns.h"

#include <map>

namespace pricelot {
namespace {

struct Urgency {
    enum class Rank { RunsOut, Due, Later, NoAdvice };

    Rank rank = Rank::NoAdvice;
    double days = 0; ///< To spare.

    auto operator<=>(const Urgency&) const = default;
};

Urgency urgencyOf(const Layout& layout, const OrderLine& line) {
    if (!line.order) {
        return {};
    }
    const OrderToday& order = *line.order;
    const double days = daysInPeriod(layout, *line.entry).value_or(1);
    if (order.quantity == 0 && !order.runsOutFirst) {
        return {Urgency::Rank::Later, days * order.dueIn};
    }
    return {order.runsOutFirst ? Urgency::Rank::RunsOut : Urgency::Rank::Due,
            days * (order.stockLasts - line.entry->item.leadTime.value_or(0))};
}

} // namespace

OrderList orderList(const Layout& layout, const SheetPlan& plan, OrderSequence sequence) {
    const SheetOrders orders = ordersToday(plan);
    OrderList list{.suppliers = orders.suppliers};
    std::vector<Urgency> urgencies;
    for (std::size_t row = 0; row < plan.rows.size(); ++row) {
        list.lines.push_back(
            {row, plan.rows[row].entry, plan.rows[row].supplier, orders.rows[row], remarkOnMinimum(plan, orders, row)});
        urgencies.push_back(urgencyOf(layout, list.lines.back()));
    }
    if (sequence == OrderSequence::MostUrgentFirst) {
        std::ranges::stable_sort(list.lines, {}, [&](const OrderLine& line) { return urgencies[line.row]; });
    }
    std::map<std::optional<std::size_t>, std::size_t> firstPlaces;
    std::vector<std::size_t> places(plan.rows.size());
    for (std::size_t place = 0; const OrderLine& line : list.lines) {
        const bool standsAlone = !line.supplier && sequence == OrderSequence::AsListed;
        places[line.row] = standsAlone ? place : firstPlaces.try_emplace(line.supplier, place).first->second;
        ++place;
    }
    std::ranges::stable_sort(list.lines, {}, [&](const OrderLine& line) { return places[line.row]; });
    return list;
}

std::optional<Phrase> shortageWarning(const Item& item, const std::optional<OrderToday>& order) {
    if (!order || !order->runsOutFirst) {
        return std::nullopt;
    }
    if (item.onOrder > 0) {
        return Phrase{translatable("Runs out unless the open order comes soon")};
    }
    return Phrase{translatable("Runs out before a delivery can come")};
}

} // namespace pricelot
