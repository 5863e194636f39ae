#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace pricelot::detail {

// Headers are matched whatever their case and spacing. Bars separate alternatives, a star stands for any ending, and
// "X>" for every column after X.

struct FormatColumn {
    enum class Join { First, Sum, Inherited };

    std::string_view ours;
    std::string_view headers;
    /// `First` takes the first of the headers that has a value in the row. `Inherited` then tries the row's product.
    Join join = Join::First;
};

/// A row passes if a cell, its own or else its product's, has one of these words. No words stand for an empty cell.
struct RowTest {
    std::string_view headers;
    std::string_view words{};
};

struct ListFormat {
    std::string_view name;
    std::vector<std::string_view> signature; ///< Headers that it always has.
    std::vector<FormatColumn> columns;
    std::string_view options{}; ///< They tell a product's variants apart.
    std::string_view dropped{}; ///< Too long to carry.
    /// A row's product is the first row whose `productKey` is the row's own `productOf`.
    std::string_view productKey{};
    std::string_view productOf{};
    std::vector<RowTest> noItem{};
    std::vector<RowTest> discontinued{};
    /// Goods whose stock is not tracked. Unlike the other tests, these look only at the row's own cells.
    std::vector<RowTest> untracked{};
};

std::span<const ListFormat> listFormats();

} // namespace pricelot::detail
