#pragma once

#include "core/lists/detail/row_lines.h"

namespace pricelot::detail {

/// What other files say of an item.
struct KnownItem {
    std::span<const std::size_t> rows;
    std::optional<DemandAhead> demand{};
    std::vector<Delivery> open{};
    bool isLongOutOfStock = false;
};

/// Makes lines of an item's rows: one for each stock whose demand is known, from its cheapest supplier.
class LineBuilder {
public:
    LineBuilder(const StockList& list, std::span<const RowLine> rows, Assortment& assortment,
                std::vector<ListedItem>& items, std::vector<std::size_t>& rowOfLine);

    void add(KnownItem item, bool needsStock);

private:
    /// Rows that offer one stock, each from another supplier.
    using Offers = std::vector<std::size_t>;

    [[nodiscard]] std::vector<Offers> stocksOf(std::span<const std::size_t> rows) const;
    [[nodiscard]] StockLine commonPartOf(const Offers& offers) const;
    void addLine(const KnownItem& item, std::span<const std::size_t> rows, StockLine stock, bool needsStock);

    const StockList& list_;
    std::span<const RowLine> rows_;
    Assortment& assortment_;
    std::vector<ListedItem>& items_;
    std::vector<std::size_t>& rowOfLine_;
    std::vector<std::size_t> rowsOfSupplier_;
};

} // namespace pricelot::detail
