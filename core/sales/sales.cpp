#include "core/sales/sales.h"

#include <array>

namespace pricelot {

std::span<const SalesFieldInfo> salesFields() {
    static constexpr auto fields = std::to_array<SalesFieldInfo>({
        {SalesField::Price, "price-column", translatable("price"), true},
        {SalesField::Units, "units-column", translatable("units sold"), true},
        {SalesField::Item, "item-column", translatable("item")},
        {SalesField::Date, "date-column", translatable("date")},
        {SalesField::Cost, "cost-column", translatable("unit cost")},
        {SalesField::Delivered, "delivered-column", translatable("delivery mark")},
        {SalesField::OutOfStock, "out-of-stock-column", translatable("out-of-stock mark")},
        {SalesField::Revenue, "revenue-column", translatable("revenue")},
        {SalesField::Discount, "discount-column", translatable("discount")},
        {SalesField::Promotion, "promotion-column", translatable("promotion")},
        {SalesField::Status, "status-column", translatable("order status")},
        {SalesField::Measure, "measure-column", translatable("unit of measure")},
        {SalesField::ClosingStock, "closing-stock-column", translatable("closing stock")},
        {SalesField::Category, "category-column", translatable("category")},
    });
    return fields;
}

std::string_view nameOf(Period period) {
    if (period == Period::Day) {
        return translatable("day");
    }
    return period == Period::Week ? translatable("week") : translatable("month");
}

} // namespace pricelot
