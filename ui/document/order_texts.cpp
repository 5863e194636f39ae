#include "ui/document/order_texts.h"

#include "core/items/stock_columns.h"
#include "ui/common/language.h"
#include "ui/document/item_columns.h"
#include "ui/text/clauses.h"
#include "ui/text/units.h"

#include <map>

namespace pricelot {

std::vector<OrderGroup> orderGroups(const DocumentPlan& plan) {
    OrderList list = orderList(plan.sheet.layout, plan.plan, OrderSequence::MostUrgentFirst);
    std::vector<OrderGroup> groups;
    for (OrderLine& line : list.lines) {
        if (groups.empty() || groups.back().lines.front().supplier != line.supplier) {
            groups.emplace_back();
            if (line.supplier) {
                groups.back().supplier = qText(plan.plan.suppliers[*line.supplier].name).simplified();
                groups.back().total = list.suppliers[*line.supplier];
            }
        }
        groups.back().lines.push_back(std::move(line));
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
    QStringList notes;
    if (const std::optional<Phrase> warning = shortageWarning(line.entry->item, line.order)) {
        notes << wordsOf(*warning);
    }
    if (line.aboutMinimum) {
        notes << sentenceOf(*line.aboutMinimum, Units::ofRow(layout, *line.entry));
    }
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
