#include "ui/document/short_plan.h"

#include "ui/document/item_columns.h"

namespace pricelot {

Table shortPlan(const SheetData& items) {
    std::vector<ItemColumn> columns = itemColumns(items.layout, false);
    std::erase_if(columns, [](const ItemColumn& column) {
        const Role role = column.source.field.role;
        return column.kind == ItemColumn::Kind::Cell && role != Role::Name && role != Role::TimeUnit &&
               role != Role::Currency;
    });
    Table plan;
    for (const ItemColumn& column : columns) {
        plan.headers.push_back(column.header.toStdString());
    }
    for (const EntryPtr& entry : items.entries) {
        std::vector<Table::Cell>& cells = plan.rows.emplace_back();
        for (const ItemColumn& column : columns) {
            if (!column.holdsNumbers()) {
                cells.emplace_back(column.text(items.layout, *entry).toStdString());
            } else if (const std::optional<double> value = column.roundedNumber(items.layout, *entry)) {
                cells.emplace_back(*value);
            } else {
                cells.emplace_back();
            }
        }
    }
    return plan;
}

} // namespace pricelot
