#pragma once

#include "core/lists/stocktake.h"
#include "core/table/table.h"

#include <QString>

#include <functional>

namespace pricelot::detail {

/// Writes each row's inputs, its status and its message, and then these columns. `cellsOf` is called on many threads,
/// and not for an invalid row. Throws `WriteError`.
void writeListResults(const Stocktake& stock, std::span<const std::string_view> columns,
                      const std::function<std::vector<Table::Cell>(std::size_t row)>& cellsOf, const QString& path,
                      CsvStyle style);

/// With a capital and a full stop, and semicolons between the clauses.
std::string sentenceIn(const std::vector<Phrase>& clauses);

/// To seven digits; empty if it is not finite.
Table::Cell roundedCell(std::optional<double> value);
Table::Cell dateCell(std::optional<Day> day);

} // namespace pricelot::detail
