#include "core/items/item_writer.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "tests/core/property.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace pricelot::test {
namespace {

/// People type short numbers, and only those can be mistaken for thousands.
Item withFewerDigits(Item item) {
    const int digits = *rc::gen::element(1, 2, 3, 4, 5, 6, 17);
    for (const ParameterInfo& info : parameters()) {
        if (const std::optional<double> value = valueOf(item, info.id); value && std::isfinite(*value)) {
            setValue(item, info.id, roundToDigits(*value, digits));
        }
    }
    return item;
}

std::string awkwardText() {
    const std::vector<std::string> pieces{"=",  "+", "-", "@", "'", "\"", ",",  ";", "\t",   "\n",
                                          "\r", " ", "7", "0", ".", "é",  "日", "x", "sep=", "<b>"};
    std::string text;
    for (const std::string& piece :
         *rc::gen::resize(6, rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces)))) {
        text += piece;
    }
    return text;
}

} // namespace

class WritingTest : public QObject {
    Q_OBJECT

private slots:
    void aDamagedSheetReadsBackToTheSameAnswers_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<Status>("last");
        const QByteArray header = "alpha,beta,K,p,h,item\n";
        QTest::newRow("a zero byte far down")
            << header + QByteArray("9,1,1,1,1," + QByteArray(1000, 'x') + '\n').repeated(300) + "9,1,1,1,1,a" + '\0'
            << Status::Optimal;
        QTest::newRow("headers inside a quoted cell")
            << QByteArray("alpha,beta,K,p,h,item\n9,1,1,1,1,\"a\nK;K;K;K;K;K;K;K;\"") << Status::Optimal;
        QTest::newRow("no number left beside a buyer's header")
            << QByteArray("alpha,beta,K,p,h,Sales\n9,1,1,1,1,5,5\n") << Status::Invalid;
        QTest::newRow("cut off in a quoted number") << QByteArray("alpha,beta,K,p,h\n9,1,1,1,\"1") << Status::Invalid;
        QTest::newRow("headers inside a quoted header")
            << QByteArray("alpha,beta,K,p,h,\"was;K;K;K;K;K;K;K;K;\"\n9,1,1,1,1,x\n") << Status::Optimal;
    }
    void aDamagedSheetReadsBackToTheSameAnswers() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const Status, last);
        const Sheet sheet = readSheet(bytes);
        QCOMPARE(sheet.entries.back().advice.solution.status, last);
        Sheet lastRow = sheet;
        lastRow.entries = {sheet.entries.back()};
        QCOMPARE(readSheet(exported(lastRow)).entries.at(0).advice.solution.status, last);
    }

    void anExportWithNoResultsStillSettlesItsDecimalMark() {
        const Sheet sheet = readSheet("alpha,beta,K,p,h\n9,1,1.562,1,\n");
        QCOMPARE(readSheet(exported(sheet, CsvStyle::with(DecimalMark::Comma))).entries.at(0).item.orderCost, 1.562);
    }

    void aShortNumberInARowWithoutAnAnswerReadsBack() {
        QCOMPARE(
            readSheet(exported(readSheet("alpha,beta,K,p,h\n9,1,1.234e-7,1,\n"), CsvStyle::with(DecimalMark::Comma)))
                .entries.at(0)
                .item.orderCost,
            1.234e-7);
        QVERIFY(rc::check([] {
            Sheet sheet{standardLayout(), {}, {}};
            const double value =
                roundToDigits(std::pow(10, 40 * draw() - 20), *rc::gen::resize(100, rc::gen::inRange(1, 7)));
            sheet.entries = {
                solveRow(sheet.layout, sheet.layout.recordOf("a", {.orderCost = draw() > 0.2 ? value : -value}))};
            const CsvStyle style{*rc::gen::element(',', ';', '\t'),
                                 *rc::gen::element(DecimalMark::Point, DecimalMark::Comma)};
            RC_ASSERT(readSheet(exported(sheet, style)).entries.at(0).item == sheet.entries[0].item);
        }));
    }

    void whatIsWrittenReadsBack() {
        QVERIFY(rc::check([] {
            Sheet sheet;
            for (const Field field : namedFields()) {
                sheet.layout.ensure(field);
            }
            sheet.layout.columns.push_back({"=note", {}, sheet.layout.cellCount++});
            for (int i = 0; i < 3; ++i) {
                const Item item = draw() > 0.7 ? extremeItem(draw) : withRandomRules(randomItem(draw), draw);
                Record cells = sheet.layout.recordOf(awkwardText() + "x", withFewerDigits(item));
                cells.set(sheet.layout.cellCount - 1, awkwardText());
                sheet.entries.push_back(solveRow(sheet.layout, cells));
            }
            CsvStyle style = CsvStyle::with(draw() > 0.5 ? DecimalMark::Comma : DecimalMark::Point);
            style.hasByteOrderMark = draw() > 0.5;
            const Sheet again = readSheet(exported(sheet, style));
            RC_ASSERT(again.entries.size() == 3U);
            for (std::size_t i = 0; i < 3; ++i) {
                RC_ASSERT(again.entries[i].item == sheet.entries[i].item);
                RC_ASSERT(again.name(i) == sheet.name(i));
                RC_ASSERT(again.layout.text(again.entries[i].cells, {}) ==
                          sheet.layout.text(sheet.entries[i].cells, {}));
            }
            RC_ASSERT(exported(again, style).toStdString() == exported(sheet, style).toStdString());
        }));
    }

    void formulasAreNeutralisedAndNegativeNumbersAreNot() {
        const Sheet sheet =
            readSheet("item,alpha,beta,K,p,h,note\n=1+1,120,2.8,=A1,40,1,-5\n@x,120,2.8,-200,40,1,-5+5\n");
        const std::vector<Cells> rows = rowsOf(exported(sheet));
        QCOMPARE(rows.at(0)["item"] + rows[0]["order_cost"] + rows[0]["note"], "'=1+1'=A1-5");
        QCOMPARE(rows.at(1)["item"] + rows[1]["order_cost"] + rows[1]["note"], "'@x-200'-5+5");
    }

    void aDamagedRowStaysInvalidWhenReadAgain() {
        for (const char* name : {"unquoted-decimal-comma.csv", "spreadsheet-error-cell.csv", "cut-off-in-quotes.csv"}) {
            const Sheet first = readSheet(contentsOf(dataPath(QString("sheets/message/") + name)));
            const Sheet second = readSheet(exported(first));
            for (std::size_t i = 0; i < 3; ++i) {
                QCOMPARE(second.entries.at(i).advice.solution.status, first.entries.at(i).advice.solution.status);
            }
        }
    }

    void aSheetSavedInAnyFormatOpensWhole_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("1") << "saved/format-1.csv";
        QTest::newRow("2") << "saved/format-2.csv";
        QTest::newRow("2, with a plan and the supply effects") << "saved/format-2-supply.csv";
    }
    void aSheetSavedInAnyFormatOpensWhole() {
        QFETCH(const QString, name);
        const QByteArray saved = contentsOf(dataPath(name));
        const std::vector<Cells> before = rowsOf(saved);
        const std::vector<Cells> after = rowsOf(exported(readSheet(saved)));
        QCOMPARE(before.size(), 6U);
        QCOMPARE(after.size(), 6U);
        for (std::size_t i = 0; i < before.size(); ++i) {
            for (const auto& [column, text] : before[i].asKeyValueRange()) {
                bool isNumber = false;
                if (const double value = text.toDouble(&isNumber);
                    isNumber && std::isfinite(value) && column != "item") {
                    CHECK_NEAR(after[i][column].toDouble(), value, 1e-8);
                } else if (column != "message") {
                    QCOMPARE(after[i][column], text);
                }
            }
        }
    }

    void aFileIsReplacedWholeOrNotAtAll() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan.csv");
        writeFile(path, "old");
        OutputFile(path).write("abandoned");
        QCOMPARE(contentsOf(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"plan.csv"});
        QVERIFY_THROWS_EXCEPTION(WriteError, writeFile(folder.filePath("absent/plan.csv"), "new"));
    }
};

const bool writingTestIsRegistered = registerSuite<WritingTest>();

} // namespace pricelot::test

#include "writing_test.moc"
