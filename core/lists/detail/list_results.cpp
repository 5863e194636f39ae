#include "core/lists/detail/list_results.h"

#include "core/items/item_writer.h"
#include "core/model/wording.h"
#include "core/table/date_text.h"
#include "core/table/sheet_output.h"

#include <cmath>

namespace pricelot::detail {

void writeListResults(const Stocktake& stock, std::span<const std::string_view> columns,
                      const std::function<std::vector<Table::Cell>(std::size_t)>& cellsOf, const QString& path,
                      CsvStyle style) {
    constexpr std::size_t batch = 256;
    SheetOutput output(path, style);
    RowWriter header = output.writer();
    writeHeaderWith(header, stock.list.layout, columns);
    output.write(header.take());
    streamInOrder(
        [&, next = std::size_t{0}]() mutable {
            return next < stock.items.size() ? std::optional(std::exchange(next, next + batch)) : std::nullopt;
        },
        [&](std::size_t first) {
            RowWriter rows = output.writer();
            for (std::size_t row = first; row < std::min(first + batch, stock.items.size()); ++row) {
                const bool isInvalid = stock.items[row].standing == Standing::Invalid;
                const Entry entry{stock.list.rows[row].cells,
                                  {},
                                  {.solution = {isInvalid ? Status::Invalid : Status::Optimal, {}, infinity},
                                   .message = messageOf(stock.items[row].remarks)}};
                std::vector<Table::Cell> cells = isInvalid ? std::vector<Table::Cell>() : cellsOf(row);
                cells.resize(columns.size());
                writeResultCells(rows, stock.list.layout, entry, cells);
            }
            return rows.take();
        },
        [&](const std::string& rows) { output.write(rows); });
    output.commit();
}

std::string sentenceIn(const std::vector<Phrase>& clauses) {
    std::string text = messageOf(clauses);
    if (!text.empty() && text.front() >= 'a' && text.front() <= 'z') {
        text.front() = static_cast<char>(text.front() - 'a' + 'A');
    }
    return text.empty() ? text : text + '.';
}

Table::Cell roundedCell(std::optional<double> value) {
    if (!value || !std::isfinite(*value)) {
        return std::nullopt;
    }
    return std::abs(*value) < 1e5 ? roundToDigits(std::round(*value * 1e6) / 1e6 + 0.0, 7)
                                  : std::round(*value * 100) / 100;
}

Table::Cell dateCell(std::optional<Day> day) { return day ? isoText(*day) : std::string(); }

} // namespace pricelot::detail
