#include "core/items/column_reading.h"

#include <algorithm>

namespace pricelot {

const ColumnReading* SheetReading::find(Field field) const {
    const auto found = std::ranges::find(columns, field, &ColumnReading::field);
    return found == columns.end() ? nullptr : &*found;
}

} // namespace pricelot
