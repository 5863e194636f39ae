#include "core/table/detail/workbook/xlsx_writer.h"

#include "core/platform/platform.h"
#include "core/table/detail/workbook/xml_reader.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QRegularExpression>
#include <xlsxwriter.h>

#include <cmath>
#include <utility>

namespace pricelot::detail {
namespace {

constexpr double numberWidth = 11;
constexpr double widestColumn = 60;

void requireSuccess(lxw_error error) {
    if (error != LXW_NO_ERROR) {
        throw WriteError(lxw_strerror(error));
    }
}

/// It goes in the archive's comment, which any program that saves the workbook again drops or outdates.
std::string signatureOf(const Archive& archive) { return "Pricelot " + std::to_string(archive.fingerprint()); }

/// The library escapes control characters, but not text that looks like such an escape, nor all that XML would change.
QByteArray escapedForExcel(QString text) {
    static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4})");
    if (text.contains("_x")) {
        text.replace(escape, "_x005F_");
    }
    text.replace(u'\r', "_x000D_").replace(u'\uFFFE', "_xFFFE_").replace(u'\uFFFF', "_xFFFF_");
    // It takes text between these tags for rich text, and writes it as XML.
    if (text.startsWith("<r>")) {
        text.replace(0, 1, "_x003C_");
    }
    return text.toUtf8();
}

} // namespace

XlsxWriter::XlsxWriter() {
    if (!folder_.isValid()) {
        throw WriteError(say("a workbook needs a temporary folder: %1", folder_.errorString().toStdString()));
    }
    QByteArray folder = platform::pathForLibrary(folder_.path());
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    options.tmpdir = folder.data();
    workbook_ = workbook_new_opt(platform::pathForLibrary(folder_.filePath("book")).constData(), &options);
    if (workbook_ == nullptr) {
        throw WriteError(say("a workbook needs a temporary file, and none can be made"));
    }
    headerFormat_ = workbook_add_format(workbook_);
    format_set_bold(headerFormat_);
    dateFormat_ = workbook_add_format(workbook_);
    format_set_num_format(dateFormat_, "yyyy-mm-dd");
    percentFormat_ = workbook_add_format(workbook_);
    format_set_num_format(percentFormat_, "0.0#%");
}

XlsxWriter::~XlsxWriter() {
    if (workbook_ != nullptr) {
        // The library closes its file of rows only when it assembles the workbook.
        for (const lxw_worksheet* sheet : sheets_) {
            (void)std::fclose(sheet->optimize_tmpfile);
        }
        lxw_workbook_free(workbook_);
    }
}

void XlsxWriter::startTab(const std::string& name) {
    if (!sheets_.empty()) {
        finishTab();
    }
    lxw_worksheet* sheet = workbook_add_worksheet(workbook_, name.c_str());
    if (sheet == nullptr) {
        throw WriteError(say("a workbook needs a temporary file, and none can be made"));
    }
    sheets_.push_back(sheet);
    row_ = 0;
    widths_.clear();
}

void XlsxWriter::write(std::string_view typedCells) {
    if (sheets_.empty()) {
        startTab("Pricelot");
    }
    const platform::PointLocale locale; // The library prints numbers with the thread's decimal mark.
    while (!typedCells.empty()) {
        const TypedCell cell = TypedCell::takeFrom(typedCells);
        if (row_ == LXW_ROW_MAX) {
            throw WriteError(say("a workbook holds at most 1,048,576 rows; write a CSV file"));
        }
        if (cell.kind == TypedCell::Kind::RowEnd) {
            ++row_;
            column_ = 0;
        } else {
            widths_.resize(std::max<std::size_t>(widths_.size(), column_ + 1U));
            writeCell(cell);
            ++column_;
        }
    }
}

void XlsxWriter::writeCell(const TypedCell& cell) {
    if (cell.kind == TypedCell::Kind::Text) {
        writeText(cell.text);
        return;
    }
    lxw_format* format = nullptr;
    if (cell.kind == TypedCell::Kind::Date) {
        format = dateFormat_;
    } else if (cell.kind == TypedCell::Kind::Percentage) {
        format = percentFormat_;
    }
    requireSuccess(worksheet_write_number(sheets_.back(), row_, column_, cell.number, format));
    widths_[column_] = std::max(widths_[column_], numberWidth);
    ++cellCount_;
}

void XlsxWriter::writeText(std::string_view text) {
    if (text.empty()) {
        return;
    }
    constexpr double filterButton = 3;
    const QString characters = QString::fromUtf8(text);
    const lxw_error error = worksheet_write_string(
        sheets_.back(), row_, column_, escapedForExcel(characters).constData(), row_ == 0 ? headerFormat_ : nullptr);
    if (error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED) {
        throw WriteError(say(
            "row %1 has a cell of over 32,767 characters, which a workbook cannot hold; write a CSV file", row_ + 1));
    }
    requireSuccess(error);
    // The characters of East Asia, of three bytes, are twice as wide.
    const double width = static_cast<double>(characters.size() + std::ssize(text)) / 2 + 1;
    widths_[column_] = std::max(widths_[column_], width + (row_ == 0 ? filterButton : 0));
    ++cellCount_;
}

void XlsxWriter::finishTab() {
    for (lxw_col_t column = 0; const double needed : widths_) {
        const double width = std::clamp(std::ceil(needed), numberWidth / 2, widestColumn);
        requireSuccess(worksheet_set_column(sheets_.back(), column, column, width, nullptr));
        ++column;
    }
    worksheet_freeze_panes(sheets_.back(), 1, 1);
    if (row_ > 0 && !widths_.empty()) {
        requireSuccess(
            worksheet_autofilter(sheets_.back(), 0, 0, row_ - 1, static_cast<lxw_col_t>(widths_.size() - 1)));
    }
}

void XlsxWriter::finish() {
    const platform::PointLocale locale;
    write({});
    finishTab();
    requireSuccess(workbook_close(std::exchange(workbook_, nullptr)));

    QFile file(folder_.filePath("book"));
    file.open(QIODevice::ReadOnly);
    checkIsWhole(file);
}

void XlsxWriter::copyTo(const std::function<void(std::string_view)>& write) const {
    QFile file(folder_.filePath("book"));
    file.open(QIODevice::ReadOnly);
    const std::string signature = signatureOf(Archive(file));
    // An archive ends with the length of its comment, in two bytes, and then the comment.
    file.seek(0);
    for (qint64 left = file.size() - 2; left > 0;) {
        const QByteArray bytes = file.read(std::min<qint64>(left, 1 << 20));
        if (bytes.isEmpty()) {
            throw WriteError(say("cannot read the temporary workbook: %1", file.errorString().toStdString()));
        }
        write({bytes.constData(), static_cast<std::size_t>(bytes.size())});
        left -= bytes.size();
    }
    write(std::string{static_cast<char>(signature.size()), '\0'} + signature);
}

/// The library reports success even when the disk was full.
void XlsxWriter::checkIsWhole(QIODevice& file) const {
    std::size_t cells = 0;
    try {
        const Archive archive(file);
        std::vector<std::string> parts{"[Content_Types].xml", "xl/workbook.xml", "xl/styles.xml",
                                       "xl/theme/theme1.xml"};
        for (std::size_t tab = 1; tab <= sheets_.size(); ++tab) {
            parts.push_back("xl/worksheets/sheet" + std::to_string(tab) + ".xml");
        }
        for (const std::string& part : parts) {
            for (XmlReader xml(archive.open(part)); xml.nextInside(0);) {
                cells += static_cast<std::size_t>(xml.is("c"));
            }
        }
    } catch (const SheetError&) {
        cells = 0;
    }
    if (cells != cellCount_) {
        throw WriteError(say("the workbook does not read back whole: the temporary folder is full, or it passes 2 GB"));
    }
}

bool isOurWorkbook(QIODevice& file) {
    const Archive archive(file);
    return archive.comment() == signatureOf(archive);
}

} // namespace pricelot::detail
