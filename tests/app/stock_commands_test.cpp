#include "tests/app/program.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace pricelot::test {
namespace {

/// Each orders 40 at a position of 20, and earns 20 a week.
const QByteArray stockList =
    "SKU,Price,Cost,Weekly sales,Order cost,Holding cost per week,Lead time (days),On hand,Incoming\n"
    "Low,9,3,10,80,1,14,5,10\n"
    "Full,9,3,10,80,1,14,55,\n"
    "Unknown,9,3,10,80,1,14,,\n";

} // namespace

class StockCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void orderReadsAShopsHeaders() {
        const Run run = pricelot("order -", stockList);
        QCOMPARE(run.exitCode, 1);
        const std::vector<Cells> rows = rowsOf(run.output);
        CHECK_NEAR(rows.at(0)["order_now"].toDouble(), 45.0, 1e-12);
        CHECK_NEAR(rows.at(0)["order_value"].toDouble(), 135.0, 1e-12);
        QCOMPARE(rows.at(1)["order_now"], "0");
        CHECK_NEAR(rows.at(1)["order_due_in"].toDouble(), 3.5, 1e-12);
        QCOMPARE(rows.at(2)["message"], "stock_on_hand is needed to say what to order");
        QCOMPARE(pricelot("order -", run.output).output, run.output);
    }

    void aUsersOwnOrderValueIsKept() {
        const QByteArray sheet =
            "current_price,current_demand,unit_cost,order_cost,holding_cost,stock_on_hand,order_value\n"
            "9,10,3,80,1,0,mine\n";
        const QByteArray solved = pricelot("solve -", sheet).output;
        QCOMPARE(rowsOf(pricelot("solve -", solved).output).at(0)["order_value"], "mine");
        const Cells ordered = rowsOf(pricelot("order -", solved).output).at(0);
        QCOMPARE(ordered["order_value (yours)"] + ' ' + ordered["order_value"], "mine 120");
    }

    void aFitIsPlannedWithSafetyStockAndNoNotice() {
        const Run fit =
            pricelot("fit - --curve exponential --item Tea",
                     "date,price,units\n2026-01-05,5,100\n2026-01-12,6,70\n2026-01-19,5,120\n2026-01-26,6,80\n");
        const Run run = pricelot("solve - --order-cost 20 --unit-cost 2 --holding-cost 0.1 --lead-time 4", fit.output);
        const Cells row = rowsOf(run.output).at(0);
        QCOMPARE(run.errors, "");
        QVERIFY(row["demand_sd"].toDouble() > 5);
        CHECK_NEAR(row["planned_safety_stock"].toDouble(), 1.644854 * 2 * row["demand_sd"].toDouble(), 1e-6);
    }

    void simulateIsSeededAndHasALimit() {
        const Run run = pricelot("simulate - --demand-sd 2 --periods 20000", stockList);
        QCOMPARE(run.exitCode, 0);
        const Cells row = rowsOf(run.output).at(0);
        CHECK_NEAR(row["simulated_profit_rate"].toDouble(), row["profit_rate"].toDouble(), 0.015);
        CHECK_WITHIN(row["simulated_service_level"].toDouble(), 0.95, 0.02);
        CHECK_NEAR(row["simulated_mean_stock"].toDouble(), 20 + 1.645 * 2 * std::sqrt(2.0), 0.02);
        QCOMPARE(pricelot("simulate - --demand-sd 2 --periods 20000", stockList).output, run.output);
        QVERIFY(pricelot("simulate - --demand-sd 2 --periods 20000 --seed 2", stockList).output != run.output);
        const Run tooLong = pricelot("simulate - --periods 10000001", stockList);
        QCOMPARE(tooLong.exitCode, 2);
        CHECK_CONTAINS(tooLong.errors, "10,000,000");
    }

    void aDailyHistoryIsReplayedOnAWeeklyItem() {
        const QTemporaryDir folder;
        QByteArray sales = "date,item,price,units\n";
        for (int day = 0; day < 84; ++day) {
            sales += QDate(2026, 1, 5).addDays(day).toString(Qt::ISODate).toUtf8() + ",Low,9,1.4285714285714286\n";
        }
        save(folder.filePath("sales.csv"), sales);
        const Run run =
            pricelot("simulate - --current-order-quantity 20 --sales " + folder.filePath("sales.csv"), stockList);
        const std::vector<Cells> rows = rowsOf(run.output);
        CHECK_NEAR(rows.at(0)["simulated_profit_rate"].toDouble(), 20.0, 1e-3);
        // Lots of 20 cost 40 a week to order and 10 to hold. An order at either end of the history counts in full.
        CHECK_WITHIN(rows.at(0)["simulated_current_profit_rate"].toDouble(), 10.0, 80 / 12.0 + 1e-3);
        QCOMPARE(rows.at(1)["message"], "the sales file has no item of this name");
    }

    void theFittedTunaCurvesAreSolved() {
        const QString curves = sharedPath("sales/expected-curves.csv");
        SKIP_WITHOUT(curves);
        const Run run = pricelot("solve - --unit-cost 0.55 --order-cost 50 --holding-rate 0.005 --spoilage-rate 0.002 "
                                 "--max-price-change 0.2 --pack-size 48",
                                 contentsOf(curves));
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(rowsOf(run.output).size(), 14U);
        for (const Cells& row : rowsOf(run.output)) {
            QCOMPARE(row["order_quantity"].toInt() % 48, 0);
            QVERIFY(row["order_quantity"].toInt() > 0 && row["profit_gain"].toDouble() > 0);
            CHECK_WITHIN(row["optimal_price"].toDouble() / row["current_price"].toDouble(), 1.0, 0.2 + 1e-12);
        }
    }
};

const bool stockCommandsTestIsRegistered = registerSuite<StockCommandsTest>();

} // namespace pricelot::test

#include "stock_commands_test.moc"
