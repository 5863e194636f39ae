#include "ui/document/sheet_data.h"

#include "core/items/item_writer.h"
#include "core/items/result_file.h"
#include "core/items/value_list.h"
#include "core/table/sheet_error.h"
#include "ui/common/language.h"

#include <QFileDevice>

namespace pricelot {
namespace {

void limitRows(std::size_t rows) {
    if (rows > mostItemsInWindow) {
        throw SheetError(
            Text::tr("it has more than %1 rows, which is the window's limit; the command pricelot solve has none")
                .arg(QString::fromStdString(countInWords(mostItemsInWindow)))
                .toStdString());
    }
}

/// Counting is many times quicker than solving, and needs no memory, so a file of many lines is counted first.
void refuseTooManyRows(QIODevice& device, const ImportOptions& options, const Progress& progress) {
    if (device.size() < 2 * static_cast<qint64>(mostItemsInWindow)) {
        return;
    }
    std::size_t lineEnds = 0;
    for (QByteArray bytes; lineEnds <= mostItemsInWindow && !(bytes = device.read(1 << 20)).isEmpty();) {
        lineEnds += static_cast<std::size_t>(std::max(bytes.count('\n'), bytes.count('\r')));
    }
    device.seek(0);
    if (lineEnds <= mostItemsInWindow) {
        return;
    }
    ItemReader reader(device, options);
    std::size_t rows = 0;
    for (std::optional<ItemBatch> batch; !progress.isCancelled() && (batch = reader.next());) {
        rows += batch->rows.size();
        limitRows(rows);
    }
    device.seek(0);
}

} // namespace

SheetData SheetData::of(ItemBatch batch) {
    SheetData data{std::move(batch.layout)};
    data.entries.reserve(batch.rows.size());
    for (Row& row : batch.rows) {
        Entry entry = solveRow(data.layout, std::move(row.cells), row.damage);
        if (!row.damageFacts.pattern.empty()) {
            entry.advice.solution.reasons = {row.damageFacts};
        }
        data.entries.push_back(std::make_shared<const Entry>(std::move(entry)));
    }
    return data;
}

SheetData SheetData::of(std::string_view name, const Item& item) {
    const Layout layout = standardLayout();
    return of({layout, {{layout.recordOf(name, item)}}});
}

LoadedSheet loadSheet(QIODevice& device, const ImportOptions& options, Progress& progress) {
    refuseTooManyRows(device, options, progress);
    ItemReader reader(device, options);
    LoadedSheet sheet;
    streamInOrder([&] { return progress.isCancelled() ? std::nullopt : reader.next(); },
                  [](ItemBatch batch) { return SheetData::of(std::move(batch)); },
                  [&](SheetData part) {
                      std::ranges::move(part.entries, std::back_inserter(sheet.data.entries));
                      limitRows(sheet.data.entries.size());
                      progress.report(reader.table().fractionRead());
                  });
    if (sheet.data.entries.empty() && !progress.isCancelled()) {
        throw SheetError(Text::tr("it has a header but no items").toStdString());
    }
    sheet.data.layout = reader.layout();
    sheet.origin.style = {reader.table().form().delimiter, reader.layout().mark, true};
    sheet.origin.lostOnSaving = reader.lostOnSaving();
    sheet.notices = reader.table().noticeList();
    return sheet;
}

std::string sheetText(const SheetData& data, CsvStyle style) {
    RowWriter csv(style);
    writeResultHeader(csv, data.layout);
    for (const EntryPtr& entry : data.entries) {
        writeResults(csv, data.layout, *entry);
    }
    return csv.take();
}

void saveSheet(const SheetData& data, const QString& path, CsvStyle style, Progress& progress) {
    ResultFile file(path, style, data.layout);
    for (std::size_t row = 0; row < data.entries.size(); ++row) {
        if (progress.isCancelled()) {
            return;
        }
        file.write(*data.entries[row]);
        progress.report(static_cast<double>(row) / static_cast<double>(data.entries.size()));
    }
    file.commit();
}

} // namespace pricelot
