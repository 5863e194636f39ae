#include "tests/support/suite.h"
#include "tests/ui/driver.h"

namespace pricelot::test {
namespace {

/// Tea sells 100 − 10·price a week and 30 more on promotion, but for a slip in week 5.
constexpr const char* teaAndJam = "week,item,price,units,promo\n1,Tea,5,50,\n2,Tea,4,90,x\n3,Tea,6,40,\n4,Tea,4,60,\n"
                                  "5,Tea,5.5,5,\n6,Tea,3,100,x\n7,Tea,7,30,\n8,Tea,6,40,\n9,Tea,5,50,\n"
                                  "1,Jam,3,9,\n2,Jam,4,7,\n";

void waitForFit(const QDialog& dialog) {
    QTRY_VERIFY_WITH_TIMEOUT(
        findNamed(dialog, "Fit", QWidget::staticMetaObject) != nullptr && !textOf(dialog, "Fit").isEmpty(), 60'000);
}

void fit(Driver& driver, std::function<void(QDialog&)> act) {
    save(driver.path("sales.csv"), teaAndJam);
    driver.expectFileDialog(driver.path("sales.csv"));
    driver.expectDialog(std::move(act));
    driver.menu({"File", "Fit from"});
    QVERIFY(driver.hasMetAllDialogs());
}

} // namespace

class FitDialogTest : public QObject {
    Q_OBJECT

private slots:
    void aSalesHistoryBecomesItemsInOneUndoStep() {
        Driver driver;
        driver.expectDialog([](const QDialog& dialog) {
            QTRY_VERIFY_WITH_TIMEOUT(
                findNamed(dialog, "Pattern within the cycle", QWidget::staticMetaObject) != nullptr, 60'000);
            QVERIFY(!find(dialog, "Add 2 items")->isEnabled());
            type(dialog, "Order cost K", "60", Qt::Key_Tab);
            type(dialog, "Holding cost h", "0.05", Qt::Key_Tab);
            QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "Range").contains("90% range"), 60'000);
            CHECK_CONTAINS(textOf(dialog, "Range"), "gain over today");
            QTest::keyClick(find(dialog, "Holding cost h"), Qt::Key_Return);
        });
        driver.menu({"Examples", "Fit a simulated"});
        QCOMPARE(driver.document().size(), 2U);
        // The history was simulated with α = 150, β = 20 and γ = 35.
        const Item bread = driver.document().at(0).item;
        CHECK_NEAR(bread.currentDemand.value(), 185 - 20 * bread.currentPrice.value(), 0.03);
        CHECK_NEAR(bread.elasticity.value(), 20 / (150 / *bread.currentPrice - 20), 0.1);
        QCOMPARE(driver.document().currentUnits().time, "day");
        driver.press(QKeySequence::Undo);
        QCOMPARE(driver.document().size(), 1U);
        QCOMPARE(driver.document().currentName(), "Example 1");
    }

    void theHoldingRateIsTypedByTheYear() {
        Driver driver;
        driver.expectDialog([](const QDialog& dialog) {
            QTRY_VERIFY_WITH_TIMEOUT(
                findNamed(dialog, "Pattern within the cycle", QWidget::staticMetaObject) != nullptr, 60'000);
            type(dialog, "Order cost K", "60", Qt::Key_Tab);
            CHECK_CONTAINS(textOf(dialog, "Range"), "the holding rate, the holding cost, or both");
            type(dialog, "Holding rate", "73", Qt::Key_Return);
        });
        driver.menu({"Examples", "Fit a simulated"});
        CHECK_NEAR(driver.document().current().item.holdingRate.value(), 0.002, 1e-12);
        driver.openTab("Overview");
        QCOMPARE(driver.text("Holding rate remark"), "= 73%/year");
    }

    void anAmbiguousDateIsAskedAbout() {
        Driver driver;
        save(driver.path("sales.csv"), "date,price,units\n01/02/2025,5,10\n01/03/2025,6,8\n01/04/2025,7,7\n");
        driver.expectFileDialog(driver.path("sales.csv"));
        driver.expectDialog([](const QDialog& dialog) {
            QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "Reading").contains("ambiguous"), 60'000);
            QVERIFY(!textOf(dialog, "Reading").contains("--"));
            choose(dialog, "Date order", "Day first");
            QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "Reading").contains("one month"), 60'000);
        });
        driver.menu({"File", "Fit from"});
        QVERIFY(driver.hasMetAllDialogs());
    }

    void aClickLeavesAPointOutAndAnotherTakesItBack() {
        Driver driver;
        fit(driver, [](const QDialog& dialog) {
            waitForFit(dialog);
            auto* overTime = find<PlotView>(dialog, "Sales over time");
            auto* byPrice = find<PlotView>(dialog, "Sales by price");
            QCOMPARE(seriesNamed(overTime->chart(), "Promotion").points.size(), 2U);
            QTest::mouseClick(overTime, Qt::LeftButton, {}, overTime->pixelOf({-4, 5}));
            QCOMPARE(seriesNamed(byPrice->chart(), "Left out").points.at(0).x, 5.5);
            CHECK_CONTAINS(textOf(dialog, "Fit"), "From 8 periods: it sells 50");
            CHECK_CONTAINS(textOf(dialog, "Fit remarks"), "promotions (which add 60%)");
            QTest::mouseClick(byPrice, Qt::LeftButton, {}, byPrice->pixelOf({5.5, 5}));
            CHECK_CONTAINS(textOf(dialog, "Fit"), "From 9 periods");
            const QPoint dot = byPrice->pixelOf({5.5, 5});
            dragAcross(byPrice, {dot, dot - QPoint(0, 30)});
            CHECK_CONTAINS(textOf(dialog, "Fit"), "From 9 periods");
            choose(dialog, "Curve", "Exponential");
            QTRY_VERIFY_WITH_TIMEOUT(textOf(dialog, "Fit").contains("Exponential"), 60'000);
        });
    }

    void fittingIntoAListKeepsItsCostsInOneUndoStep() {
        Driver driver;
        save(driver.path("list.csv"),
             "item,alpha,beta,K,p,h,pack_size,time_unit\nRice,50,3,10,1,0.1,,week\nTea,9,1,20,2,0.07,6,week\n");
        driver.open(driver.path("list.csv"));
        const Item before = driver.document().at(1).item;
        fit(driver, [](const QDialog& dialog) {
            waitForFit(dialog);
            CHECK_CONTAINS(textOf(dialog, "Matches"), "not in the list: \"Jam\"");
            CHECK_CONTAINS(textOf(dialog, "Matches"), "not in the sales: \"Rice\"");
            QVERIFY(find(dialog, "Update 1 item")->isEnabled());
            click(dialog, "Add the items that are not in the list");
            QVERIFY(!find(dialog, "Update 1 item and add 1")->isEnabled());
            for (const char* cost : {"Order cost K", "Holding cost h", "Unit cost p"}) {
                type(dialog, cost, "1", Qt::Key_Tab);
            }
            click(dialog, "Update 1 item and add 1");
        });
        QCOMPARE(driver.document().size(), 3U);
        const Entry& tea = driver.document().at(1);
        QCOMPARE(tea.advice.solution.status, Status::Optimal);
        QVERIFY(tea.item.currentPrice == 5.0 && tea.item.baseDemand == 0 && tea.item.orderCost == 20 &&
                tea.item.packSize == 6.0);
        CHECK_CONTAINS(driver.text("Totals"), "more from 1 item with a doubtful fit");
        driver.press(QKeySequence::Undo);
        QCOMPARE(driver.document().size(), 2U);
        QCOMPARE(driver.document().at(1).item, before);
        QVERIFY(!driver.window().isWindowModified());
    }
};

const bool fitDialogTestIsRegistered = registerSuite<FitDialogTest>();

} // namespace pricelot::test

#include "fit_dialog_test.moc"
