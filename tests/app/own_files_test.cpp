#include "tests/app/program.h"
#include "tests/support/histories.h"
#include "tests/support/suite.h"
#include "tests/support/workbooks.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <filesystem>

namespace pricelot::test {
namespace {

constexpr const char* teaSales =
    "date,item,price,units\n2026-01-05,Tea,4,60\n2026-01-12,Tea,5,50\n2026-01-19,Tea,6,40\n"
    "2026-01-26,Tea,4,60\n2026-02-02,Tea,5,50\n";

} // namespace

class OwnFilesTest : public QObject {
    Q_OBJECT

private slots:
    void noCommandWritesOverAnInputOfAnotherKind() {
        const QTemporaryDir folder;
        save(folder.filePath("sales.csv"), teaSales);
        save(folder.filePath("stock.csv"), "item,stock_on_hand\nTea,3\n");
        const std::filesystem::path place = folder.path().toStdU16String();
        std::filesystem::create_hard_link(place / "sales.csv", place / "hard.csv");
#ifdef Q_OS_WIN
        const char* alias = "SALES.CSV";
#else
        const char* alias = "soft.csv";
        std::filesystem::create_symlink("sales.csv", place / alias);
#endif
        for (const QString command :
             {"fit sales.csv -o ", "forecast sales.csv -o ", "order stock.csv --sales sales.csv -o ",
              "order stock.csv --sales sales.csv --schedule ", "price stock.csv --sales sales.csv -o ",
              "backtest stock.csv --sales sales.csv --summary "}) {
            for (const char* name : {"./sales.csv", alias, "hard.csv"}) {
                QVERIFY2(pricelot(command + name, {}, folder.path()).exitCode == 2, qPrintable(command + name));
                QCOMPARE(contentsOf(folder.filePath("sales.csv")), teaSales);
            }
        }
    }

    void aFitChangesOnlyItsCellsOfAnOwnTable() {
        const QTemporaryDir folder;
        save(folder.filePath("sales.csv"), teaSales);
        save(folder.filePath("mine.csv"),
             "My shop\nProduct;Price;Daily sales;Cost;Note\nTea;4,50;1,5;2,10;\"a; b\"\nJam;3,00;2,5;1,10;x\n");
        const Run run = pricelot("fit sales.csv --curve linear --into mine.csv -o mine.csv", {}, folder.path());
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        const QStringList lines = QString(contentsOf(folder.filePath("mine.csv"))).split('\n');
        QCOMPARE(lines.at(0), "My shop");
        QVERIFY(lines.at(1).startsWith("Product;Price;Daily sales;Cost;Note;"));
        QVERIFY(lines.at(3).startsWith("Jam;3,00;2,5;1,10;x"));
        CHECK_CONTAINS(lines.at(2), ";2,10;\"a; b\";");
        CHECK_NEAR(lines.at(2).section(';', 2, 2).replace(',', '.').toDouble(), 50.0 / 7, 1e-5);
    }

    void newPricesChangeOnlyThePriceCells() {
        const QTemporaryDir folder;
        save(folder.filePath("list.csv"),
             "item,time_unit,current_price,current_demand,unit_cost,elasticity\nA-1,week,10,50,2,0.5\n");
        const QByteArray own =
            "Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price\r\n"
            "tea,\"Tea, loose\",Size,S,A-1,4,%1\r\ntea,,,L,A-2,007,12.50\r\n";
        save(folder.filePath("own.csv"), QString(own).arg("10.00").toUtf8());
        const Run run = pricelot("price list.csv --into own.csv --today 2027-01-04", {}, folder.path());
        // Sales that answer so little take the largest rise, of 10%.
        QCOMPARE(run.output, QString(own).arg("11.00").toUtf8());
    }

    void aFlagThatAMessageNamesSettlesIt_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QByteArray>("list");
        QTest::newRow("fit --into") << "fit sales.csv --into list.csv"
                                    << QByteArray("item,Unit price,Weekly sales,order_cost\nTea,4,9,5\n");
        QTest::newRow("expiry") << "order list.csv --sales sales.csv"
                                << QByteArray("item,stock_on_hand,Expiry\nTea,4,2026-03-01\n");
        QTest::newRow("two stocks") << "order list.csv --sales sales.csv"
                                    << QByteArray("item,Stock,On hand\nTea,4,5\n");
    }

    void aFlagThatAMessageNamesSettlesIt() {
        QFETCH(const QString, command);
        QFETCH(const QByteArray, list);
        const QTemporaryDir folder;
        save(folder.filePath("sales.csv"), teaSales);
        save(folder.filePath("list.csv"), list);
        const Run asked = pricelot(command, {}, folder.path());
        QCOMPARE(asked.exitCode, 2);
        // HEADER stands for a column of the user's choice.
        const QString flag = QRegularExpression("--column [a-z_]+=(\"[^\"]*\"|[A-Za-z]*)")
                                 .match(asked.errors)
                                 .captured()
                                 .replace("HEADER", "Stock");
        QVERIFY2(!flag.isEmpty(), qPrintable(asked.errors));
        const Run settled = pricelot(command + ' ' + flag, {}, folder.path());
        QVERIFY2(settled.exitCode == 0, qPrintable(flag + '\n' + settled.errors));
    }

    void hiddenRowsAreCounted() {
        const QByteArray rows = xlsxRows("item,stock_on_hand,Weekly sales\nTea,1,5\n") +
                                xlsxRows("Jam,1,5\n").replace("<row", "<row hidden=\"1\"");
        const Run run = pricelot("order - --today 2027-01-04", zipped(xlsxParts({{"Stock", rows}})));
        QCOMPARE(rowsByItem(run).size(), 2);
        CHECK_CONTAINS(run.errors, "hidden");
    }

    void aMergedCellAndAPaddedCodeOfAnOdsAreReadAsShown() {
        const auto text = [](const QByteArray& words, const QByteArray& more = {}) {
            return "<table:table-cell office:value-type='string'" + more + "><text:p>" + words +
                   "</text:p></table:table-cell>";
        };
        const QByteArray code =
            "<table:table-cell office:value-type='float' office:value='17'><text:p>0017</text:p></table:table-cell>";
        const QByteArray rows =
            odsRows("supplier,item\n") + "<table:table-row>" + text("Leaf", " table:number-rows-spanned='2'") + code +
            "</table:table-row><table:table-row><table:covered-table-cell/>" + text("Jam") + "</table:table-row>";
        QCOMPARE(linesOf(zipped(odsParts({{"Stock", rows}}))), (QStringList{"supplier|item", "Leaf|0017", "Leaf|Jam"}));
    }

    void aTextFormulaThatWasNeverCalculatedIsInvalid() {
        const QByteArray rows = xlsxRows("item,Weekly sales,stock_on_hand,pack_size\nJam,5,1,6\n") +
                                xlsxRows("Tea,5,1\n").replace("</row>", "<c t='str'><f>A1</f><v></v></c></row>");
        Parts parts = xlsxParts({{"Stock", rows}});
        parts["xl/book.xml"].replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
        const auto orders = rowsByItem(pricelot("order - --today 2027-01-04", zipped(parts)));
        QCOMPARE(orders["Jam"]["status"] + ' ' + orders["Tea"]["status"], "optimal invalid");
        CHECK_CONTAINS(orders["Tea"]["message"], "save it");
    }

    void theExportOfAVeryWideSheetOpensAgain() {
        QByteArray header = "item,alpha,beta,K,p,h";
        for (int column = 6; column < 998; ++column) {
            header += ",note " + QByteArray::number(column);
        }
        const Run first = pricelot("solve -", header + "\na,120,1,200,40,1" + QByteArray(",x").repeated(992) + '\n');
        QCOMPARE(first.exitCode, 0);
        QCOMPARE(pricelot("solve -", first.output).output, first.output);
    }

    void aBundlesPartsAtNoPriceAreDemand() {
        QByteArray sales = "Order,Date,Item,Qty,Price\n";
        for (int day = 0; day < 56; ++day) {
            const QByteArray date = QDate(2026, 11, 9).addDays(day).toString(Qt::ISODate).toUtf8();
            sales += QByteArray::number(2 * day) + ',' + date + ",Tea,2,4\n" + QByteArray::number(2 * day + 1) + ',' +
                     date + ",Tea,3,0\n";
        }
        CHECK_NEAR(
            rowsByItem(pricelot("forecast - --periods 1 --today 2027-01-04", sales))["Tea"]["forecast"].toDouble(),
            35.0, 0.03);
    }

    void aLackOfMemoryIsAnErrorAndKeepsTheOldOutput() {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
        QSKIP("a sanitizer cannot start under a memory cap");
#endif
        SKIP_WITHOUT_SHELL();
        const QTemporaryDir folder;
        save(folder.filePath("sales.csv"), MadeUpSales(seeded(1), 6000, 20).asWide(20));
        save(folder.filePath("out.csv"), "old");
        int refusals = 0;
        for (int megabytes = 16; megabytes <= 64 && contentsOf(folder.filePath("out.csv")) == "old"; megabytes += 2) {
            const Run run = shell(QString("ulimit -d %1; pricelot forecast sales.csv -o out.csv").arg(megabytes * 1024),
                                  folder.path());
            QVERIFY2(run.exitCode == 0 || (run.exitCode == 2 && run.errors.contains("memory")), qPrintable(run.errors));
            QCOMPARE(contentsOf(folder.filePath("out.csv")) == "old", run.exitCode == 2);
            refusals += static_cast<int>(run.exitCode == 2);
        }
        QVERIFY(refusals > 0);
    }
};

const bool ownFilesTestIsRegistered = registerSuite<OwnFilesTest>();

} // namespace pricelot::test

#include "own_files_test.moc"
