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

QString urgencyNote(const OrderLine& line) {
    if (!line.order->runsOutFirst) {
        return {};
    }
    if (line.entry->item.onOrder > 0) {
        return Text::tr("Runs out unless the open order comes soon");
    }
    return Text::tr("Runs out before a delivery can come");
}

} // namespace

std::vector<OrderGroup> orderList(const DocumentPlan& plan) {
    const std::vector<PlannedRow>& rows = plan.plan.rows;
    const SheetOrders orders = ordersToday(plan.plan);
    std::vector<OrderLine> lines;
    std::vector<Urgency> urgencies;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        lines.push_back({row, rows[row].entry, orders.rows[row], remarkOnMinimum(plan.plan, orders, row)});
        urgencies.push_back(urgencyOf(plan.sheet.layout, lines.back()));
    }
    std::ranges::stable_sort(lines, {}, [&](const OrderLine& line) { return urgencies[line.row]; });
    std::vector<OrderGroup> groups;
    std::map<std::optional<std::size_t>, std::size_t> places;
    for (OrderLine& line : lines) {
        const std::optional<std::size_t> supplier = rows[line.row].supplier;
        const auto [place, isNew] = places.try_emplace(supplier, groups.size());
        if (isNew && supplier) {
            groups.push_back(
                {qText(plan.plan.suppliers[*supplier].name).simplified(), {}, orders.suppliers[*supplier]});
        } else if (isNew) {
            groups.emplace_back();
        }
        groups[place->second].lines.push_back(std::move(line));
    }
    return groups;
}

QString noteOn(const Layout& layout, const OrderLine& line) {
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
    QStringList notes{urgencyNote(line)};
    if (line.aboutMinimum) {
        notes << sentenceOf(*line.aboutMinimum, Units::ofRow(layout, *line.entry));
    }
    notes.removeAll({});
    return notes.join(". ");
}

Table orderTable(const Layout& layout, std::span<const OrderGroup> groups) {
    Table table{{"item"}};
    table.headers.insert(table.headers.end(), orderColumns.begin(), orderColumns.end());
    table.headers.insert(table.headers.end(), {"time_unit", "currency", "message", "supplier"});
    for (const OrderGroup& group : groups) {
        for (const OrderLine& line : group.lines) {
            if (!line.isToOrder()) {
                continue;
            }
            const auto text = [&](Role role) { return std::string(layout.text(line.entry->cells, {role})); };
            std::vector<Table::Cell>& cells = table.rows.emplace_back(1, text(Role::Name));
            std::ranges::copy(figuresOf(line.order), std::back_inserter(cells));
            cells.insert(cells.end(), {text(Role::TimeUnit), text(Role::Currency), noteOn(layout, line).toStdString(),
                                       group.supplier.toStdString()});
        }
    }
    return table;
}

QString orderSummary(const Layout& layout, std::span<const OrderGroup> groups) {
    std::map<QString, double> valueByCurrency;
    qlonglong items = 0;
    qlonglong toOrder = 0;
    qlonglong withoutAdvice = 0;
    bool hasStock = false;
    for (const OrderGroup& group : groups) {
        for (const OrderLine& line : group.lines) {
            ++items;
            withoutAdvice += line.order ? 0 : 1;
            hasStock = hasStock || line.entry->item.stockOnHand;
            if (line.isToOrder()) {
                ++toOrder;
                valueByCurrency[qText(layout.text(line.entry->cells, {Role::Currency})).simplified()] +=
                    line.order->value;
            }
        }
    }
    if (!hasStock) {
        return Text::tr(
            "No item has its stock on hand. Choose Add… → Say what to order today, or open a list with such a "
            "column.");
    }
    QStringList values;
    for (const auto& [currency, value] : valueByCurrency) {
        values << Units{currency}.amount(std::round(100 * value) / 100, Dimension::Money);
    }
    QString summary = Text::tr("Nothing needs ordering today.");
    if (toOrder > 0) {
        summary = Text::tr("Items to order: %1 of %2, for %3.")
                      .arg(QLocale().toString(toOrder), QLocale().toString(items), listed(values));
    }
    if (groups.size() == 1 && groups.front().total.isToppedUp) {
        summary += ' ' + Text::tr("It is topped up to the supplier's minimum.");
    } else if (groups.size() == 1 && groups.front().total.isUnderMinimum) {
        summary += ' ' + Text::tr("It is under the supplier's minimum.");
    }
    if (withoutAdvice > 0) {
        summary += ' ' + Text::tr("Without advice: %1.").arg(QLocale().toString(withoutAdvice));
    }
    return summary;
}

} // namespace pricelot
