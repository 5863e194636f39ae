#pragma once

#include "core/analysis/sensitivity.h"
#include "core/sheet/csv_writer.h"
#include "core/sheet/entry.h"

// Spare columns of the layout are left out.
namespace pricelot {

/// The inputs alone, as `fit` writes them.
void writeInputHeader(CsvWriter& csv, const Layout& layout);
void writeInputs(CsvWriter& csv, const Layout& layout, const Record& cells);

/// The inputs and then the results, as `solve` writes them.
void writeResultHeader(CsvWriter& csv, const Layout& layout);
void writeResults(CsvWriter& csv, const Layout& layout, const Entry& entry);

/// The same with more results after those of `solve`.
void writeHeaderWith(CsvWriter& csv, const Layout& layout, std::span<const std::string_view> moreColumns);
void writeResultsWith(CsvWriter& csv, const Layout& layout, const Entry& entry,
                      std::span<const std::optional<double>> moreFigures);

/// One row for each of an item's levers, or a single row that says why it has none.
void writeLeverHeader(CsvWriter& csv);
void writeLevers(CsvWriter& csv, std::string_view name, const Advice& advice, const std::vector<Lever>& levers);

} // namespace pricelot
