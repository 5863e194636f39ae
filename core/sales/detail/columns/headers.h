#pragma once

#include "core/sales/sales.h"
#include "core/table/detail/dates.h"

namespace pricelot::detail {

/// A header, or a short cell, taken apart into words.
class Keywords {
public:
    explicit Keywords(std::string_view text);

    /// Whether any of the terms, which spaces separate, fits: `word` is one of the words, `=text` all of them,
    /// `*text` any part of them, and `a+b` needs both.
    [[nodiscard]] bool has(std::string_view terms) const;

private:
    [[nodiscard]] bool fits(std::string_view term) const;

    std::string joined_;
    std::vector<std::string> words_;
};

/// How well a header names a field: 0 is best, and among equals there is no telling. Empty if it does not.
std::optional<int> rankOf(const Keywords& header, SalesField field);

/// The first rank of the item whose headers may as well stand over notes or order numbers.
inline constexpr int vagueItemRank = 5;
/// The rank of the revenue whose headers, such as "Sales", may as well stand over units.
inline constexpr int vagueRevenueRank = 3;

/// An order's or a receipt's number.
bool namesAnOrder(const Keywords& header);

/// What a header says that its dates count.
std::optional<DateUnit> unitNamedBy(const Keywords& header);

/// The "Jan 2025" of "Units Jan 2025".
std::string_view dateInHeader(std::string_view header);

} // namespace pricelot::detail
