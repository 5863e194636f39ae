#include "core/table/table.h"

#include "core/table/row_writer.h"

namespace pricelot {

void writeCell(RowWriter& rows, const Table::Cell& cell) {
    if (const auto* text = std::get_if<std::string>(&cell)) {
        rows.text(*text);
    } else {
        rows.number(std::get<std::optional<double>>(cell));
    }
}

std::string toCsv(const Table& table, CsvStyle style) {
    RowWriter csv(style);
    csv.startFile();
    for (const std::string& header : table.headers) {
        csv.text(header);
    }
    csv.endRow();
    for (const std::vector<Table::Cell>& row : table.rows) {
        for (const Table::Cell& cell : row) {
            writeCell(csv, cell);
        }
        csv.endRow();
    }
    return csv.take();
}

} // namespace pricelot
