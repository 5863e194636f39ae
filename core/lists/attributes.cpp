#include "core/lists/attributes.h"

#include "core/table/detail/text.h"

#include <algorithm>
#include <array>

namespace pricelot {
namespace {

constexpr auto attributeTable = std::to_array<AttributeInfo>({
    {.id = Attribute::Description,
     .column = "description",
     .label = "Description",
     .help = "What the item is called, beside its code."},
    {.id = Attribute::Category,
     .column = "category",
     .label = "Category",
     .help = "Items of a category share their seasons and their response to price.",
     .aliases =
         "category, categories, department, dept, family, product group, item group, product type, category name"},
    {.id = Attribute::Barcode,
     .column = "barcode",
     .label = "Barcode",
     .help = "Sales may name the item by it.",
     .aliases = "barcode, bar code, ean, upc, gtin, isbn, ean code, upc code, ean 13, upc ean"},
    {.id = Attribute::SupplierCode,
     .column = "supplier_code",
     .label = "Supplier's code",
     .help = "What the supplier calls the item.",
     .aliases = "supplier code, supplier ref, supplier reference, supplier part, supplier article, mpn"},
    {.id = Attribute::Location,
     .column = "location",
     .label = "Location",
     .help = "Where this part of the stock is.",
     .aliases = "location, warehouse, store, site, branch, depot, outlet, location name, warehouse name, store name, "
                "stock location"},
    {.id = Attribute::Discontinued,
     .column = "discontinued",
     .label = "Discontinued",
     .help = "Yes for an item that is never ordered again."},
    {.id = Attribute::StockUnit,
     .column = "stock_unit",
     .label = "Stock unit",
     .help = "A weight, a volume or a length allows fractions.",
     .aliases = "uom, UoM, unit of measure, base unit, base uom, base UoM, stock uom, stock UoM, measure"},
    {.id = Attribute::PurchaseUnit,
     .column = "purchase_unit",
     .label = "Purchase unit",
     .help = "Such as \"Box of 12\". It gives the pack, and the costs are then those of a pack.",
     .aliases = "purchase uom, purchase UoM, purchase unit of measure, order uom, order UoM, order unit of measure"},
    {.id = Attribute::CostCurrency,
     .column = "cost_currency",
     .label = "Currency of the cost",
     .help = "The supplier's currency, if the prices have another.",
     .aliases = "cost currency, purchase currency"},
    {.id = Attribute::OrderDays,
     .column = "order_days",
     .label = "Order days",
     .help = "The weekdays on which an order can be placed, such as \"Mon, Thu\".",
     .aliases = "order weekday"},
    {.id = Attribute::OnOrderDate,
     .column = "on_order_date",
     .label = "Due on",
     .help = "When what is on order is due.",
     .aliases = "on order date, due date, due, eta, expected date, expected delivery date, delivery date, arrival "
                "date, incoming date, order due date, next delivery"},
    {.id = Attribute::SellBy,
     .column = "sell_by",
     .label = "Last day on sale",
     .help = "The last day that the line is sold, as when a season ends.",
     .aliases = "season end, end of season, season end date, sell until, delist date"},
    {.id = Attribute::MarkdownSteps,
     .column = "markdown_steps",
     .label = "Markdown steps",
     .help = "The cuts from the full price that are allowed, such as \"20, 40, 60%\".",
     .aliases = "markdown step"},
    {.id = Attribute::SellsLike,
     .column = "sells_like",
     .label = "Sells like",
     .help = "Another item, whose forecast this one takes.",
     .aliases = "sells like, similar to"},
    {.id = Attribute::ExpectedSales,
     .column = "expected_sales",
     .label = "Expected sales a week",
     .help = "Your own figure for the next four weeks. The forecast is scaled to it."},
});

} // namespace

std::span<const AttributeInfo> attributes() { return attributeTable; }

const AttributeInfo& describe(Attribute attribute) { return attributeTable.at(static_cast<std::size_t>(attribute)); }

std::optional<Attribute> attributeNamed(std::string_view name) {
    const std::string key = detail::keyOf(name);
    const auto* found =
        std::ranges::find(attributeTable, key, [](const AttributeInfo& info) { return detail::keyOf(info.column); });
    return found == attributeTable.end() ? std::nullopt : std::optional(found->id);
}

} // namespace pricelot
