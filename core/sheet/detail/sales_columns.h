#pragma once

#include "core/sheet/sales_reader.h"

namespace pricelot::detail {

/// Where a sales file keeps each field.
struct SalesLayout {
    std::map<SalesField, std::size_t> cells;
    std::optional<std::size_t> year{};   ///< It goes with week or month numbers.
    std::optional<Period> namedPeriod{}; ///< What the date column's header says that it counts.
    bool marksInStock = false;           ///< The stock column says "yes" for in stock, not for out of stock.

    [[nodiscard]] std::optional<std::size_t> cellOf(SalesField field) const;
};

/// Throws if a needed column is missing or two could be meant.
SalesLayout findSalesColumns(const Record& header, const SalesColumns& chosen);

/// "price from "AveragePrice", units from ..."
std::string inWords(const SalesLayout& layout, const Record& header);

} // namespace pricelot::detail
