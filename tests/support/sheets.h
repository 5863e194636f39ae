#pragma once

#include "core/items/item_reader.h"
#include "core/table/csv_style.h"

#include <QByteArray>
#include <QMap>
#include <QString>

namespace pricelot::test {

/// A row of a plain UTF-8 file with commas, by header.
using Cells = QMap<QString, QString>;

/// A small reader of its own, so that our output is not judged by our reader alone.
std::vector<Cells> rowsOf(const QByteArray& csv, QChar delimiter = ',');

/// The item in a row of tests/data/cases.
Item itemIn(const Cells& row);

/// The figure that the paper prints, or the right one where the row lists a misprint.
double paperFigure(const Cells& row, Result result);

struct Sheet {
    Layout layout;
    std::vector<Entry> entries;
    std::string notices;

    [[nodiscard]] std::string name(std::size_t row) const;
};

Sheet readSheet(const QByteArray& bytes, const ImportOptions& options = {});

/// Inputs and results, as `solve` writes them.
QByteArray exported(const Sheet& sheet, CsvStyle style = {});

/// Writes a sheet of random items, with five digits to each input.
void writeCatalogue(const QString& path, std::size_t items);

/// The message of the `SheetError` that the action throws; empty if it throws none.
std::string refusalOf(const std::function<void()>& action);

} // namespace pricelot::test
