#include "core/platform/platform.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QPrintDialog>
#include <QPrinter>
#include <QTableView>

namespace pricelot::test {

class StockPagesTest : public QObject {
    Q_OBJECT

private slots:
    void theAnswerReadsLikeAnInstruction() {
        Driver driver;
        driver.menu({"Examples", "Safety stock"});
        // Snyder and Shen give r = 126.87 and Q = 328.45.
        QCOMPARE(driver.text("Answer"), "When stock and open orders fall to 127, order 328.");
        CHECK_CONTAINS(driver.text("Remarks"), "of demand is served from the shelf");
        const Chart& chart = driver.chart("Net stock");
        CHECK_NEAR(seriesNamed(chart, "Safety stock").points.at(0).y, 126.86706 - 1300 / 12.0, 1e-4);
        const Polyline& band = seriesNamed(chart, "9 cycles in 10").points;
        CHECK_NEAR(band.front().y - band.back().y, 2 * 1.645 * 150 / std::sqrt(12.0), 1e-3);

        driver.menu({"Examples", "A fixed schedule"});
        QCOMPARE(driver.text("Answer"), "Every 4 weeks, order up to 16,570.");
    }

    void aSimulationPutsPromiseBesideOutcome() {
        Driver driver;
        driver.menu({"Examples", "A fixed schedule"});
        driver.openTab("Simulate");
        driver.finishWork();
        CHECK_CONTAINS(driver.text("Simulation verdict"), "agrees with the promise");
        QCOMPARE(driver.chart("Cost of service").blocks.size(), 19U);
        QVERIFY(seriesNamed(driver.chart("Simulated stock"), "Best").points.size() > 50);

        // Such skewed demand runs past a 99% normal limit far more often.
        driver.type("Demand deviation", "4000");
        driver.type("Service level", "99%");
        driver.finishWork();
        CHECK_CONTAINS(driver.text("Simulation verdict"), "differs from the promise beyond noise");
        CHECK_CONTAINS(driver.text("Simulation verdict"), "just meets the target");
        driver.type("Periods", "1e8");
        CHECK_CONTAINS(driver.text("Simulation verdict"), "at most 10 million");
    }

    void realSalesAreReplayed() {
        Driver driver;
        driver.menu({"Examples", "Five numbers"});
        driver.openTab("Simulate");
        save(driver.path("sales.csv"),
             "date,price,units\n2026-01-05,4.99,100\n2026-01-12,4.99,140\n2026-01-19,4.99,90\n");
        driver.expectFileDialog(driver.path("sales.csv"));
        driver.click("Replay real sales…");
        driver.finishWork();
        CHECK_CONTAINS(driver.text("Simulation verdict"), "Over the 3 weeks of the history");
        const Polyline& stock = seriesNamed(driver.chart("Simulated stock"), "Best").points;
        CHECK_NEAR(stock.front().y - stock.back().y, 330.0, 1e-9);
    }

    void theOrderListsTheMostUrgentFirst() {
        Driver driver;
        save(driver.path("shop.csv"), "item,current_price,current_demand,unit_cost,order_cost,holding_cost,lead_time,"
                                      "stock_on_hand,currency\n"
                                      "Unknown,9,10,3,80,1,2,,$\nLater,9,10,3,80,1,2,55,$\n"
                                      "Due,9,10,3,80,1,2,20,$\n<b>Urgent,9,10,3,80,1,2,5,$\n");
        driver.open(driver.path("shop.csv"));
        driver.openTab("Order today");
        driver.finishWork();
        const QAbstractItemModel& list = *driver.find<QTableView>("Order lines")->model();
        QCOMPARE(list.index(0, 0).data().toString() + ' ' + list.index(1, 0).data().toString(), "<b>Urgent Due");

        if (platform::printDialogNeedsPrinter()) {
            driver.expectMessage("OK");
            driver.press(QKeySequence::Print);
            CHECK_CONTAINS(driver.lastMessage(), "No printer is installed");
            return;
        }
        driver.expectDialog([&](QDialog& dialog) {
            // The dialog's own controls differ from one desktop to the next.
            qobject_cast<QPrintDialog*>(&dialog)->printer()->setOutputFileName(driver.path("order.pdf"));
            dialog.QDialog::done(QDialog::Accepted);
        });
        driver.press(QKeySequence::Print);
        QVERIFY(contentsOf(driver.path("order.pdf")).startsWith("%PDF"));
    }
};

const bool stockPagesTestIsRegistered = registerSuite<StockPagesTest>();

} // namespace pricelot::test

#include "stock_pages_test.moc"
