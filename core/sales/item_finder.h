#pragma once

#include "core/forecast/shop_sales.h"

#include <span>
#include <unordered_map>

namespace pricelot {

/// Finds the item of a history that a list's row speaks of.
class ItemFinder {
public:
    explicit ItemFinder(const ShopSales& sales);
    /// For any other file that names items.
    explicit ItemFinder(std::span<const std::string> names);

    /// Tries the row's code, barcode and name in turn: first as they are, and then whatever their case and their
    /// leading zeros. A text that several items share finds none.
    [[nodiscard]] std::optional<std::size_t> find(std::span<const std::string_view> keys) const;
    [[nodiscard]] std::optional<std::size_t> findExactly(std::string_view name) const;

private:
    using Places = std::unordered_map<std::string, std::optional<std::size_t>>;

    void addLoosely(std::string_view name, std::size_t item);

    Places names_;
    Places looseNames_;
};

} // namespace pricelot
