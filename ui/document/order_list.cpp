#include "ui/document/order_list.h"

#include "core/sheet/stock_columns.h"
#include "ui/common/format.h"
#include "ui/common/language.h"
#include "ui/document/item_columns.h"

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

bool isToOrder(const OrderLine& line) { return line.order && line.order->quantity > 0; }

} // namespace

std::vector<OrderLine> orderList(const SheetData& items) {
    std::vector<OrderLine> lines;
    std::vector<Urgency> urgencies;
    for (const EntryPtr& entry : items.entries) {
        lines.push_back({lines.size(), entry, orderToday(entry->item, entry->advice)});
        urgencies.push_back(urgencyOf(items.layout, lines.back()));
    }
    std::ranges::stable_sort(lines, {}, [&](const OrderLine& line) { return urgencies[line.row]; });
    return lines;
}

QString noteOn(const OrderLine& line) {
    const Solution& solution = line.entry->advice.solution;
    if (!isAnswered(solution.status)) {
        return problemOf(*line.entry);
    }
    if (!line.order) {
        return sentenceOf(stockIsNeeded());
    }
    if (!solution.best) {
        return statusText(solution.status);
    }
    if (!line.order->runsOutFirst) {
        return {};
    }
    if (line.entry->item.onOrder > 0) {
        return Text::tr("Runs out unless the open order comes soon");
    }
    return Text::tr("Runs out before a delivery can come");
}

Table orderTable(const Layout& layout, const std::vector<OrderLine>& lines) {
    Table table{{"item"}};
    table.headers.insert(table.headers.end(), orderColumns.begin(), orderColumns.end());
    table.headers.insert(table.headers.end(), {"time_unit", "currency", "message"});
    for (const OrderLine& line : lines) {
        if (!isToOrder(line)) {
            continue;
        }
        const auto text = [&](Role role) { return std::string(layout.text(line.entry->cells, {role})); };
        std::vector<Table::Cell>& cells = table.rows.emplace_back(1, text(Role::Name));
        std::ranges::copy(figuresOf(line.order), std::back_inserter(cells));
        cells.insert(cells.end(), {text(Role::TimeUnit), text(Role::Currency), noteOn(line).toStdString()});
    }
    return table;
}

QString orderSummary(const Layout& layout, const std::vector<OrderLine>& lines) {
    std::map<QString, double> valueByCurrency;
    for (const OrderLine& line : lines) {
        if (isToOrder(line)) {
            valueByCurrency[qText(layout.text(line.entry->cells, {Role::Currency})).simplified()] += line.order->value;
        }
    }
    QStringList values;
    for (const auto& [currency, value] : valueByCurrency) {
        values << Units{currency}.amount(std::round(100 * value) / 100, Dimension::Money);
    }
    const auto count = [&](auto test) { return QLocale().toString(qlonglong{std::ranges::count_if(lines, test)}); };
    if (std::ranges::none_of(lines, [](const OrderLine& line) { return line.entry->item.stockOnHand.has_value(); })) {
        return Text::tr(
            "No item has its stock on hand. Choose Add… → Say what to order today, or open a list with such a "
            "column.");
    }
    QString summary = Text::tr("Nothing needs ordering today.");
    if (!values.isEmpty()) {
        summary = Text::tr("Items to order: %1 of %2, for %3.")
                      .arg(count(isToOrder), QLocale().toString(qulonglong{lines.size()}), listed(values));
    }
    if (const QString unknown = count([](const OrderLine& line) { return !line.order; }); !lines.back().order) {
        summary += ' ' + Text::tr("Without advice: %1.").arg(unknown);
    }
    return summary;
}

} // namespace pricelot
