#include "core/items/stock_columns.h"

#include "core/items/detail/quantity.h"
#include "core/table/detail/text.h"
#include "core/table/translation.h"

namespace pricelot {
namespace {

std::optional<double> ifFinite(double value) {
    if (std::isfinite(value)) {
        return value;
    }
    return std::nullopt;
}

const SalesHistory* historyNamed(const Sales& sales, std::string_view name) {
    if (sales.items.size() == 1 && sales.items.front().name.empty()) {
        return &sales.items.front();
    }
    const auto found = std::ranges::find(sales.items, detail::trimmed(name),
                                         [](const SalesHistory& history) { return detail::trimmed(history.name); });
    return found == sales.items.end() ? nullptr : &*found;
}

} // namespace

Figures figuresOf(const std::optional<OrderToday>& order) {
    if (!order) {
        return Figures(orderColumns.size());
    }
    return {order->quantity, order->packs, order->value, ifFinite(order->dueIn), ifFinite(order->stockLasts)};
}

Figures figuresOf(const std::optional<Simulation>& simulation) {
    if (!simulation) {
        return Figures(simulationColumns.size());
    }
    return {simulation->profit.value, simulation->profit.standardError, simulation->fillRate.value,
            simulation->serviceLevel.value, simulation->meanStock};
}

Figures replayFiguresOf(const std::optional<Simulation>& today) {
    if (!today) {
        return Figures(replayColumns.size());
    }
    return {today->profit.value, today->fillRate.value};
}

Phrase stockIsNeeded() { return {translatable("%1 is needed to say what to order"), {Parameter::StockOnHand}}; }

std::optional<double> daysInPeriod(const Layout& layout, const Entry& entry) {
    return detail::daysIn(detail::trimmed(layout.text(entry.cells, {Role::TimeUnit})));
}

Replay replayRow(const Layout& layout, const Entry& entry, const Sales& sales, std::uint64_t seed) {
    const Advice& advice = entry.advice;
    const SalesHistory* history = historyNamed(sales, layout.text(entry.cells, {Role::Name}));
    if (history == nullptr) {
        return {.problem = Phrase{translatable("the sales file has no item of this name")}};
    }
    // Where either names no unit of time, a period of the history is a period of the row.
    double periodLength = 1;
    if (const std::string_view unit = detail::trimmed(layout.text(entry.cells, {Role::TimeUnit}));
        sales.period && !unit.empty()) {
        const std::optional<double> days = daysInPeriod(layout, entry);
        if (!days) {
            return {.problem =
                        Phrase{translatable("the sales are by the %1, and the length of the time unit %2 is unknown"),
                               {Phrase{nameOf(*sales.period)}.asTerm(), detail::inQuotes(unit)}}};
        }
        periodLength = detail::daysIn(nameOf(*sales.period)).value() / *days;
    }
    Replay found{replay(entry.item, advice.solution.best.value(), *history, periodLength, seed)};
    if (!found.best) {
        found.problem = {translatable(
            "its sales cannot be replayed: no period shows the demand, or it would take a million orders")};
    } else if (advice.today && advice.today->outcome) {
        found.today = replay(entry.item, *advice.today->outcome, *history, periodLength, seed);
    }
    return found;
}

} // namespace pricelot
