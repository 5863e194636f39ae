#pragma once

#include "core/items/column_reading.h"
#include "core/table/detail/words.h"

namespace pricelot::detail {

/// Writes what a header says into the cells below it, "7" under "Lead time (days)" as "7 days". Each cell then stands
/// alone: if its row cannot convert it, it still means the same when it is saved and read again.
class HeaderUnits {
public:
    explicit HeaderUnits(const SheetReading& sheet);

    void spellOut(Record& cells) const;

private:
    struct InputColumn {
        std::size_t cell = 0;
        Unit unit;
        bool needsPeriod = false;
        bool zeroMeansNone = false;
    };

    std::vector<InputColumn> columns_;
};

/// Gives a row without a currency the one that its own cells have.
void takeCurrencyFromCells(const Layout& layout, Record& cells);

/// Turns every input that has a unit into a plain number in the row's own units, where that can be done.
void convertUnits(const Layout& layout, Record& cells);

} // namespace pricelot::detail
