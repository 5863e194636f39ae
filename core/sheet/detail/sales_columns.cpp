#include "core/sheet/detail/sales_columns.h"

#include "core/model/wording.h"
#include "core/sheet/detail/header_matching.h"
#include "core/sheet/detail/text.h"
#include "core/sheet/sheet_error.h"

#include <array>

namespace pricelot {
namespace {

using Names = std::vector<std::string_view>;

/// The keys of a field's usual headers, best first. Among equals there is no telling. "*" stands for any text.
const std::vector<Names>& usualNames(SalesField field) {
    static const std::map<SalesField, std::vector<Names>> names{
        {SalesField::Price,
         {{"price", "unitprice", "sellingprice", "saleprice", "salesprice", "retailprice", "averageprice", "avgprice",
           "preis", "prix", "precio"},
          {"*price*"}}},
        {SalesField::Units,
         {{"units", "unitssold", "quantity", "qty", "quantitysold", "qtysold", "sold", "salesunits", "unitsales",
           "volume", "totalvolume", "demand", "menge", "quantité", "cantidad"},
          {"*units*", "*quantity*", "*qty*", "*volume*"},
          {"sales"}}},
        {SalesField::Item,
         {{"item"},
          {"sku"},
          {"itemid", "itemcode", "productid", "productcode", "stockcode", "upc", "ean"},
          {"product", "itemname", "productname", "article", "artikel", "produit"},
          {"name"}}},
        {SalesField::Date,
         {{"date", "datum", "fecha"},
          {"*date*", "timestamp"},
          {"week*", "wk", "yearweek", "isoweek"},
          {"day", "period"},
          {"month", "yearmonth"}}},
        {SalesField::Cost, {{"unitcost"}, {"cost", "costprice", "purchaseprice", "costperunit", "wholesaleprice"}}},
        {SalesField::Delivered, {{"delivered", "delivery", "deliveries", "received"}}},
        {SalesField::OutOfStock, {{"outofstock", "stockout", "oos", "soldout", "instock"}}},
    };
    return names.at(field);
}

bool matches(const std::string& key, std::string_view name) {
    if (name.starts_with('*')) {
        return key.find(name.substr(1, name.size() - 2)) != std::string::npos;
    }
    return name.ends_with('*') ? key.starts_with(name.substr(0, name.size() - 1)) && !key.starts_with("weekday") &&
                                     !key.starts_with("weekly")
                               : key == name;
}

bool isUsualName(const std::string& key, SalesField field) {
    return std::ranges::any_of(usualNames(field), [&](const Names& tier) { return std::ranges::count(tier, key) > 0; });
}

/// The best-named columns for a field. A header that is exactly another field's name is never one of them.
std::vector<std::size_t> candidates(const Record& header, SalesField field,
                                    const std::map<SalesField, std::size_t>& taken) {
    std::vector<std::size_t> found;
    for (const Names& tier : usualNames(field)) {
        for (std::size_t cell = 0; cell < header.size(); ++cell) {
            const std::string key = detail::keyOf(header[cell]);
            const bool isAnothers = std::ranges::any_of(salesFields(), [&](const SalesFieldInfo& other) {
                return other.id != field &&
                       (isUsualName(key, other.id) || (taken.contains(other.id) && taken.at(other.id) == cell));
            });
            if (!isAnothers && std::ranges::any_of(tier, [&](std::string_view name) { return matches(key, name); })) {
                found.push_back(cell);
            }
        }
        if (!found.empty()) {
            break;
        }
    }
    return found;
}

[[noreturn]] void askFor(const SalesFieldInfo& field, const Record& header, const std::vector<std::size_t>& found) {
    Record rivals;
    for (const std::size_t cell : found) {
        rivals.append(header[cell]);
    }
    const std::string label(field.label);
    const std::string doubt = found.empty()
                                  ? "no column is clearly the " + label + " among " + detail::headersInWords(header)
                                  : detail::headersInWords(rivals) + " could each be the " + label;
    throw SheetError(doubt + "; choose with --" + std::string(field.flag), Remedy::Columns);
}

std::optional<Period> periodNamedBy(const std::string& key) {
    for (const Period period : {Period::Week, Period::Month, Period::Day}) {
        if (key.find(nameOf(period)) != std::string::npos) {
            return period;
        }
    }
    return key == "wk" ? std::optional(Period::Week) : std::nullopt;
}

} // namespace

std::span<const SalesFieldInfo> salesFields() {
    static constexpr auto fields = std::to_array<SalesFieldInfo>({
        {SalesField::Price, "price-column", "price", true},
        {SalesField::Units, "units-column", "units sold", true},
        {SalesField::Item, "item-column", "item"},
        {SalesField::Date, "date-column", "date"},
        {SalesField::Cost, "cost-column", "unit cost"},
        {SalesField::Delivered, "delivered-column", "delivery mark"},
        {SalesField::OutOfStock, "out-of-stock-column", "out-of-stock mark"},
    });
    return fields;
}

bool isSalesHeader(std::string_view header) {
    const std::string key = detail::keyOf(header);
    return std::ranges::any_of(salesFields(),
                               [&](const SalesFieldInfo& field) { return isUsualName(key, field.id); }) ||
           key == "week";
}

SalesColumns guessSalesColumns(const Record& header) {
    SalesColumns columns;
    for (const SalesFieldInfo& field : salesFields()) {
        if (const std::vector<std::size_t> found = candidates(header, field.id, {}); found.size() == 1) {
            columns[field.id] = header[found.front()];
        }
    }
    return columns;
}

bool isSalesHistory(const Record& header) {
    for (std::size_t i = 0; i < header.size(); ++i) {
        if (fieldNamed(header[i]) == Field::of(Parameter::BaseDemand)) {
            return false;
        }
    }
    const SalesColumns columns = guessSalesColumns(header);
    return columns.contains(SalesField::Date) && columns.contains(SalesField::Price) &&
           columns.contains(SalesField::Units);
}

namespace detail {

std::optional<std::size_t> SalesLayout::cellOf(SalesField field) const {
    const auto found = cells.find(field);
    return found == cells.end() ? std::nullopt : std::optional(found->second);
}

SalesLayout findSalesColumns(const Record& header, const SalesColumns& chosen) {
    SalesLayout layout;
    for (const auto& [field, name] : chosen) {
        if (!name.empty()) {
            layout.cells[field] = findHeader(header, name);
        }
    }
    for (const SalesFieldInfo& field : salesFields()) {
        const std::vector<std::size_t> found =
            chosen.contains(field.id) ? std::vector<std::size_t>() : candidates(header, field.id, layout.cells);
        if (found.size() == 1) {
            layout.cells[field.id] = found.front();
        } else if (found.size() > 1 || (field.required && !layout.cells.contains(field.id))) {
            askFor(field, header, found);
        }
    }
    if (layout.cellOf(SalesField::Price) == layout.cellOf(SalesField::Units)) {
        throw SheetError("the price and the units sold cannot be the same column", Remedy::Columns);
    }
    const auto keyAt = [&](std::optional<std::size_t> cell) { return cell ? keyOf(header[*cell]) : ""; };
    layout.namedPeriod = periodNamedBy(keyAt(layout.cellOf(SalesField::Date)));
    layout.marksInStock = keyAt(layout.cellOf(SalesField::OutOfStock)) == "instock";
    for (std::size_t cell = 0; cell < header.size(); ++cell) {
        if (keyAt(cell) == "year" && layout.namedPeriod) {
            layout.year = cell;
        }
    }
    return layout;
}

std::string inWords(const SalesLayout& layout, const Record& header) {
    std::vector<std::string> parts;
    for (const SalesFieldInfo& field : salesFields()) {
        if (const std::optional<std::size_t> cell = layout.cellOf(field.id)) {
            parts.push_back("the " + std::string(field.label) + " from " + inQuotes(header[*cell]));
        }
    }
    return "reading " + listInWords(parts);
}

} // namespace detail
} // namespace pricelot
