#include "core/lists/stock_list.h"

#include "core/items/item_reader.h"
#include "core/table/detail/text.h"
#include "core/table/numbers.h"

#include <algorithm>

namespace pricelot {

std::string_view StockList::text(std::size_t row, Field field) const {
    return detail::trimmed(layout.text(rows[row].cells, field));
}

const Column* StockList::find(Attribute attribute) const {
    const auto column = std::ranges::find(layout.columns, describe(attribute).column, &Column::header);
    return column == layout.columns.end() ? nullptr : &*column;
}

std::string_view StockList::text(std::size_t row, Attribute attribute) const {
    const Column* column = find(attribute);
    return column == nullptr ? std::string_view() : detail::trimmed(rows[row].cells[column->cell]);
}

std::string_view StockList::title(std::size_t row) const {
    const std::string_view description = text(row, Attribute::Description);
    return description.empty() ? name(row) : description;
}

std::optional<double> StockList::number(std::size_t row, Parameter parameter) const {
    return parseNumber(text(row, Field::of(parameter)), layout.mark);
}

void StockList::set(std::size_t row, Field field, std::string_view text) {
    if (!text.empty() || layout.find(field) != nullptr) {
        rows[row].cells.set(layout.ensure(field), std::string(text));
    }
}

void StockList::set(std::size_t row, Attribute attribute, std::string_view text) {
    if (find(attribute) == nullptr && !text.empty()) {
        layout.columns.push_back({std::string(describe(attribute).column), {}, layout.cellCount++});
    }
    if (const Column* column = find(attribute)) {
        rows[row].cells.set(column->cell, std::string(text));
    }
}

void StockList::set(std::size_t row, Parameter parameter, std::optional<double> value) {
    set(row, Field::of(parameter), value ? numberText(*value, layout.mark) : "");
}

void StockList::fillIn(const std::map<Attribute, std::string>& texts) {
    for (const auto& [attribute, given] : texts) {
        for (std::size_t row = 0; row < rows.size(); ++row) {
            set(row, attribute, text(row, attribute).empty() ? given : text(row, attribute));
        }
    }
}

void StockList::fillIn(const std::vector<FillIn>& values) {
    ItemBatch batch{std::move(layout), std::move(rows)};
    batch.fillIn(values);
    layout = std::move(batch.layout);
    rows = std::move(batch.rows);
}

} // namespace pricelot
