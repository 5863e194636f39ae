#include "core/plan/supplier_order.h"

#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/numeric/bisection.h"

namespace pricelot {
namespace {

/// The stock position less the reorder point.
double spareStockOf(const ScheduledItem& each) {
    const Item& item = *each.item;
    return stockPosition(item) - reorderPoint(item, each.advice->solution.best.value(), item.leadTime.value_or(0));
}

OrderToday lineFor(const ScheduledItem& each) {
    OrderToday line = orderToday(*each.item, *each.advice).value();
    const std::optional<Outcome>& best = each.advice->solution.best;
    if (!best) {
        return line;
    }
    const double lasts = timeToSell(advertised(*each.item, best->policy.advertising), best->policy.price,
                                    std::max(0.0, spareStockOf(each)), std::max(0.0, freeStock(*each.item)));
    const double ordersSkipped = std::floor(lasts / each.supplierCycle * (1 + 1e-9));
    if (ordersSkipped >= 1) {
        line.setQuantity(*each.item, 0);
        line.dueIn = ordersSkipped * each.supplierCycle;
    }
    return line;
}

/// The line, raised so that the item keeps above its reorder point for this many of the supplier's cycles.
OrderToday covering(OrderToday line, const ScheduledItem& each, double cycles) {
    const Item& item = *each.item;
    const std::optional<Outcome>& best = each.advice->solution.best;
    if (!best) {
        return line;
    }
    const double time = std::min(cycles * each.supplierCycle, item.shelfLife.value_or(infinity));
    const double needed =
        best->orderQuantity * time / best->policy.timing.cycle - spareStockOf(each) / soundShare(item);
    if (const double quantity = orderableQuantity(item, needed); quantity > line.quantity) {
        line.topUp = quantity - line.quantity;
        line.setQuantity(item, quantity);
        line.dueIn = 0;
    }
    return line;
}

double valueOfLines(const std::vector<OrderToday>& lines) {
    double value = 0;
    for (const OrderToday& line : lines) {
        value += line.value;
    }
    return value;
}

/// Finds the shortest cover that reaches the minimum. Empty if none does.
std::optional<std::vector<OrderToday>> toppedUp(const std::vector<OrderToday>& due,
                                                std::span<const ScheduledItem> items, double minValue) {
    const auto linesAt = [&](double cycles) {
        std::vector<OrderToday> lines;
        for (std::size_t i = 0; i < items.size(); ++i) {
            lines.push_back(covering(due[i], items[i], cycles));
        }
        return lines;
    };
    constexpr double longestCover = 1e9;
    Interval cycles{0, 1};
    while (valueOfLines(linesAt(cycles.high)) < minValue) {
        if (cycles.high > longestCover) {
            return std::nullopt;
        }
        cycles = {cycles.high, 2 * cycles.high};
    }
    cycles = bisect(cycles, std::ldexp(cycles.width(), -50),
                    [&](double cover) { return valueOfLines(linesAt(cover)) >= minValue; });
    // Packs of several items may be needed at the same moment, and one of them may be enough.
    std::vector<OrderToday> lines = linesAt(cycles.low);
    double value = valueOfLines(lines);
    for (std::size_t i = 0; i < items.size() && value < minValue; ++i) {
        const OrderToday more = covering(due[i], items[i], cycles.high);
        value += more.value - lines[i].value;
        lines[i] = more;
    }
    return valueOfLines(lines) < minValue ? linesAt(cycles.high) : lines;
}

} // namespace

SupplierOrder supplierOrderToday(std::span<const ScheduledItem> items, double minValue) {
    SupplierOrder order;
    std::ranges::transform(items, std::back_inserter(order.lines), lineFor);
    const bool isPlaced = std::ranges::any_of(order.lines, [](const OrderToday& line) { return line.quantity > 0; });
    // Prices in cents are not exact in binary, and an order that just reaches the minimum needs nothing more.
    if (isPlaced && valueOfLines(order.lines) < minValue * (1 - 1e-12)) {
        std::optional<std::vector<OrderToday>> more = toppedUp(order.lines, items, minValue);
        order.isUnderMinimum = !more;
        if (more) {
            order.lines = std::move(*more);
        }
    }
    order.value = valueOfLines(order.lines);
    return order;
}

} // namespace pricelot
