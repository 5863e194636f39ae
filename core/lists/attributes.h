#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace pricelot {

/// A column of a stock list that holds no number of the model.
enum class Attribute {
    Description,
    Category,
    Barcode,
    SupplierCode,
    Location,
    Discontinued,
    StockUnit,
    PurchaseUnit,
    CostCurrency,
    OrderDays,
    OnOrderDate,
    SellBy,
    MarkdownSteps,
    SellsLike,
    ExpectedSales
};

struct AttributeInfo {
    Attribute id;
    std::string_view column;
    std::string_view label;
    std::string_view help;
    std::string_view aliases{}; ///< As those of the parameter table.
};

/// Every attribute, in the order of `Attribute`.
std::span<const AttributeInfo> attributes();

const AttributeInfo& describe(Attribute attribute);

/// By its column's name, whatever the case and the spacing.
std::optional<Attribute> attributeNamed(std::string_view name);

} // namespace pricelot
