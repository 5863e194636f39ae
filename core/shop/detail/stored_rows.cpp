#include "core/shop/detail/stored_rows.h"

#include "core/lists/detail/item_matching.h"
#include "core/table/detail/number_text.h"
#include "core/table/detail/text.h"

#include <set>

namespace pricelot::detail {

std::vector<StoredRow> storedRowsOf(const StockList& list, std::vector<std::string>& columns) {
    std::vector<StoredRow> rows;
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        rows.push_back({std::string(list.name(row)), {}, list.rows[row].damage});
    }
    std::set<std::string> seen;
    for (const Column& column : list.layout.columns) {
        const bool isOurs = !columnOf(column.field).empty() || attributeNamed(column.header);
        const std::string name = isOurs ? column.header : ownColumnMark + column.header;
        if (column.field.role == Role::Name || !seen.insert(name).second) {
            continue;
        }
        if (std::ranges::count(columns, name) == 0) {
            columns.push_back(name);
        }
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const std::string_view text = trimmed(list.rows[row].cells[column.cell]);
            rows[row].cells[name] =
                column.field.holdsNumber() ? restyled(text, list.layout.mark, DecimalMark::Point) : std::string(text);
        }
    }
    return rows;
}

StockList listOf(std::span<const std::string> columns, std::span<const StoredRow> rows) {
    StockList list;
    list.layout.ensure({Role::Name});
    for (const std::string& name : columns) {
        const bool isOwn = name.starts_with(ownColumnMark);
        const Field field = isOwn || attributeNamed(name) ? Field() : fieldNamed(name).value_or(Field());
        list.layout.columns.push_back({name.substr(static_cast<std::size_t>(isOwn)), field, list.layout.cellCount++});
    }
    for (const StoredRow& stored : rows) {
        Row& row = list.rows.emplace_back(Row{{stored.item}, list.rows.size() + 2, stored.damage});
        std::ranges::for_each(columns, [&](const std::string& name) { row.cells.append(cellOf(stored, name)); });
    }
    return list;
}

std::string_view cellOf(const StoredRow& row, std::string_view name) {
    const auto found = row.cells.find(name);
    return found == row.cells.end() ? std::string_view() : found->second;
}

std::optional<double> numberOf(const StoredRow& row, Parameter parameter) {
    return parseNumber(cellOf(row, describe(parameter).column), DecimalMark::Point);
}

std::map<std::string, std::vector<std::size_t>, std::less<>> salesOfItems(const StockList& list,
                                                                          std::span<const ItemSales> soldItems) {
    std::map<std::string, std::vector<std::size_t>, std::less<>> places;
    const std::vector<ItemRowPlaces> items = rowsByItem(list);
    ShopSales left{.items = {soldItems.begin(), soldItems.end()}};
    for (int round = 0; round < 3; ++round) {
        const std::vector<std::optional<std::size_t>> matches = matchItems(list, items, ItemFinder(left));
        for (std::size_t item = 0; item < items.size(); ++item) {
            if (matches[item]) {
                places[std::string(list.name(items[item].front()))].push_back(*matches[item]);
                left.items[*matches[item]] = {};
            }
        }
        if (std::ranges::none_of(matches, [](const auto& match) { return match.has_value(); }) ||
            std::ranges::all_of(left.items, &std::string::empty, &ItemSales::name)) {
            break;
        }
        // What shares only a description with an item that has its own sales is another item.
        std::ranges::for_each(left.items, [](ItemSales& each) { each.otherNames.clear(); });
    }
    return places;
}

std::vector<double> soldBetween(const ShopContents& shop, Day from, Day to) {
    std::vector<double> units(shop.soldItems.size());
    for (const SalesStream& stream : shop.sales) {
        for (const auto& [start, sales] : stream.periods) {
            const double share = (momentOf(std::min(stream.endOf(start), to)) - momentOf(std::max(start, from))) /
                                 (momentOf(stream.endOf(start)) - momentOf(start));
            for (const StoredSale& sale : share > 0 ? std::span(sales) : std::span<const StoredSale>()) {
                units[sale.name] += share * sale.units;
            }
        }
    }
    return units;
}

RowsByItem byItem(std::span<const StoredRow> rows) {
    RowsByItem items;
    for (const StoredRow& row : rows) {
        items[row.item].push_back(&row);
    }
    return items;
}

std::optional<double> countOf(std::span<const StoredRow* const> rows) {
    std::map<std::string_view, std::string_view> suppliers;
    std::optional<double> sum;
    for (const StoredRow* row : rows) {
        const std::optional<double> units = numberOf(*row, Parameter::StockOnHand);
        if (units && suppliers.try_emplace(cellOf(*row, "location"), cellOf(*row, "supplier")).first->second ==
                         cellOf(*row, "supplier")) {
            sum = sum.value_or(0) + *units;
        }
    }
    return sum;
}

} // namespace pricelot::detail
