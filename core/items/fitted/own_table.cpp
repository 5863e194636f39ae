#include "core/items/fitted/own_table.h"

#include "core/items/detail/quantity.h"
#include "core/table/detail/written_quantity.h"
#include "core/table/files.h"

#include <QIODevice>

namespace pricelot {
namespace {

using namespace detail;

/// `spelled` is the cell with its header's unit written out.
std::string inOwnUnit(std::string_view own, std::string_view spelled, const ColumnReading& reading,
                      const Column& column, const Layout& layout, const Record& cells) {
    const std::optional<double> value = parseNumber(cells[column.cell], layout.mark);
    if (!column.field.holdsNumber() || !value) {
        return std::string(cells[column.cell]);
    }
    const std::optional<WrittenQuantity> written = quantityIn(spelled);
    const Unit unit = written ? written->unit : wordingOf(reading.unit).unit;
    const std::optional<double> one = column.field.role == Role::Input
                                          ? readQuantity(column.field.parameter, unit.after("1"), layout, cells).value
                                          : 1;
    return withNumber(written ? own : "", *value / one.value_or(1), layout.mark);
}

} // namespace

TableEdits editsBetween(const QByteArray& bytes, const ImportOptions& options, const ItemBatch& before,
                        const ItemBatch& after) {
    const std::unique_ptr<QIODevice> first = openBytes(bytes);
    const std::unique_ptr<QIODevice> second = openBytes(bytes);
    ItemReader own(*first, options);
    ItemReader reader(*second, options);
    std::map<std::size_t, Record> ownRows;
    std::map<std::size_t, Record> spelledRows;
    for (std::vector<Row> rows; !(rows = own.table().nextRows()).empty();) {
        std::ranges::for_each(rows, [&](Row& row) { ownRows[row.line] = std::move(row.cells); });
    }
    while (std::optional<ItemBatch> batch = reader.nextAsWritten()) {
        std::ranges::for_each(batch->rows, [&](Row& row) { spelledRows[row.line] = std::move(row.cells); });
    }

    TableEdits edits;
    const std::size_t width = reader.table().header().size();
    for (const Column& column : after.layout.columns) {
        const auto isChanged = [&](std::size_t row) {
            return after.rows[row].cells[column.cell] != before.rows[row].cells[column.cell];
        };
        const std::size_t place = column.cell < width ? column.cell : width + edits.newHeaders.size();
        for (std::size_t row = 0; row < after.rows.size(); ++row) {
            if (!isChanged(row)) {
                continue;
            }
            if (place == width + edits.newHeaders.size()) {
                edits.newHeaders.push_back(column.header);
            }
            const std::size_t line = after.rows[row].line;
            edits.cells[line][place] = place >= width ? std::string(after.rows[row].cells[column.cell])
                                                      : inOwnUnit(ownRows[line][place], spelledRows[line][place],
                                                                  reader.reading().columns[place], column, after.layout,
                                                                  after.rows[row].cells);
        }
    }
    return edits;
}

} // namespace pricelot
