#include "core/table/sheet_error.h"
#include "core/table/sheet_output.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/support/workbooks.h"

#include <QTemporaryDir>
#include <QtEndian>

namespace pricelot::test {
namespace {

constexpr const char* teaSheet = "item,alpha,beta,K,p,h\nTea,120,1,200,40,1.125\n";

QByteArray xlsxOf(const QByteArray& rows, const QByteArrayList& formats = {}, const QByteArray& texts = {}) {
    return zipped(xlsxParts({{"Tab", rows}}, formats, texts));
}

QByteArray odsOf(const QByteArray& rows) { return zipped(odsParts({{"Tab", rows}})); }

std::string refusalOfBook(const QByteArray& file, const FileOptions& options = {}) {
    return refusalOf([&] { linesOf(file, options); });
}

/// Changes the unpacked size that the archive's list of contents gives for a part.
QByteArray claiming(QByteArray archive, const QByteArray& part, quint32 size) {
    constexpr qsizetype sizeBeforeName = 22;
    qToLittleEndian(size, archive.data() + archive.lastIndexOf(part) - sizeBeforeName);
    return archive;
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    void aWorkbookGivesTheItemsOfItsCsv() {
        for (const QByteArray& file : {xlsxOf(xlsxRows(teaSheet)), odsOf(odsRows(teaSheet))}) {
            QCOMPARE(readSheet(file).entries.at(0).item, (Item{120, 1, 0, 1, 200, 40, 1.125}));
        }
    }

    void aFormatSaysWhatANumberMeans_data() {
        QTest::addColumn<QString>("value");
        QTest::addColumn<QString>("text");
        const auto add = [](const char* format, const char* value, const char* text) {
            QTest::newRow(format) << value << text;
        };
        add("0000", "17", "0017");
        add(R"(00\-000)", "123456", "123-456");
        add(R"("SKU"000)", "7", "SKU007");
        add("0%", "7.0000000000000007E-2", "7%");
        add("#,##0.00;[Red]-#,##0.00", "4.9949999999999997", "4.995");
        add("[$€-407] 0.00", "2.5", "2.5");
        add(R"(0 "days")", "7", "7 days");
        add("dd/mm/yyyy", "45657", "2024-12-31");
        add("[$-409]m/d/yy h:mm AM/PM", "45657.75", "2024-12-31 18:00:00");
        add("[h]:mm", "1.5", "36 hours");
        add("General", "4006381333931", "4006381333931");
    }
    void aFormatSaysWhatANumberMeans() {
        QFETCH(const QString, value);
        QTEST(linesOf(xlsxOf("<row><c s='1'><v>" + value.toUtf8() + "</v></c></row>", {QTest::currentDataTag()})).at(0),
              "text");
    }

    void everyKindOfXlsxCell() {
        const QByteArray file =
            xlsxOf("<row><c t='s'><v>0</v></c><c r='C1'><f>1+1</f><v>2</v></c><c t='b'><v>1</v></c>"
                   "<c t='e'><v>#N/A</v></c><c t='str'><f>\"\"</f><v/></c><c><f>A9</f><v/></c></row>",
                   {}, "<si><r><t>'=a_x000D_</t></r><r><t>b</t></r><rPh><t>no</t></rPh></si>");
        QCOMPARE(linesOf(file).at(0), "'=a\rb||2|TRUE|#N/A||=A9");
    }

    void everyKindOfOdsCell() {
        const QByteArray file = odsOf(
            "<table-row><table-cell value-type='float' value='17'><p>0017</p></table-cell>"
            "<table-cell number-columns-repeated='2' value-type='percentage' value='0.255'><p>26 %</p></table-cell>"
            "<covered-table-cell/><table-cell value-type='date' "
            "date-value='2024-12-31T00:00:00'><p>31.12.</p></table-cell>"
            "<table-cell value-type='float' value='0'><p>#DIV/0!</p></table-cell>"
            "<table-cell><annotation><p>no</p></annotation><p>a<s c='2'/><span>b</span></p><p>c</p></table-cell>"
            "<table-cell number-columns-repeated='16000'/></table-row>"
            "<table-row number-rows-repeated='1048000'><table-cell number-columns-repeated='16384'/></table-row>");
        QCOMPARE(linesOf(file), QStringList{"0017|25.5%|25.5%||2024-12-31|#DIV/0!|a  b\nc"});
    }

    void numbersHeldAsTextDoNotChangeTrueOnes() {
        const QByteArray rows = xlsxRows("alpha,beta,K,p,h,w\n120,1,200,TEXT,1.125").replace("TEXT", "1.040,50");
        QCOMPARE(readSheet(xlsxOf(rows)).entries.at(0).item, (Item{120, 1, 0, 1, 200, 1040.5, 1.125}));
    }

    void aRaggedRowIsNotDamaged() {
        const Sheet sheet =
            readSheet(xlsxOf(xlsxRows("item,alpha,beta,K,p,h,w\na,120,1,200,40,1\nb,120,1,200,40,1,2,,see me")));
        QCOMPARE(sheet.entries.at(0).advice.solution.status, Status::Optimal);
        QCOMPARE(sheet.entries.at(1).advice.solution.status, Status::Optimal);
        QCOMPARE(sheet.layout.text(sheet.entries[1].cells, {}), "see me");
    }

    void theFirstVisibleTabWithATableIsRead() {
        const auto tabsIn = [](auto rowsOf) {
            const auto item = [&](const char* name) { return rowsOf(QByteArray(teaSheet).replace("Tea", name)); };
            return QList<TabXml>{{"Cover", rowsOf("Name,Price list\nMade by,us")},
                                 {"Empty", ""},
                                 {"Old", item("old"), true},
                                 {"North", item("north")},
                                 {"South", item("south")}};
        };
        for (const QByteArray& file : {zipped(xlsxParts(tabsIn(xlsxRows))), zipped(odsParts(tabsIn(odsRows)))}) {
            QCOMPARE(readSheet(file).name(0), "north");
            CHECK_CONTAINS(readSheet(file).notices, "the tab \"North\" was read; --sheet");
            QCOMPARE(readSheet(file, {.file = {.tab = "south"}}).name(0), "south");
            QCOMPARE(readSheet(file, {.file = {.tab = "Old"}}).name(0), "old");
            CHECK_CONTAINS(refusalOfBook(file, {.tab = "East"}), "no tab \"East\"; the workbook has \"Cover\"");
        }
    }

    void whatCannotBeReadIsNamed() {
        const QByteArray whole = xlsxOf(xlsxRows(teaSheet));
        CHECK_CONTAINS(refusalOfBook(whole.left(whole.size() / 2)), "damaged");
        CHECK_CONTAINS(refusalOfBook(xlsxOf("<row><c>")), "damaged");
        CHECK_CONTAINS(refusalOfBook(xlsxOf("<row><c t='s'><v>3</v></c></row>")), "text that is not there");
        CHECK_CONTAINS(refusalOfBook("\xD0\xCF\x11\xE0 and so on"), "(.xls)");
        CHECK_CONTAINS(refusalOfBook(zipped({{"photo.jpg", "x"}})), "zip archive");
        CHECK_CONTAINS(
            refusalOfBook(zipped({{"content.xml", "x"}, {"META-INF/manifest.xml", "<m><encryption-data/></m>"}})),
            "password");
        CHECK_CONTAINS(refusalOfBook(zipped({{"content.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"}})), "damaged");
    }

    void limitsHoldBeforeAnythingIsUnpacked() {
        const QByteArray whole = xlsxOf(xlsxRows(teaSheet));
        CHECK_CONTAINS(refusalOfBook(claiming(whole, "xl/tabs/0.xml", 3'000'000'000)), "2 GB");
        CHECK_CONTAINS(refusalOfBook(claiming(whole, "xl/texts.xml", 600'000'000)), "500 MB");
        CHECK_CONTAINS(refusalOfBook(claiming(whole, "xl/tabs/0.xml", 10)), "damaged");
        CHECK_CONTAINS(refusalOfBook(xlsxOf("<row><c r='XFD1'><v>1</v></c></row>")), "1,000 columns");
        CHECK_CONTAINS(
            refusalOfBook(odsOf("<table-row><table-cell><p><s c='4000000000'/></p></table-cell></table-row>")), "1 MB");
        CHECK_CONTAINS(
            refusalOfBook(
                odsOf("<table-row number-rows-repeated='999999999'><table-cell><p>a</p></table-cell></table-row>")),
            "rows");
    }

    /// The expected cells are those that openpyxl gives, or that the files' XML holds where it fails.
    void publicFiles_data() {
        QTest::addColumn<QString>("line");
        const auto add = [](const char* file, const char* line) { QTest::newRow(file) << line; };
        add("any_sheets.xlsx", "5|6");
        add("dates-leap-year-1900-xlsx.xlsx", "1900-01-02 08:00:00|1900-01-02 08:00:00|TRUE");
        add("deaths.xlsx", "David Bowie|musician|69|TRUE|1947-01-08|2016-01-10");
        add("errors.xlsx", "#N/A");
        add("inlineStr.xlsx", "|RQ11610|requirement|Textual Requirement");
        add("new_line_errors.xlsx", "Will show \"_x000D_\" in every new line in cell above");
        add("richtext-coloured.xlsx", "tvalrval1rval2|rval1rval2|rval1rval2|rval1rval2");
        add("richtext-namespaced.xlsx", "inline string\nLine 2\nLine 3");
        add("type-me.xlsx", "2016-01-01|datetime");
        add("number_rows_repeated.ods", "A|B/C|D/C|D/C|D/C|D");
        add("special_cells.ods", "Split\nLine/Value  With spaces/Value   With 3 spaces");
    }
    void publicFiles() {
        SKIP_WITHOUT(sharedPath("workbooks"));
        QFETCH(const QString, line);
        CHECK_CONTAINS(linesOf(contentsOf(sharedPath("workbooks/") + QTest::currentDataTag())).join('/').remove('\r'),
                       line);
    }

    void aPublicFileWithAPassword() {
        SKIP_WITHOUT(sharedPath("workbooks"));
        CHECK_CONTAINS(refusalOfBook(contentsOf(sharedPath("workbooks/pass_protected.xlsx"))),
                       "protected by a password");
    }

    void whatIsWrittenKeepsItsType() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan.xlsx");
        const QStringList texts{"=1+1", "0017", "_x0041_", " a\r\nb\x01 ", "<r>&</r>", "😊"};
        SheetOutput output(path, CsvStyle::with(DecimalMark::Comma));
        RowWriter cells = output.writer();
        for (const QString& text : texts) {
            cells.text(text.toStdString());
        }
        cells.endRow();
        cells.number(0.25);
        cells.number(infinity);
        for (const char* cell : {"4.50", "007", "2024-12-31", "12.5%"}) {
            cells.carried(cell, DecimalMark::Point);
        }
        cells.endRow();
        output.write(cells.take());
        output.commit();
        QCOMPARE(linesOf(contentsOf(path)), (QStringList{texts.join('|'), "0.25|inf|4.5|007|2024-12-31|12.5%"}));
        const QString xml = unzipped(contentsOf(path)).value("xl/worksheets/sheet1.xml");
        for (const char* part : {R"(<c r="A2"><v>0.25</v>)", "<v>4.5</v>", "<v>45657</v>", "<v>0.125</v>",
                                 "<t>=1+1</t>", "state=\"frozen\"", "<autoFilter ref=\"A1:F2\"", "customWidth"}) {
            CHECK_CONTAINS(xml, part);
        }
    }

    void whatAWorkbookCannotHoldIsRefused() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan.xlsx");
        QVERIFY_THROWS_EXCEPTION(WriteError, writeTable(path, {{std::string(40'000, 'x')}}, {}));
        QVERIFY_THROWS_EXCEPTION(WriteError,
                                 writeTable(path, {{"a"}, std::vector<std::vector<Table::Cell>>(1'048'576)}, {}));
        QVERIFY(!QFileInfo::exists(path));
    }

    void ourWorkbookIsOursUntilAnotherProgramSavesIt() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan.xlsx");
        writeTable(path, {{"old"}}, {});
        writeTable(path, {{"new"}}, {});
        QCOMPARE(linesOf(contentsOf(path)), QStringList{"new"});
        save(path, zipped(unzipped(contentsOf(path))));
        QVERIFY_THROWS_EXCEPTION(WriteError, writeTable(path, {{"newer"}}, {}));
        QCOMPARE(linesOf(contentsOf(path)), QStringList{"new"});
    }
};

const bool workbookTestIsRegistered = registerSuite<WorkbookTest>();

} // namespace pricelot::test

#include "workbook_test.moc"
