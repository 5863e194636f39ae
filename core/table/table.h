#pragma once

#include "core/table/csv_style.h"

#include <variant>
#include <vector>

namespace pricelot {

/// A small table of text and numbers, such as the data of a plot.
struct Table {
    using Cell = std::variant<std::optional<double>, std::string>;

    std::vector<std::string> headers{};
    std::vector<std::vector<Cell>> rows{};
};

class RowWriter;

void writeCell(RowWriter& rows, const Table::Cell& cell);

std::string toCsv(const Table& table, CsvStyle style);

} // namespace pricelot
