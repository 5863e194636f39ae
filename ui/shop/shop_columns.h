#pragma once

#include "core/shop/shop_week.h"
#include "ui/shop/row_table.h"

namespace pricelot {

/// The columns that the shop's tables share. An id is a row of the list.
struct ShopColumns {
    std::shared_ptr<const ShopWeek> week;

    [[nodiscard]] TableColumn item() const;
    [[nodiscard]] TableColumn code() const;
    [[nodiscard]] TableColumn supplier() const;
    [[nodiscard]] TableColumn category() const;
    [[nodiscard]] TableColumn inStock() const;
    [[nodiscard]] TableColumn onTheWay() const;
    [[nodiscard]] TableColumn weeklySales() const;
    [[nodiscard]] TableColumn lasts() const;
    [[nodiscard]] TableColumn overstock() const;
    [[nodiscard]] TableColumn money(const QString& header, Parameter parameter) const;
};

double overstockValue(const ShopWeek& week, std::size_t row);

/// Whether it runs out before an order at its next chance could arrive.
bool runsOutFirst(const ShopWeek& week, std::size_t row);

} // namespace pricelot
