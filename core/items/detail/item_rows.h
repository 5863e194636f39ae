#pragma once

#include "core/items/detail/row_units.h"
#include "core/table/table_reader.h"

namespace pricelot::detail {

/// Makes a file's rows fit their header, and leaves out those that are no items: a row of units, and totals.
class ItemRows {
public:
    explicit ItemRows(const SheetReading& sheet);

    void prepare(std::vector<Row>& rows, const Layout& layout, TableReader& table);
    [[nodiscard]] bool hasLeftOutRows() const { return rowsLeftOut_ > 0; }

private:
    [[nodiscard]] bool isTotal(const Record& cells) const;
    void noteItem(const Record& cells);
    void leaveOut(const Row& row, std::string_view what, TableReader& table);

    HeaderUnits units_;
    std::vector<std::size_t> alwaysFilled_; ///< The input cells that every item so far has.
    bool expectsUnitsRow_;
    bool hasSeenItem_ = false;
    std::size_t rowsLeftOut_ = 0;
};

} // namespace pricelot::detail
