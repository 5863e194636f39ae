#include "core/table/table_edits.h"

#include "core/model/wording.h"
#include "core/table/detail/text.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "core/table/sheet_output.h"
#include "core/table/translation.h"

#include <QIODevice>
#include <QStringConverter>

namespace pricelot {
namespace {

using namespace detail;

/// In every encoding that is read but UTF-16, delimiters, quotes and line ends are single ASCII bytes.
class CsvEditor {
public:
    CsvEditor(std::string_view text, char delimiter) : text_(text), delimiter_(delimiter) {}

    /// `cells` may go beyond the row's last.
    void edit(std::size_t line, const std::map<std::size_t, std::string>& cells) {
        while (line_ < line && at_ < text_.size()) {
            copy(1);
        }
        for (std::size_t column = 0; column <= cells.rbegin()->first; ++column) {
            if (column > 0 && at_ < text_.size() && text_[at_] == delimiter_) {
                copy(1);
            } else if (column > 0) {
                out_ += delimiter_;
            }
            const std::size_t length = cellLength();
            const auto change = cells.find(column);
            const std::size_t start = out_.size();
            copy(length);
            if (change != cells.end()) {
                out_.replace(start, length, written(change->second, length > 0 && out_[start] == '"'));
            }
        }
    }

    std::string finish() && { return std::move(out_.append(text_.substr(at_))); }

private:
    void copy(std::size_t count) {
        for (; count > 0; --count) {
            const char each = text_[at_++];
            out_ += each;
            line_ += static_cast<std::size_t>(each == '\n' || (each == '\r' && text_.substr(at_, 1) != "\n"));
        }
    }

    [[nodiscard]] std::size_t cellLength() const {
        std::size_t end = at_;
        if (const std::size_t first = text_.find_first_not_of(' ', at_); first < text_.size() && text_[first] == '"') {
            end = text_.find('"', first + 1);
            while (end < text_.size() - 1 && text_[end + 1] == '"') {
                end = text_.find('"', end + 2);
            }
        }
        return std::min(text_.find_first_of(std::string{delimiter_, '\n', '\r'}, end), text_.size()) - at_;
    }

    [[nodiscard]] std::string written(const std::string& text, bool wasQuoted) const {
        QByteArray cell = QByteArray::fromStdString(needsApostrophe(text) ? '\'' + text : text);
        if (wasQuoted || text.find_first_of(std::string{delimiter_, '"', '\n', '\r'}) != std::string::npos) {
            cell = '"' + cell.replace('"', "\"\"") + '"';
        }
        return cell.toStdString();
    }

    std::string_view text_;
    char delimiter_;
    std::string out_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
};

struct WholeTable {
    WholeTable(const QByteArray& bytes, const FileOptions& options, const HeaderTest& isKnownHeader) {
        const std::unique_ptr<QIODevice> file = openBytes(bytes);
        TableReader table(*file, options, isKnownHeader);
        rows = table.topRows();
        headerLine = rows.back().line;
        width = table.header().size();
        for (std::vector<Row> batch; !(batch = table.nextRows()).empty();) {
            std::ranges::move(batch, std::back_inserter(rows));
        }
        form = table.form();
    }

    std::vector<Row> rows;
    std::size_t headerLine = 0;
    std::size_t width = 0;
    FileForm form;
};

/// A sign such as the euro's, in a legacy code page, can only be taken from the cell that it stood in.
std::string inOwnBytes(const std::string& text, std::string_view old, const QByteArray& file, bool isUtf8) {
    if (isUtf8 || std::ranges::none_of(text, [](char each) { return (each & 0x80) != 0; })) {
        return text;
    }
    QByteArray narrow = QString::fromStdString(text).replace(u'€', QChar(0x80)).toLatin1();
    if (!file.contains(QString::fromUtf8(old).replace(u'€', QChar(0x80)).toLatin1()) || narrow.contains('?')) {
        narrow = QByteArray::fromStdString(text).removeIf([](char each) { return (each & 0x80) != 0; }).trimmed();
    }
    return narrow.toStdString();
}

QByteArray editedCsv(const QByteArray& bytes, const WholeTable& table, const TableEdits& edits) {
    const std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    const bool isWide = encoding && encoding != QStringConverter::Utf8;
    const QByteArray text = isWide ? QString(QStringDecoder(*encoding)(bytes)).toUtf8() : bytes;
    const qsizetype mark = text.startsWith("\xEF\xBB\xBF") ? 3 : 0;
    CsvEditor editor({text.data() + mark, static_cast<std::size_t>(text.size() - mark)}, table.form.delimiter);
    for (const Row& row : table.rows) {
        if (auto changes = edits.cells.find(row.line); changes != edits.cells.end() && !changes->second.empty()) {
            std::map<std::size_t, std::string> cells = changes->second;
            for (auto& [column, cell] : cells) {
                cell = inOwnBytes(cell, row.cells[column], bytes, isWide || table.form.isUtf8);
            }
            editor.edit(row.line, cells);
        }
    }
    const QByteArray edited = text.left(mark) + QByteArray::fromStdString(std::move(editor).finish());
    return isWide ? QByteArray(QStringEncoder(*encoding, QStringConverter::Flag::WriteBom)(QString::fromUtf8(edited)))
                  : edited;
}

void requireOnlyEdits(const WholeTable& before, const WholeTable& after, const TableEdits& edits) {
    for (std::size_t i = 0; i < before.rows.size(); ++i) {
        Record kept = i < after.rows.size() ? after.rows[i].cells : Record();
        if (const auto changes = edits.cells.find(before.rows[i].line); changes != edits.cells.end()) {
            for (const auto& [column, text] : changes->second) {
                kept.set(column, before.rows[i].cells[column]);
            }
        }
        if (!(kept == before.rows[i].cells)) {
            throw SheetError(
                say("line %1 cannot be changed safely, because of its quotes; save the file again from a spreadsheet",
                    before.rows[i].line));
        }
    }
}

} // namespace

void writeEdited(const QByteArray& bytes, const FileOptions& options, const HeaderTest& isKnownHeader,
                 const TableEdits& edits, DecimalMark mark, const QString& path) {
    WholeTable table(bytes, options, isKnownHeader);
    TableEdits all = edits;
    for (std::size_t i = 0; i < edits.newHeaders.size(); ++i) {
        all.cells[table.headerLine][table.width + i] = edits.newHeaders[i];
    }
    // Every row gets the new columns, so that none looks cut short.
    for (const Row& row : table.rows) {
        if (row.line > table.headerLine && !edits.newHeaders.empty()) {
            all.cells[row.line].try_emplace(table.width + edits.newHeaders.size() - 1);
        }
    }
    if (!table.form.isWorkbook && !namesWorkbook(path)) {
        const QByteArray edited = editedCsv(bytes, table, all);
        requireOnlyEdits(table, WholeTable(edited, options, isKnownHeader), all);
        writeFile(path, {edited.data(), static_cast<std::size_t>(edited.size())});
        return;
    }
    SheetOutput output(path, {});
    RowWriter rows = output.writer();
    for (Row& row : table.rows) {
        for (const auto& [column, text] : all.cells[row.line]) {
            row.cells.set(column, text);
        }
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            rows.carried(row.cells[i], mark);
        }
        rows.endRow();
    }
    output.write(rows.take());
    output.commit();
}

std::string withNumber(std::string_view cell, double value, DecimalMark mark) {
    const char point = mark == DecimalMark::Point ? '.' : ',';
    std::string number = numberText(roundToDigits(value, 12), mark);
    const std::size_t first = cell.find_first_of("0123456789");
    if (first == std::string_view::npos) {
        return number;
    }
    std::size_t end = std::min(cell.find_first_not_of("0123456789.,'", first), cell.size());
    end = cell.substr(0, end).find_last_of("0123456789") + 1;
    if (const std::size_t old = cell.substr(first, end - first).find(point);
        old != std::string_view::npos && number.find('e') == std::string::npos) {
        number += number.find(point) == std::string::npos ? std::string(1, point) : "";
        number.resize(std::max(number.size(), number.find(point) + end - first - old), '0');
    }
    // What is left must not be taken for a part of the number.
    const std::string_view after = cell.substr(end);
    const bool isWhole = !std::ranges::any_of(after.substr(0, 2), isDigit) &&
                         cell.substr(0, first).find_first_of("-.,") == std::string_view::npos;
    return isWhole ? std::string(cell.substr(0, first)).append(number).append(after) : number;
}

} // namespace pricelot
