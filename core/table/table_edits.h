#pragma once

#include "core/table/csv_style.h"
#include "core/table/table_reader.h"

#include <QByteArray>
#include <QString>

#include <map>

namespace pricelot {

/// Changes to a user's own table. Texts are in the table's own decimal mark.
struct TableEdits {
    std::map<std::size_t, std::map<std::size_t, std::string>> cells{}; ///< By line, and then by column.
    std::vector<std::string> newHeaders{};                             ///< Of columns after the last.
};

/// Writes the table with these changes and no other. A CSV file that stays one keeps every other byte; between CSV and
/// a workbook, the tab's cells are kept. Throws `SheetError` and `WriteError`.
void writeEdited(const QByteArray& bytes, const FileOptions& options, const HeaderTest& isKnownHeader,
                 const TableEdits& edits, DecimalMark mark, const QString& path);

/// The cell with another number in it, and with its sign, its unit and at least as many decimals.
std::string withNumber(std::string_view cell, double value, DecimalMark mark);

} // namespace pricelot
