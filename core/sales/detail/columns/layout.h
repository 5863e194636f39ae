#pragma once

#include "core/sales/detail/columns/sample.h"
#include "core/table/detail/dates.h"

namespace pricelot::detail {

/// What the out-of-stock column holds.
enum class StockMark { IsOut, IsIn, DaysOut, DaysIn };

/// A fit needs the price of each sale, and a forecast only the units.
enum class Purpose { Fit, Forecast };

/// Where a sales file keeps each field, and how it writes it.
struct SalesLayout {
    std::map<SalesField, std::size_t> cells{};
    std::vector<std::size_t> statuses{};   ///< Every column that can say that an order was cancelled.
    std::vector<std::size_t> otherNames{}; ///< The columns that name the item too, the best first.
    std::optional<std::size_t> order{};
    std::optional<std::size_t> currency{};
    std::optional<std::size_t> year{}; ///< They complete a date that has none.
    std::optional<std::size_t> month{};
    std::optional<DateUnit> namedUnit{}; ///< What the date column's header says that it counts.
    StockMark stockMark = StockMark::IsOut;
    std::optional<DiscountKind> discountKind{}; ///< Unknown while no discount has been seen.
    bool datesEndPeriods = false;               ///< "Week ending"
    Purpose purpose = Purpose::Fit;
    bool isCostOfLine = false;
    bool numbersPromotions = false; ///< Their figures are codes, not shares.
    bool hasItemHeadings = false;
    bool hasOrderLines = false;
    bool fillsItemDown = false; ///< It stands only on the first of its rows.
    bool fillsDateDown = false;
    std::vector<Notice> notices{}; ///< What was decided by the contents.

    [[nodiscard]] std::optional<std::size_t> cellOf(SalesField field) const;
    [[nodiscard]] bool has(SalesField field) const { return cells.contains(field); }
    [[nodiscard]] bool uses(std::size_t cell) const;
};

/// The search for a file's columns, which several steps share.
struct ColumnSearch {
    const SalesSample& sample;
    const SalesOptions& options;
    SalesLayout layout{};

    /// Whether the user has left the field for us to find.
    [[nodiscard]] bool isOpen(SalesField field) const { return !options.columns.contains(field); }
    /// The unused columns whose headers name the field, best first.
    [[nodiscard]] std::vector<std::size_t> named(SalesField field) const;
    /// Those of the columns that rank with the first, less any that repeats another's contents.
    [[nodiscard]] std::vector<std::size_t> bestOf(const std::vector<std::size_t>& columns, SalesField field) const;
    /// Gives the field the best of the columns, if there is any. Throws if two are as good.
    void take(SalesField field, const std::vector<std::size_t>& columns);
    [[noreturn]] void askFor(SalesField field, const std::vector<std::size_t>& rivals) const;
    [[nodiscard]] std::string quoted(std::size_t column) const { return inQuotes(sample.header()[column]); }
};

/// "choose with --price-column"
std::string adviceOn(SalesField field);

void findItemColumn(ColumnSearch& search);
/// The price, the units, the revenue, the discount and the cost. The item must be known.
void findMoneyColumns(ColumnSearch& search);
[[noreturn]] void askAboutDiscount(std::string_view header);

/// Throws if a needed column is missing or two could be meant.
SalesLayout findSalesColumns(TableReader& table, const SalesOptions& options, Purpose purpose);

/// "reading the price from "AveragePrice", the units sold from ..."
std::string inWords(const SalesLayout& layout, const Record& header);

} // namespace pricelot::detail
