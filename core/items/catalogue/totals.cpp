#include "core/items/catalogue/totals.h"

#include "core/table/detail/text.h"

namespace pricelot {

void Totals::add(const Layout& layout, const Entry& entry) {
    const Solution& solution = entry.advice.solution;
    if (!isAnswered(solution.status)) {
        ++unanswered;
        return;
    }
    const std::string_view currency = detail::trimmed(layout.text(entry.cells, {Role::Currency}));
    const std::string_view timeUnit = detail::trimmed(layout.text(entry.cells, {Role::TimeUnit}));
    auto total = std::ranges::find_if(
        groups, [&](const Total& each) { return each.currency == currency && each.timeUnit == timeUnit; });
    if (total == groups.end() && groups.size() == mostGroups) {
        ++ungrouped;
        return;
    }
    if (total == groups.end()) {
        total = groups.insert(total, {std::string(currency), std::string(timeUnit)});
    }
    ++total->items;
    if (solution.best) {
        total->profit += solution.best->cash.profit;
        total->purchases += solution.best->cash.purchasing +
                            (solution.best->spoiled + solution.best->defective) * solution.best->paidUnitCost;
    }
    if (entry.advice.today) {
        total->gain = total->gain.value_or(0) + entry.advice.today->gain;
        if (!entry.fitDoubts.empty()) {
            total->doubtfulGain += entry.advice.today->gain;
            ++total->doubtfulItems;
        }
    }
}

} // namespace pricelot
