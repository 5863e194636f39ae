#pragma once

#include "core/items/column_reading.h"
#include "core/items/entry.h"
#include "core/items/import_options.h"
#include "core/table/table_reader.h"

namespace pricelot {

namespace detail {
class ItemRows;
}

/// Rows ready for `solveRow`. They can be solved on any thread.
struct ItemBatch {
    Layout layout;
    std::vector<Row> rows;

    /// Gives the rows' empty cells these values, numbers the rows that have no name, and converts units.
    void fillIn(const std::vector<FillIn>& fillIns, std::size_t firstRowNumber = 1);
};

/// Streams an item sheet. Every function may throw `SheetError`.
class ItemReader {
public:
    ItemReader(QIODevice& device, const ImportOptions& options);
    ~ItemReader();

    /// Its decimal mark is final once all rows are read.
    [[nodiscard]] const Layout& layout() const { return layout_; }
    /// Empty at the end of the file.
    std::optional<ItemBatch> next();

    /// The same before `ItemBatch::fillIn`, for a caller who needs the cells' own signs and names.
    std::optional<ItemBatch> nextAsWritten();
    [[nodiscard]] const std::vector<FillIn>& fillIns() const { return fillIns_; }
    [[nodiscard]] const SheetReading& reading() const { return reading_; }

    [[nodiscard]] TableReader& table() { return table_; }
    /// Why writing the rows back would not reproduce the file's form; empty if it would.
    [[nodiscard]] std::vector<std::string> lostOnSaving() const;

private:
    TableReader table_;
    std::vector<FillIn> fillIns_;
    SheetReading reading_;
    Layout layout_;
    std::unique_ptr<detail::ItemRows> rows_;
    bool changesHeaders_ = false;
    bool changesUnits_ = false;
    bool takesCurrencyFromCells_ = false;
    std::size_t rowCount_ = 0;
};

/// The one item that the fill-ins describe. Throws `SheetError` if a required input is missing.
ItemBatch itemFromFillIns(const std::vector<FillIn>& fillIns);
/// The same, with what was assumed.
ItemBatch itemFromFillIns(std::vector<FillIn> fillIns, std::vector<Notice>& notices);

} // namespace pricelot
