#include "tests/support/workbooks.h"

#include "tests/support/suite.h"

#include <QBuffer>
#include <QTemporaryDir>
#include <zip.h>

namespace pricelot::test {
namespace {

QByteArray relationship(const QByteArray& id, const QByteArray& type, const QByteArray& target) {
    return "<Relationship Id='" + id + "' Target='" + target +
           "' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/" + type + "'/>";
}

struct RowMarkup {
    QString row;
    QString number;
    QString text;
};

QByteArray markedUp(const QByteArray& csv, const RowMarkup& markup) {
    QString rows;
    for (const QString& line : QString::fromUtf8(csv).split('\n', Qt::SkipEmptyParts)) {
        QString cells;
        for (const QString& cell : line.split(',')) {
            bool isNumber = false;
            cell.toDouble(&isNumber);
            cells += (isNumber && !cell.startsWith("00") ? markup.number : markup.text).arg(cell.toHtmlEscaped());
        }
        rows += markup.row.arg(cells);
    }
    return rows.toUtf8();
}

} // namespace

QByteArray zipped(const Parts& parts) {
    const QTemporaryDir folder;
    zip_t* archive = zip_open(qPrintable(folder.filePath("book")), ZIP_CREATE, nullptr);
    for (const auto& [name, bytes] : parts.asKeyValueRange()) {
        zip_source_t* source =
            zip_source_buffer(archive, bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0);
        zip_file_add(archive, qPrintable(name), source, 0);
    }
    zip_close(archive);
    return contentsOf(folder.filePath("book"));
}

Parts unzipped(const QByteArray& archive) {
    zip_t* opened = zip_open_from_source(
        zip_source_buffer_create(archive.constData(), static_cast<zip_uint64_t>(archive.size()), 0, nullptr),
        ZIP_CHECKCONS, nullptr);
    Parts parts;
    zip_stat_t entry;
    for (zip_uint64_t i = 0; opened != nullptr && zip_stat_index(opened, i, 0, &entry) == 0; ++i) {
        QByteArray& bytes = parts[entry.name] = QByteArray(static_cast<qsizetype>(entry.size), '\0');
        zip_file_t* file = zip_fopen_index(opened, i, 0);
        zip_fread(file, bytes.data(), entry.size);
        zip_fclose(file);
    }
    zip_discard(opened);
    return parts;
}

Parts xlsxParts(const QList<TabXml>& tabs, const QByteArrayList& formats, const QByteArray& sharedTexts) {
    Parts parts;
    QByteArray sheets;
    QByteArray links = relationship("a", "styles", "styles.xml") + relationship("b", "sharedStrings", "/xl/texts.xml");
    for (const TabXml& tab : tabs) {
        const QByteArray id = QByteArray::number(parts.size());
        sheets += "<sheet name='" + tab.name + "' r:id='" + id + (tab.isHidden ? "' state='hidden'/>" : "'/>");
        links += relationship(id, "worksheet", "tabs/" + id + ".xml");
        parts["xl/tabs/" + id + ".xml"] = "<worksheet><sheetData>" + tab.rows + "</sheetData></worksheet>";
    }
    QByteArray codes;
    QByteArray styles = "<xf numFmtId='0'/>";
    for (qsizetype i = 0; i < formats.size(); ++i) {
        codes += "<numFmt numFmtId='" + QByteArray::number(164 + i) + "' formatCode='" + formats[i] + "'/>";
        styles += "<xf numFmtId='" + QByteArray::number(164 + i) + "'/>";
    }
    parts["_rels/.rels"] = "<Relationships>" + relationship("a", "officeDocument", "xl/book.xml") + "</Relationships>";
    parts["xl/_rels/book.xml.rels"] = "<Relationships>" + links + "</Relationships>";
    parts["xl/book.xml"] = "<workbook><sheets>" + sheets + "</sheets></workbook>";
    parts["xl/styles.xml"] =
        "<styleSheet><numFmts>" + codes + "</numFmts><cellXfs>" + styles + "</cellXfs></styleSheet>";
    parts["xl/texts.xml"] = "<sst>" + sharedTexts + "</sst>";
    return parts;
}

Parts odsParts(const QList<TabXml>& tabs) {
    QByteArray tables;
    for (const TabXml& tab : tabs) {
        tables += "<table:table table:name='" + tab.name + (tab.isHidden ? "' table:style-name='off'>" : "'>") +
                  tab.rows + "</table:table>";
    }
    return {{"content.xml", "<office:document-content><office:automatic-styles><style:style style:name='off'>"
                            "<style:table-properties table:display='false'/></style:style></office:automatic-styles>"
                            "<office:body><office:spreadsheet>" +
                                tables + "</office:spreadsheet></office:body></office:document-content>"}};
}

QByteArray xlsxRows(const QByteArray& csv) {
    return markedUp(csv, {"<row>%1</row>", "<c><v>%1</v></c>", "<c t='inlineStr'><is><t>%1</t></is></c>"});
}

QByteArray odsRows(const QByteArray& csv) {
    return markedUp(csv, {"<table:table-row>%1</table:table-row>",
                          "<table:table-cell office:value-type='float' office:value='%1'/>",
                          "<table:table-cell office:value-type='string'><text:p>%1</text:p></table:table-cell>"});
}

QStringList linesOf(const QByteArray& file, const FileOptions& options) {
    QBuffer buffer;
    buffer.setData(file);
    buffer.open(QIODevice::ReadOnly);
    TableReader table(buffer, options, [](std::string_view) { return false; });
    std::vector<Record> records = table.peek(100'000);
    records.insert(records.begin(), table.header());
    QStringList lines;
    for (const Record& record : records) {
        QStringList cells;
        for (std::size_t i = 0; i < record.size(); ++i) {
            cells << QString::fromUtf8(record[i]);
        }
        lines << cells.join('|');
    }
    return lines;
}

} // namespace pricelot::test
