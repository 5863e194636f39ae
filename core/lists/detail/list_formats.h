#pragma once

#include "core/items/import_options.h"
#include "core/table/table_reader.h"

#include <QByteArray>

namespace pricelot::detail {

/// An export of a known program, as a plain stock list.
struct RewrittenList {
    std::string_view format; ///< The program's name.
    QByteArray csv{};
    std::vector<ColumnChoice> unused{}; ///< The program's other columns, which are only carried.
    /// For each row, its line and any damage in the export, and the cell there that holds its price.
    std::vector<Row> sources{};
    std::vector<std::optional<std::size_t>> priceCells{};
};

bool isKnownExport(const Record& header);

/// Empty, and with no row taken, unless the table is one that `format_table.cpp` lists.
std::optional<RewrittenList> rewriteKnownExport(TableReader& table);

} // namespace pricelot::detail
