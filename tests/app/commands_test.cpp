#include "tests/app/program.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace pricelot::test {
namespace {

QByteArray manyItems(int count) {
    QByteArray sheet = "item,alpha,beta,K,p,h\n";
    for (int i = 0; i < count; ++i) {
        sheet += "i" + QByteArray::number(i) + ",120,1," + QByteArray::number(100 + i % 900) + ",40,1\n";
    }
    return sheet;
}

constexpr const char* exampleFlags =
    " --base-demand 120 --price-sensitivity 1 --pattern-demand 10 --pattern-index 0.5 --order-cost 200 "
    "--unit-cost 40 --holding-cost 1.05 --holding-exponent 1.5 --backorder-cost 0.25";

} // namespace

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void helpAndVersion() {
        QCOMPARE(pricelot("--version").output, "pricelot " PRICELOT_VERSION "\n");
        CHECK_CONTAINS(QString(pricelot("--help").output), "pricelot solve");
        for (const QString command : {"solve", "sweep", "sensitivity", "fit"}) {
            const Run run = pricelot(command + " --help");
            QCOMPARE(run.exitCode, 0);
            CHECK_CONTAINS(QString(run.output), "--order-cost");
        }
    }

    void flagsAloneAreOneItem() {
        const Run run = pricelot(QString("solve --lead-time 1 --current-price 80") + exampleFlags);
        QCOMPARE(run.exitCode, 0);
        CHECK_CONTAINS(
            QString(run.output),
            ",optimal_price,order_quantity,backorder_level,max_inventory,stockout_time,cycle_time,profit_rate,"
            "profit_bound,status,message,reorder_point,current_profit_rate,profit_gain\n");
        CHECK_NEAR(rowsOf(run.output).at(0)["profit_rate"].toDouble(), 1966.683, 1e-6);
    }

    void flagsTakeUnits() {
        const QString flags = "solve --current-price $5 --unit-cost 3 --order-cost 25 --holding-cost \"36.5% p.a.\" "
                              "--lead-time \"14 days\" --max-order 0 --current-demand ";
        const Cells row = rowsOf(pricelot(flags + "\"70 a week\"").output).at(0);
        QCOMPARE((QStringList{row["time_unit"], row["currency"], row["holding_rate"], row["lead_time"], row["status"]}),
                 (QStringList{"week", "$", "0.007", "2", "optimal"}));
        CHECK_CONTAINS(pricelot(flags + "70").errors, "needs a time unit");
        CHECK_CONTAINS(pricelot(flags + "70%").errors, "a unit that fits it");
        const QByteArray sheet = "Lead time,Price\n21,5\n";
        QCOMPARE(rowsOf(pricelot(flags + "70/wk - --column-unit lead_time=days", sheet).output).at(0)["lead_time"],
                 "3");
    }

    void sheetsThatNeedAMessage_data() {
        QTest::addColumn<int>("exitCode");
        QTest::addColumn<QStringList>("words");
        QTest::newRow("spreadsheet-error-cell") << 1 << QStringList{"unit_cost", "#N/A"};
        QTest::newRow("negative-cost") << 1 << QStringList{"order_cost", "-1600"};
        QTest::newRow("unquoted-decimal-comma") << 1 << QStringList{"11 cells under 10 headers"};
        QTest::newRow("cut-off-in-quotes") << 1 << QStringList{"line 4", "open quote"};
        QTest::newRow("missing-column") << 2 << QStringList{"order_cost", "--order-cost"};
        QTest::newRow("same-column-twice") << 2 << QStringList{"\"order_cost\" and \"K\""};
    }
    void sheetsThatNeedAMessage() {
        QFETCH(const QStringList, words);
        const Run run = pricelot(QString("solve sheets/message/%1.csv").arg(QTest::currentDataTag()));
        QTEST(run.exitCode, "exitCode");
        for (const QString& word : words) {
            CHECK_CONTAINS(run.errors, word);
        }
        const auto isSolved = [](const Cells& row) { return row["status"] == "optimal"; };
        QCOMPARE(std::ranges::count_if(rowsOf(run.output), isSolved), run.exitCode == 1 ? 2 : 0);
    }

    void wrongUsageIsExplained_data() {
        QTest::addColumn<QString>("words");
        QTest::newRow("solve") << "--base-demand";
        QTest::newRow("slove") << "neither a command nor a file";
        QTest::newRow("solve --colour red") << "colour";
        QTest::newRow("solve absent.csv") << "absent.csv: cannot be opened";
        QTest::newRow("solve sheets") << "folder";
        QTest::newRow("solve sheets/clean.csv --order-cost lots") << "must be a number";
        QTest::newRow("solve sheets/clean.csv --order-cost 1,250") << "ambiguous";
        QTest::newRow("solve sheets/clean.csv --column order_cost=Fee") << "no column \"Fee\"";
        QTest::newRow("sweep sheets/clean.csv") << "--vary";
        QTest::newRow("sweep sheets/clean.csv --vary colour=1,2") << "unknown parameter";
        QTest::newRow("sweep sheets/clean.csv --vary K=") << "empty";
        QTest::newRow("sweep sheets/clean.csv --vary K=1:2") << "from:to:count";
        QTest::newRow("sweep sheets/clean.csv --vary K=1 --vary order_cost=2") << "twice";
        QTest::newRow("sweep sheets/clean.csv --vary K=1:2:1e12") << "10,000,000";
        QTest::newRow("sweep sheets/clean.csv --vary K=1:2:2000 --vary h=1:2:2000") << "10,000,000";
        QTest::newRow("fit") << "sales file";
    }
    void wrongUsageIsExplained() {
        QFETCH(const QString, words);
        const Run run = pricelot(QTest::currentDataTag());
        QCOMPARE(run.exitCode, 2);
        QCOMPARE(run.output, "");
        CHECK_CONTAINS(run.errors, words);
    }

    void rowsKeepTheirOrder() {
        const std::vector<Cells> rows = rowsOf(pricelot("solve -", manyItems(9000)).output);
        QCOMPARE(rows.size(), 9000U);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            QCOMPARE(rows[i]["item"], "i" + QString::number(i));
        }
    }

    void decimalCommasReadBack() {
        const QByteArray european = pricelot("solve sheets/clean.csv --decimal-comma").output;
        QCOMPARE(rowsOf(european, ';').at(0)["holding_cost"], "1,05");
        QCOMPARE(pricelot("solve -", european).output, pricelot("solve sheets/clean.csv").output);
    }

    void theOutputMayBeTheInput() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan.csv");
        save(path, manyItems(30000));
        QCOMPARE(pricelot("solve " + path + " -o " + path).exitCode, 0);
        QCOMPARE(contentsOf(path), pricelot("solve -", manyItems(30000)).output);
    }

    void aFullDiskIsAnErrorAndLeavesTheOldFile() {
        SKIP_WITHOUT_SHELL();
        QCOMPARE(pricelot("solve sheets/clean.csv -o /dev/full").exitCode, 2);
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan.csv");
        save(path, "old");
        QProcess process;
        start(process, "sh", {"-c", R"(ulimit -f 8; exec "$0" solve - -o "$1")", PRICELOT_PROGRAM, path});
        const Run run = finish(process, manyItems(100));
        QCOMPARE(run.exitCode, 2);
        CHECK_CONTAINS(run.errors, "cannot write");
        QCOMPARE(contentsOf(path), "old");
    }

    void killingASaveLeavesTheOldFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan.csv");
        save(path, "old");
        QProcess process;
        start(process, PRICELOT_PROGRAM, {"solve", "-", "-o", path});
        // It takes in this much only by writing out the first rows, and then waits for more.
        process.write(manyItems(200000));
        while (process.bytesToWrite() > 0) {
            QVERIFY(process.waitForBytesWritten());
        }
        process.kill();
        process.waitForFinished();
        QCOMPARE(contentsOf(path), "old");
    }

    void sweepReproducesTableFive() {
        const Run run = pricelot(
            "sweep --base-demand 120 --price-sensitivity 1 --pattern-index 0.25 --order-cost 1000 --unit-cost 40 "
            "--holding-exponent 2 "
            "--vary pattern_demand=30,40,50 --vary backorder_cost=1.5:3:4 --vary holding_cost=0.75,1,1.5,1.75");
        const std::vector<Cells> rows = rowsOf(run.output);
        QCOMPARE(rows.size(), 48U);
        QCOMPARE(rows[1]["holding_cost"], "1");
        for (const Cells& printed : rowsOf(contentsOf(dataPath("cases/paper.csv")))) {
            if (printed["item"].startsWith("table5")) {
                const auto row = std::ranges::find(rows, itemIn(printed), itemIn);
                QVERIFY(row != rows.end());
                CHECK_NEAR((*row)["profit_rate"].toDouble(), paperFigure(printed, Result::Profit), 2.1e-6);
            }
        }
    }

    void sensitivityHasARowForEachInput() {
        const std::vector<Cells> rows = rowsOf(pricelot(QString("sensitivity") + exampleFlags).output);
        QCOMPARE(rows.size(), 9U);
        QCOMPARE(rows[4]["parameter"], "order_cost");
        CHECK_NEAR(rows[4]["elasticity_profit_rate"].toDouble(), -200 / 6.663257 / 1966.683, 1e-5);
    }

    void aFitPipesIntoSolve() {
        const Run fit = pricelot("fit sales/simulated-bakery.csv");
        QCOMPARE(fit.exitCode, 0);
        CHECK_CONTAINS(fit.errors, "the price from \"price\"");
        const Cells row =
            rowsOf(pricelot("solve - --order-cost 150 --holding-cost 0.002 --unit-cost 2", fit.output).output).at(0);
        QCOMPARE(row["time_unit"], "day");
        QCOMPARE(row["optimal_price"], row["max_price"]);
        CHECK_CONTAINS(row["message"], "edge of the prices seen");
    }
};

const bool commandsTestIsRegistered = registerSuite<CommandsTest>();

} // namespace pricelot::test

#include "commands_test.moc"
