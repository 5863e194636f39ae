#pragma once

#include "core/items/layout.h"
#include "core/table/file_options.h"

namespace pricelot {

/// The user's word on which column holds a field, or with `Role::Text` that it holds none.
/// An empty header, without a cell, means that no column holds the field.
struct ColumnChoice {
    Field field;
    std::string header;
    std::optional<std::size_t> cell{}; ///< Tells apart columns whose headers are alike or empty.
};

/// The user's word on the unit of a field's column, in place of what its header says: "days", "% a year".
struct UnitChoice {
    Field field;
    std::string unit;
};

/// A value for the rows that have none. A number is written with a decimal point, and may have a unit.
struct FillIn {
    Field field;
    std::string text;
};

struct ImportOptions {
    FileOptions file{};
    std::vector<ColumnChoice> columns{};
    std::vector<FillIn> fillIns{};
    std::vector<UnitChoice> units{};
    /// For the calendar: no input is required, every alias is matched, and a period is a week unless the file says
    /// otherwise.
    bool isStockList = false;
};

/// The flag that fills in a field, without its dashes: "order-cost".
std::string flagOf(Field field);

} // namespace pricelot
