#include "core/sales/detail/dating.h"

#include "core/table/translation.h"

namespace pricelot::detail {

bool addYears(const std::vector<Sale*>& sales, std::int32_t yearLength) {
    std::vector<std::int32_t> steps;
    for (std::size_t i = 1; i < sales.size(); ++i) {
        steps.push_back(static_cast<std::int32_t>(std::remainder(sales[i]->date - sales[i - 1]->date, yearLength)));
    }
    if (steps.empty() || (std::ranges::min(steps) < 0 && std::ranges::max(steps) > 0)) {
        return false;
    }
    const std::int32_t last = sales.back()->date;
    for (std::size_t i = 1; i < sales.size(); ++i) {
        sales[i]->date = sales[i - 1]->date + steps[i - 1];
    }
    return sales.back()->date != last;
}

ResolvedDates putInDateOrder(SalesRows& rows, std::optional<DateOrder> order, std::vector<Notice>& notices) {
    ResolvedDates dates = rows.dates.resolve(order);
    notices.insert(notices.end(), dates.notices.begin(), dates.notices.end());
    std::map<std::size_t, std::size_t> rowsByBadText;
    bool turnsYear = false;
    for (SoldItem& item : rows.items) {
        item.unreadableRows += std::erase_if(item.sales, [&](Sale* sale) {
            const auto text = static_cast<std::size_t>(sale->date);
            if (!dates.days[text]) {
                ++rowsByBadText[text];
                return true;
            }
            sale->date = *dates.days[text];
            return false;
        });
        if (dates.yearLength > 0 && item.sales.size() < 1'000'000 && addYears(item.sales, dates.yearLength)) {
            turnsYear = true;
        }
        if (!std::ranges::is_sorted(item.sales, {}, &Sale::date)) {
            std::ranges::stable_sort(item.sales, {}, &Sale::date);
        }
    }
    for (const auto& [place, count] : rowsByBadText) {
        const DateColumn::Text& text = rows.dates.texts()[place];
        rows.refuse(say("line %1: the date %2 does not exist, or is not written like the others", text.firstLine,
                        inQuotes(text.date)),
                    count);
    }
    if (turnsYear) {
        notices.push_back({say("the dates have no year, so a new year starts where they start again")});
    } else if (dates.yearLength > 0 && dates.unit != DateUnit::Number) {
        notices.push_back({say("the dates have no year, and count as those of one")});
    }
    return dates;
}

} // namespace pricelot::detail
