#include "core/table/detail/csv/csv_parser.h"
#include "tests/support/items.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringEncoder>

namespace pricelot::test {
namespace {

QByteArray sheetOf(const QByteArray& rows, char delimiter = ',') {
    return QByteArray("item,alpha,beta,K,p,h\n").replace(',', delimiter) + rows;
}

std::string refusalOfSheet(const QByteArray& bytes, const ImportOptions& options = {}) {
    return refusalOf([&] { readSheet(bytes, options); });
}

} // namespace

class ReadingTest : public QObject {
    Q_OBJECT

private slots:
    void everyWayOfSavingGivesTheSameItems() {
        const Sheet clean = readSheet(contentsOf(dataPath("sheets/clean.csv")));
        QCOMPARE(clean.entries.at(0).item, example(1));
        const QFileInfoList files = QDir(dataPath("sheets/same")).entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 13);
        for (const QFileInfo& file : files) {
            const Sheet sheet = readSheet(contentsOf(file.filePath()));
            QCOMPARE(sheet.entries.size(), 3U);
            QCOMPARE(sheet.name(0) + sheet.name(1) + sheet.name(2), "0017Crème brûléePipe 3/4\", brass");
            for (std::size_t i = 0; i < 3; ++i) {
                QVERIFY2(sheet.entries[i].item == clean.entries[i].item, qPrintable(file.fileName()));
            }
        }
    }

    void csvSpectrum() {
        SKIP_WITHOUT(sharedPath("csv-spectrum"));
        const QFileInfoList files = QDir(sharedPath("csv-spectrum/csvs")).entryInfoList({"*.csv"});
        QVERIFY(files.size() >= 11);
        for (const QFileInfo& file : files) {
            std::deque<Row> rows;
            detail::CsvParser parser(',');
            parser.feed(contentsOf(file.filePath()).toStdString(), rows);
            parser.finish(rows);
            QJsonArray found;
            for (std::size_t row = 1; row < rows.size(); ++row) {
                QJsonObject object;
                for (std::size_t i = 0; i < rows[row].cells.size(); ++i) {
                    object[QString::fromUtf8(rows[0].cells[i])] = QString::fromUtf8(rows[row].cells[i]);
                }
                found << object;
            }
            QCOMPARE(found,
                     QJsonDocument::fromJson(contentsOf(sharedPath("csv-spectrum/json/" + file.baseName() + ".json")))
                         .array());
        }
    }

    void anyLineEndKeepsTheLineNumbers() {
        for (const char* end : {"\n", "\r\n", "\r"}) {
            const Sheet sheet =
                readSheet(sheetOf("\"two\nlines\",120,1,200,40,1\n\nb,120,1,200,40,1,5\n").replace("\n", end));
            QCOMPARE(sheet.entries.at(0).advice.solution.status, Status::Optimal);
            CHECK_CONTAINS(sheet.entries.at(1).advice.message, "line 5 has 7 cells under 6 headers");
        }
    }

    void theNumberStyleIsDecidedForTheFile() {
        const Sheet mixed = readSheet(sheetOf("a;1.200;1;200;4,20;0,5\nb;120;1;200;19.99;1,5\n", ';'));
        QCOMPARE(mixed.entries.at(0).item.baseDemand, 1200.0);
        QCOMPARE(mixed.entries.at(0).item.unitCost, 4.2);
        CHECK_CONTAINS(mixed.entries.at(1).advice.message,
                       "unit_cost is \"19.99\", but this sheet's numbers have a decimal comma");
    }

    void evidenceFarDownTheFileSettlesTheStyle() {
        const Sheet sheet = readSheet(sheetOf(
            "a;120;1;1,250;40;1\n" + QByteArray("b;120;1;200;40;1\n").repeated(5000) + "c;120;1;200;40;0,5\n", ';'));
        QCOMPARE(sheet.entries.front().item.orderCost, 1.25);
        QCOMPARE(sheet.entries.back().item.holdingCost, 0.5);
    }

    void aTrulyAmbiguousNumberIsAskedAbout() {
        const QByteArray bytes = sheetOf("a;120;1;1,250;40;1\n", ';');
        CHECK_CONTAINS(refusalOfSheet(bytes), "\"1,250\" on line 2 is ambiguous");
        CHECK_CONTAINS(refusalOfSheet(bytes), "--input-decimal");
        QCOMPARE(readSheet(bytes, {.file = {.decimalMark = DecimalMark::Point}}).entries.at(0).item.orderCost, 1250.0);
        QCOMPARE(readSheet(sheetOf("a,120,1,200,40,1.125\n")).entries.at(0).item.holdingCost, 1.125);
    }

    void codePagesAreNamedAndCanBeOverridden() {
        const QByteArray polish = sheetOf("\xA3\xF3\x64\x9F,120,1,200,40,1\n");
        QCOMPARE(readSheet(polish, {.file = {.encoding = "windows-1250"}}).name(0), "Łódź");
        CHECK_CONTAINS(readSheet(polish).notices, "read as windows-1252");
        CHECK_CONTAINS(refusalOfSheet(polish, {.file = {.encoding = "klingon"}}), "\"klingon\" is unknown");
        const QString russian = "Молоко пастеризованное отборное в стеклянной бутылке";
        QByteArray cyrillic; // In windows-1251 the alphabet starts at 0xC0.
        for (const QChar letter : russian) {
            cyrillic += static_cast<char>(letter == u' ' ? ' ' : letter.unicode() - u'А' + 0xC0);
        }
        QCOMPARE(readSheet(sheetOf(cyrillic + ",120,1,200,40,1\n")).name(0), russian.toStdString());
        const QByteArray unmarked = QStringEncoder(QStringEncoder::Utf16BE)(QString(sheetOf("é,120,1,200,40,1\n")));
        QCOMPARE(readSheet(unmarked).name(0), "é");
    }

    void aLateLegacyByteDoesNotSpoilTheRest() {
        const Sheet sheet = readSheet(
            sheetOf(QByteArray("é€,120,1,200,40,1\n").repeated(40000) + "\xE9,120,1,200,40,1\né€,120,1,200,40,1\n"));
        for (std::size_t i = 0; i < sheet.entries.size(); ++i) {
            QCOMPARE(sheet.name(i), i == 40000 ? "é" : "é€");
        }
    }

    void aNearlyKnownHeaderGetsANotice() {
        const QByteArray bytes = "alpha,beta,K,p,h,backorder_costs\n120,1,200,40,1,2\n";
        CHECK_CONTAINS(readSheet(bytes).notices, "--column backorder_cost=\"backorder_costs\"");
        const Sheet matched = readSheet(bytes, {.columns = {{Field::of(Parameter::BackorderCost), "backorder_costs"}}});
        QCOMPARE(matched.entries.at(0).item.backorderCost, 2.0);
        QCOMPARE(matched.notices, "");
        QCOMPARE(matched.name(0), "1");
    }

    void fillInsServeOnlyEmptyCells() {
        const Sheet sheet = readSheet(sheetOf("a;120;1;;40;0,5\nb;120;1;7;40;1\n", ';'),
                                      {.fillIns = {{Field::of(Parameter::OrderCost), "1.125"}}});
        QCOMPARE(sheet.entries.at(0).item.orderCost, 1.125);
        QCOMPARE(sheet.entries.at(1).item.orderCost, 7.0);
    }

    void aShortRowIsNotSolvedWithDefaults() {
        const Sheet sheet = readSheet("alpha,beta,K,p,h,w,note\n120,1,200,40,1\n120,1,200,40,1,2\n");
        CHECK_CONTAINS(sheet.entries.at(0).advice.message, "backorder_cost is missing");
        QCOMPARE(sheet.entries.at(1).advice.solution.status, Status::Optimal);
    }

    void aTrailingDelimiterOnEveryRowIsHarmless() {
        const Sheet sheet = readSheet(sheetOf("a,120,1,200,40,1,\nb,120,1,200,4,20,1,\n"));
        QCOMPARE(sheet.entries.at(0).advice.solution.status, Status::Optimal);
        QCOMPARE(sheet.entries.at(1).advice.solution.status, Status::Invalid);
    }

    void aStrayQuoteIsNeverSilent() {
        CHECK_CONTAINS(refusalOfSheet(sheetOf("\"a,120,1,200,40,1\nb,120,1,200,40,1\n")), "line 2 has an open quote");
        CHECK_CONTAINS(readSheet(sheetOf("\"a,120,1,200,40,1\nb\",120,1,200,40,1\n")).notices, "stray quote");
        CHECK_CONTAINS(readSheet(sheetOf("a,120,1,200,40,1\nTotal:,120,1,200,40,1\n")).notices,
                       "line 3 looks like a total");
    }

    void whatIsNotASheetIsNamed() {
        CHECK_CONTAINS(refusalOfSheet("PK\x03\x04junk"), "workbook is damaged");
        CHECK_CONTAINS(refusalOfSheet(QByteArray("\x7F"
                                                 "ELF\0\0\1\2\3\4\5\6\7\1\2\3",
                                                 16)),
                       "binary file");
        CHECK_CONTAINS(refusalOfSheet(""), "empty");
    }

    void limitsAreRefusedByName() {
        CHECK_CONTAINS(refusalOfSheet(sheetOf(QByteArray(1100000, 'x') + ",120,1,200,40,1\n")),
                       "line 2 is longer than 1 MB");
        CHECK_CONTAINS(refusalOfSheet(QByteArray(3000000, 'x')), "1 MB");
        CHECK_CONTAINS(refusalOfSheet("alpha,beta,K,p,h" + QByteArray(",x").repeated(996) + "\n"), "1,000 columns");
        QCOMPARE(refusalOfSheet("alpha,beta,K,p,h" + QByteArray(",x").repeated(995) + "\n"), "");
        CHECK_CONTAINS(readSheet(sheetOf("a,120,1,2e15,40,1\n")).entries.at(0).advice.message, "1e15");
    }
};

const bool readingTestIsRegistered = registerSuite<ReadingTest>();

} // namespace pricelot::test

#include "reading_test.moc"
