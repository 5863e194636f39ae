#pragma once

#include "core/items/entry.h"
#include "core/studies/sensitivity.h"
#include "core/table/row_writer.h"
#include "core/table/table.h"

// Spare columns of the layout are left out.
namespace pricelot {

/// The inputs alone, as `fit` writes them.
void writeInputHeader(RowWriter& csv, const Layout& layout);
void writeInputs(RowWriter& csv, const Layout& layout, const Record& cells);

/// The inputs and then the results, as `solve` writes them.
void writeResultHeader(RowWriter& csv, const Layout& layout);
void writeResults(RowWriter& csv, const Layout& layout, const Entry& entry);

/// The same with more results after those of `solve`.
void writeHeaderWith(RowWriter& csv, const Layout& layout, std::span<const std::string_view> moreColumns);
void writeResultsWith(RowWriter& csv, const Layout& layout, const Entry& entry,
                      std::span<const std::optional<double>> moreFigures);

/// For results that are not all numbers.
void writeResultCells(RowWriter& csv, const Layout& layout, const Entry& entry, std::span<const Table::Cell> moreCells);

/// One row for each of an item's levers, or a single row that says why it has none.
void writeLeverHeader(RowWriter& csv);
void writeLevers(RowWriter& csv, std::string_view name, const Advice& advice, const std::vector<Lever>& levers);

} // namespace pricelot
