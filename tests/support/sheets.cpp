#include "tests/support/sheets.h"

#include "core/items/item_writer.h"
#include "core/model/wording.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "tests/support/items.h"

#include <QBuffer>
#include <QRegularExpression>

namespace pricelot::test {

std::vector<Cells> rowsOf(const QByteArray& csv, QChar delimiter) {
    const QRegularExpression cell(
        QString(R"re(\G\x{FEFF}?(?:"((?:[^"]|"")*)"|([^%1\r\n]*))(%1|\r?\n))re").arg(delimiter));
    std::vector<Cells> rows;
    QStringList header;
    QStringList cells;
    for (const QRegularExpressionMatch& match : cell.globalMatch(QString::fromUtf8(csv))) {
        cells << match.captured(1).replace("\"\"", "\"") + match.captured(2);
        if (match.captured(3) == delimiter) {
            continue;
        }
        if (header.isEmpty()) {
            header = cells;
        } else {
            Cells& row = rows.emplace_back();
            for (qsizetype i = 0; i < cells.size(); ++i) {
                row[header.value(i)] = cells[i];
            }
        }
        cells.clear();
    }
    return rows;
}

Item itemIn(const Cells& row) {
    Item item;
    for (const ParameterInfo& info : parameters()) {
        if (const QString text = row.value(QString::fromUtf8(info.column)); !text.isEmpty()) {
            setValue(item, info.id, text.toDouble());
        }
    }
    for (const OptionInfo& info : options()) {
        for (std::size_t place = 0; place < info.values.size(); ++place) {
            if (row.value(QString::fromUtf8(info.column)) == QString::fromUtf8(info.values[place].word)) {
                info.choose(item, place);
            }
        }
    }
    return item;
}

double paperFigure(const Cells& row, Result result) {
    const QString column = QString::fromUtf8(describe(result).column);
    const auto corrected = QRegularExpression(column + " is ([-0-9.]+)").match(row["misprints"]);
    return (corrected.hasMatch() ? corrected.captured(1) : row["printed_" + column]).toDouble();
}

std::string Sheet::name(std::size_t row) const { return std::string(layout.text(entries.at(row).cells, {Role::Name})); }

Sheet readSheet(const QByteArray& bytes, const ImportOptions& options) {
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    ItemReader reader(buffer, options);
    Sheet sheet;
    while (std::optional<ItemBatch> batch = reader.next()) {
        for (const Row& row : batch->rows) {
            sheet.entries.push_back(solveRow(batch->layout, row.cells, row.damage));
        }
    }
    sheet.layout = reader.layout();
    for (const std::string& notice : reader.table().notices()) {
        sheet.notices += notice + '\n';
    }
    return sheet;
}

QByteArray exported(const Sheet& sheet, CsvStyle style) {
    RowWriter csv(style);
    writeResultHeader(csv, sheet.layout);
    for (const Entry& entry : sheet.entries) {
        writeResults(csv, sheet.layout, entry);
    }
    return QByteArray::fromStdString(csv.take());
}

void writeCatalogue(const QString& path, std::size_t items) {
    const Uniform uniform = seeded(5);
    const Layout layout = standardLayout();
    OutputFile file(path);
    RowWriter csv({});
    writeInputHeader(csv, layout);
    for (std::size_t row = 1; row <= items; ++row) {
        const Item item = randomItem(uniform);
        csv.text("SKU-" + std::to_string(row));
        for (const ParameterInfo& info : modelParameters()) {
            csv.number(roundToDigits(valueOf(item, info.id).value(), 5));
        }
        csv.endRow();
        if (row % 1000 == 0 || row == items) {
            file.write(csv.take());
        }
    }
    file.commit();
}

std::string refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const SheetError& error) {
        return error.what();
    }
    return {};
}

} // namespace pricelot::test
