#include "core/table/detail/workbook/workbook.h"

#include "core/table/detail/csv/csv_parser.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <algorithm>

namespace pricelot::detail {
namespace {

constexpr QByteArrayView zipSignature = "PK\x03\x04";
/// Of the container that holds both the old format and an encrypted workbook of the new.
constexpr QByteArrayView compoundSignature = "\xD0\xCF\x11\xE0";

[[noreturn]] void refuseCompoundFile(QIODevice& device) {
    constexpr std::u16string_view stream = u"EncryptedPackage";
    if (device.read(1 << 20).contains(
            QByteArrayView(reinterpret_cast<const char*>(stream.data()), 2 * stream.size()))) {
        throw SheetError(say("the workbook is protected by a password; save a copy without one"));
    }
    throw SheetError(say("this is an old Excel workbook (.xls), or one with a password; open it in the spreadsheet and "
                         "save it as .xlsx or CSV, with no password"));
}

} // namespace

void RowBuilder::start(std::size_t line) {
    row_.line = line;
    row_.cells.clear();
    row_.numbersAsText.clear();
}

void RowBuilder::addValue(std::size_t column, std::string_view text) {
    if (text.empty()) {
        return;
    }
    if (column >= mostColumns) {
        refuseWideRow(row_.line);
    }
    if (row_.cells.bytes() + text.size() > mostRowBytes) {
        refuseLongRow(row_.line);
    }
    if (column < row_.cells.size()) {
        refuseDamagedWorkbook(say("the cells of line %1 are out of order", row_.line));
    }
    while (row_.cells.size() < column) {
        row_.cells.append({});
    }
    row_.cells.append(text);
}

void RowBuilder::addText(std::size_t column, std::string_view text) {
    addValue(column, text);
    const auto isMarkAndDigit = [](char first, char second) {
        return (first == '.' || first == ',') && isDigit(second);
    };
    if (std::ranges::adjacent_find(text, isMarkAndDigit) != text.end()) {
        row_.numbersAsText.push_back(column);
    }
}

void MergedCells::fill(Row& row) {
    std::erase_if(open_, [&](const auto& each) { return each.second.lastLine < row.line; });
    for (const auto& [column, merge] : open_) {
        row.cells.set(column, merge.text);
        if (merge.isNumberAsText) {
            row.numbersAsText.push_back(column);
        }
    }
    if (row.cells.bytes() > mostRowBytes) {
        refuseLongRow(row.line);
    }
    while (!starts_.empty() && starts_.begin()->first <= row.line) {
        auto start = starts_.extract(starts_.begin());
        if (Merge& merge = start.mapped(); start.key() == row.line && !row.cells[merge.column].empty()) {
            merge.text = row.cells[merge.column];
            merge.isNumberAsText = std::ranges::count(row.numbersAsText, merge.column) > 0;
            open_[merge.column] = merge;
        }
    }
}

bool isWorkbook(QIODevice& device) {
    const QByteArray start = device.peek(4);
    return start == zipSignature || start == compoundSignature;
}

std::unique_ptr<Workbook> openWorkbook(QIODevice& device) {
    if (device.peek(4) == compoundSignature) {
        refuseCompoundFile(device);
    }
    Archive archive(device);
    if (archive.has("xl/workbook.bin")) {
        throw SheetError(
            say("this is a binary Excel workbook (.xlsb); open it in the spreadsheet and save it as .xlsx"));
    }
    if (archive.has("_rels/.rels")) {
        return openXlsx(std::move(archive));
    }
    if (archive.has("content.xml") || archive.has("encrypted-package")) {
        return openOds(std::move(archive));
    }
    throw SheetError(
        say("this is a zip archive, but no .xlsx or .ods workbook; unpack it, or export the table as CSV"));
}

} // namespace pricelot::detail
