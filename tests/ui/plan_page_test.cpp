#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/planning.h"

#include <QSlider>
#include <QTableView>

namespace pricelot::test {
namespace {

/// Leaf is ordered from every 2 weeks, and Suds every 4.
const QByteArray twoSuppliers =
    "item,supplier,current_price,current_demand,unit_cost,order_cost,holding_cost,lead_time,pack_size,"
    "supplier_order_cost,stock_on_hand,time_unit,currency\n"
    "Tea,<b>Leaf,9,10,3,5,1,1,6,20,20,week,$\n"
    "Soap,Suds,9,5,4,10,1,1,4,30,0,week,$\n"
    "Mugs,<b>Leaf,9,5,4,5,1,1,4,,17,week,$\n";

void awaitPlan(Driver& driver) {
    const Planning* planning = driver.window().findChild<Planning*>();
    if (!QTest::qWaitFor([&] { return planning->isUpToDate(); }, 120'000)) {
        throw std::runtime_error("the plan does not come");
    }
    driver.finishWork();
}

void openPlanned(Driver& driver, const QByteArray& sheet, const QString& tab) {
    save(driver.path("shop.csv"), sheet);
    driver.open(driver.path("shop.csv"));
    driver.openTab(tab);
    awaitPlan(driver);
}

QString cellIn(Driver& driver, const QString& table, int row, int column) {
    return driver.find<QTableView>(table)->model()->index(row, column).data().toString();
}

} // namespace

class PlanPageTest : public QObject {
    Q_OBJECT

private slots:
    void aBudgetIsTypedDraggedSavedAndUndone() {
        Driver driver;
        // Alone, each orders 40 and earns 560. With 20 each, they earn 550.
        openPlanned(driver,
                    "item,current_price,current_demand,unit_cost,order_cost,holding_cost\n"
                    "A,9,100,3,8,1\nB,9,100,3,8,1\n",
                    "Plan");
        CHECK_CONTAINS(driver.text("Plan's findings"), "Each item is planned alone");
        for (const Point point : seriesNamed(driver.chart("Profit against budget"), "Profit").points) {
            const double quantity = std::min(point.x / 6, 40.0);
            CHECK_NEAR(point.y, 2 * (600 - 800 / quantity - quantity / 2), 1e-6);
        }
        driver.type("Stock budget", "120");
        awaitPlan(driver);
        CHECK_CONTAINS(driver.text("Plan's answer"), "earns 1,100");
        CHECK_CONTAINS(driver.text("Plan's findings"), "The limits cost 20");
        QCOMPARE(cellIn(driver, "Planned items", 1, 2), "20");
        CHECK_NEAR(markerNamed(driver.chart("Profit against budget"), "Plan").x, 120.0, 1e-6);
        QCOMPARE(rowsOf(QByteArray::fromStdString(sheetText(driver.document().data(), {}))).at(0)["stock_budget"],
                 "120");

        driver.drag(Parameter::StockBudget, {0.5, 0.6, 0.7});
        awaitPlan(driver);
        const double budget = driver.document().at(0).item.stockBudget.value();
        QVERIFY(budget > 150 && budget < 240);
        CHECK_NEAR(markerNamed(driver.chart("Profit against budget"), "Plan").x, budget, 1e-6);
        driver.press(QKeySequence::Undo);
        awaitPlan(driver);
        CHECK_CONTAINS(driver.text("Plan's answer"), "earns 1,100");

        driver.openTab("Overview");
        CHECK_CONTAINS(driver.text("Planned policy"), "its stock peaks at 20 and not 40");
        driver.press(QKeySequence::Undo);
        driver.finishWork();
        QVERIFY(!driver.shows("Planned policy"));
    }

    void aLimitOutOfReachSaysWhatWouldDo() {
        Driver driver;
        openPlanned(driver,
                    "item,current_price,current_demand,unit_cost,order_cost,holding_cost,min_order,stock_budget\n"
                    "A,9,100,3,8,1,30,50\nB,9,100,3,8,1,10,\n",
                    "Plan");
        QCOMPARE(driver.text("Plan's answer"), "There is no plan.");
        CHECK_CONTAINS(driver.text("Plan's findings"), "the least that would do is 120");
    }

    void aSuppliersTermsAreEditedAndItsOrdersCharted() {
        Driver driver;
        openPlanned(driver, twoSuppliers, "Plan");
        QCOMPARE(cellIn(driver, "Suppliers", 0, 3), "2 weeks");
        const Table calendar = driver.chart("Calendar of orders").table.value();
        QCOMPARE(std::ranges::count(calendar.rows, Table::Cell("Suds"), [](const auto& row) { return row[0]; }), 5);

        auto* table = driver.find<QTableView>("Suppliers");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(0, 1)).center());
        QTest::keyClick(table, Qt::Key_F2);
        QTest::keyClicks(table->focusWidget(), "110");
        QTest::keyClick(table->focusWidget(), Qt::Key_Return);
        settle();
        awaitPlan(driver);
        QCOMPARE(driver.document().at(0).item.supplierOrderCost, 110);
        QCOMPARE(cellIn(driver, "Suppliers", 0, 3), "4 weeks");

        driver.expectFileDialog(driver.path("plan.csv"));
        driver.click("Export the plan…");
        CHECK_NEAR(rowsOf(contentsOf(driver.path("plan.csv"))).at(2)["supplier_cycle"].toDouble(), 4.0, 1e-6);
    }

    void eachSuppliersOrderIsExportedAlone() {
        Driver driver;
        save(driver.path("shop.csv"), twoSuppliers);
        driver.open(driver.path("shop.csv"));
        driver.openTab("Order today");
        driver.finishWork();
        driver.pick("Orders", "Suds");
        driver.expectDialog([](const QDialog& dialog) {
            choose(dialog, "Make it as", "CSV sheet");
            click(dialog, "Make the order");
        });
        driver.expectFileDialog(driver.path("order.csv"));
        driver.click("Export the order…");
        const QString order = contentsOf(driver.path("order.csv"));
        QVERIFY2(order.contains("Soap") && !order.contains("Tea"), qPrintable(order));
    }
};

const bool planPageTestIsRegistered = registerSuite<PlanPageTest>();

} // namespace pricelot::test

#include "plan_page_test.moc"
