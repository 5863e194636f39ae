#pragma once

#include "core/sales/dated_sales.h"
#include "core/sales/detail/gaps.h"
#include "core/sales/detail/long_table.h"
#include "core/sales/recognition.h"

namespace pricelot::detail {

/// Marks a period whose figure cannot be read, while NaN still marks one without a figure.
inline constexpr float unreadableUnits = -std::numeric_limits<float>::infinity();

/// A history as its file lists it: an item may start before its first sale, and its gaps are not yet filled.
struct ListedSales {
    DatedSales dated{};
    GapRules gaps{};
};

ListedSales listLongTable(TableReader& table, const SalesOptions& options, Today today, DateUnit loneDate,
                          Progress& progress);
ListedSales listWideTable(TableReader& table, const SalesOptions& options, Today today, DateUnit loneDate,
                          Progress& progress);

/// `loneDate` is what the only date of a file stands for, if nothing else tells.
inline ListedSales listSales(TableReader& table, const SalesOptions& options, Today today, DateUnit loneDate,
                             Progress& progress) {
    const bool isWide = hasDatesAcross(table.header()) && !options.columns.contains(SalesField::Date);
    return (isWide ? listWideTable : listLongTable)(table, options, today, loneDate, progress);
}

} // namespace pricelot::detail
