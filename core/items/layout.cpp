#include "core/items/layout.h"

#include "core/model/demand.h"
#include "core/table/detail/number_text.h"
#include "core/table/detail/text.h"

#include <map>

namespace pricelot {
namespace {

std::map<std::string, Field> fieldsByKey() {
    std::map<std::string, Field> fields;
    for (const Field field : namedFields()) {
        fields[detail::keyOf(columnOf(field))] = field;
    }
    for (const ParameterInfo& info : parameters()) {
        for (const std::string_view alias : {info.label, info.symbol, info.spelledSymbol}) {
            if (!alias.empty()) {
                fields[detail::keyOf(alias)] = Field::of(info.id);
            }
        }
    }
    for (const char* alias :
         {"sku", "name", "product", "itemname", "itemid", "itemcode", "productname", "productid", "article"}) {
        fields[alias] = {Role::Name};
    }
    return fields;
}

/// An item in the paper's form states all nine of its inputs, and any other only what differs from the default.
bool isStated(const Item& item, Parameter parameter) {
    const bool isReplaced = parameter == Parameter::HoldingCost && item.holdingRate;
    return isSet(item, parameter) || (valueOf(item, parameter) && !usesTodaysSales(item) && !isReplaced);
}

} // namespace

const std::vector<Field>& namedFields() {
    static const std::vector<Field> fields = [] {
        std::vector<Field> all{{Role::Name}};
        for (const ParameterInfo& info : parameters()) {
            all.push_back(Field::of(info.id));
        }
        all.insert(all.end(), {{Role::TimeUnit}, {Role::Currency}});
        for (const OptionInfo& info : options()) {
            all.push_back(Field::of(info.id));
        }
        all.push_back({Role::Supplier});
        return all;
    }();
    return fields;
}

std::string_view columnOf(Field field) {
    switch (field.role) {
    case Role::Name:
        return "item";
    case Role::Input:
        return describe(field.parameter).column;
    case Role::Option:
        return describe(field.option).column;
    case Role::TimeUnit:
        return "time_unit";
    case Role::Currency:
        return "currency";
    case Role::Supplier:
        return "supplier";
    case Role::Statistic:
    case Role::Text:
        break;
    }
    return {};
}

std::optional<Field> fieldNamed(std::string_view header) {
    static const std::map<std::string, Field> fields = fieldsByKey();
    const auto found = fields.find(detail::keyOf(header));
    if (found == fields.end()) {
        return std::nullopt;
    }
    return found->second;
}

const Column* Layout::find(Field field) const {
    const auto found = std::ranges::find(columns, field, &Column::field);
    return found == columns.end() ? nullptr : &*found;
}

std::string_view Layout::text(const Record& cells, Field field) const {
    const Column* column = find(field);
    if (column != nullptr) {
        return cells[column->cell];
    }
    return std::string_view();
}

std::size_t Layout::ensure(Field field) {
    if (const Column* column = find(field)) {
        return column->cell;
    }
    columns.insert(field.role == Role::Name ? columns.begin() : columns.end(),
                   {std::string(columnOf(field)), field, cellCount});
    return cellCount++;
}

void Layout::addSpares() {
    ensure({Role::Name});
    for (const Field field : namedFields()) {
        if (find(field) == nullptr) {
            ensure(field);
            columns.back().isSpare = true;
        }
    }
}

Record Layout::recordOf(std::string_view name, const Item& item) const {
    Record cells;
    for (const Column& column : columns) {
        if (column.field.role == Role::Name) {
            cells.set(column.cell, name);
        } else if (column.field.role == Role::Input) {
            const std::optional<double> value = valueOf(item, column.field.parameter);
            cells.set(column.cell, isStated(item, column.field.parameter) ? numberText(value.value(), mark) : "");
        } else if (column.field.role == Role::Option) {
            const OptionInfo& info = describe(column.field.option);
            cells.set(column.cell, isSet(item, info.partOf) ? info.values[info.chosen(item)].word : "");
        }
    }
    return cells;
}

Record Layout::adopt(const Layout& source, const Record& cells) {
    Record adopted;
    std::vector<bool> isFilled(cellCount + source.columns.size());
    for (const Column& from : source.columns) {
        auto to = std::ranges::find_if(columns, [&](const Column& column) {
            return column.field == from.field && (column.header == from.header || from.field.role == Role::Supplier) &&
                   !isFilled[column.cell];
        });
        if (to == columns.end()) {
            to = columns.insert(to, {from.header, from.field, cellCount++, from.isSpare});
        }
        isFilled[to->cell] = true;
        const std::string_view text = cells[from.cell];
        const bool isRestyled = from.field.holdsNumber() && source.mark != mark;
        adopted.set(to->cell, isRestyled ? detail::restyled(text, source.mark, mark) : std::string(text));
    }
    return adopted;
}

Layout standardLayout() {
    Layout layout;
    layout.ensure({Role::Name});
    for (const ParameterInfo& info : modelParameters()) {
        layout.ensure(Field::of(info.id));
    }
    layout.addSpares();
    return layout;
}

} // namespace pricelot
