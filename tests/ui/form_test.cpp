#include "tests/support/items.h"
#include "tests/support/oracle.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/forms/value_slider.h"

#include <QAction>
#include <QLineEdit>
#include <QWheelEvent>

namespace pricelot::test {
namespace {

using enum Parameter;

} // namespace

class FormTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QLocale::setDefault(QLocale("en_US")); }

    void opensOnExampleOneSolved() {
        Driver driver;
        QCOMPARE(driver.text("Answer"), "Sell at 85.33. Order 297.6 every 6.66 periods.");
        QCOMPARE(driver.text("Figures"), "Profit 1,966.68 a period · stock lasts 1.19 periods · peak stock 43.49 · "
                                         "254.2 backorders wait up to 5.47 periods");
        QCOMPARE(driver.text("Remarks"), "");
        QVERIFY(!driver.window().isWindowModified());
    }

    void aDragChangesTheFiguresThePlotsAndTheExport() {
        Driver driver;
        driver.menu({"Examples", "Classical", "Harris"});
        driver.drag(OrderCost, {0.5, 0.6, 0.8});
        const double orderCost = driver.text("Order cost K").toDouble();
        CHECK_NEAR(orderCost, 10 * std::pow(1000, 0.8), 0.03);
        const double quantity = std::sqrt(2 * orderCost * 45 / 1.05);
        CHECK_CONTAINS(driver.text("Answer"), "Order " + QString::number(quantity, 'g', 4) + " every");
        CHECK_NEAR(seriesNamed(driver.chart("Net stock"), "Best").points.at(0).y, quantity, 1e-9);
        const Point lowest = driver.chart("Cost curves").markers.at(0).at;
        CHECK_NEAR(lowest.x, quantity / 45, 1e-9);
        CHECK_NEAR(lowest.y, std::sqrt(2 * orderCost * 45 * 1.05), 1e-9);
        const Point ordering = seriesNamed(driver.chart("Cost curves"), "Ordering").points.at(9);
        CHECK_NEAR(ordering.y, orderCost / ordering.x, 1e-12);

        driver.exportTo("This item", driver.path("solution.csv"));
        CHECK_NEAR(rowsOf(contentsOf(driver.path("solution.csv"))).at(0)["order_quantity"].toDouble(), quantity, 1e-9);
        QCOMPARE(readSheet(contentsOf(driver.path("solution.csv"))).entries.at(0).item,
                 driver.document().current().item);

        driver.exportTo("This item's net stock", driver.path("curve"));
        const std::vector<Cells> curve = rowsOf(contentsOf(driver.path("curve.csv")));
        QVERIFY(curve.size() > 100);
        for (const Cells& point : curve) {
            CHECK_WITHIN(point["net_stock"].toDouble(), quantity - 45 * point["time"].toDouble(), 1e-8);
        }
    }

    void theMapFollowsADrag() {
        Driver driver;
        driver.drag(UnitCost, {0.5, 0.6});
        const Item item = with(example(1), UnitCost, driver.text("Unit cost p").toDouble());
        QVERIFY(item.unitCost > 55);
        const Grid& grid = driver.chart("Profit map").heat.value().grid;
        const double price = grid.x.at(60);
        const double cycle = grid.y.at(50);
        double best = -infinity;
        for (const double stockout : Axis{{0, cycle}, Scale::Linear, 5000}.values()) {
            best = std::max(best, printedProfit(item, {price, stockout, cycle}));
        }
        CHECK_NEAR(grid.at(60, 50), best, 1e-7);
    }

    void aDragIsOneUndoStepAndNoneIfItComesBack() {
        Driver driver;
        driver.drag(HoldingCost, {0.7, 0.2, -1});
        QCOMPARE(driver.document().history().count(), 0);
        driver.drag(HoldingCost, {0.6, 0.7, 0.8});
        driver.drag(HoldingCost, {0.4, 0.3});
        QCOMPARE(driver.document().history().count(), 2);
        QVERIFY(driver.window().isWindowModified());
        driver.find("Order cost K")->setFocus();
        driver.press(QKeySequence::Undo);
        driver.press(QKeySequence::Undo);
        QCOMPARE(driver.document().current().item, example(1));
        QVERIFY(!driver.window().isWindowModified());
        driver.press(Qt::CTRL | Qt::Key_Y);
        QVERIFY(driver.document().current().item.holdingCost > 10);
    }

    void typedNumbersAreReadAsMeant() {
        Driver driver;
        const auto typed = [&](const QString& text) {
            driver.type("Order cost K", text);
            return driver.document().current().item.orderCost;
        };
        QCOMPARE(typed("1e3"), 1000.0);
        QCOMPARE(typed("1,5"), 1.5);
        QCOMPARE(typed("1,500"), 1500.0);
        QCOMPARE(typed("0.004"), 0.004);
        QVERIFY(driver.find<ValueSlider>("Order cost K slider")->range().contains(0.004));
        QCOMPARE(typed("123.456789012345"), 123.456789012345);
        // Passing through the field does not write its rounding back.
        QTest::keyClick(driver.find("Order cost K"), Qt::Key_Return);
        QVERIFY(driver.document().current().item.orderCost == 123.456789012345);
    }

    void numbersFollowTheLocale() {
        QLocale::setDefault(QLocale("de_DE"));
        Driver driver;
        driver.type("Time unit", "weeks");
        driver.type("Currency", "EUR");
        QCOMPARE(driver.text("Answer"), "Sell at 85,33\u00A0EUR. Order 297,6 every 6,66 weeks.");
        QCOMPARE(driver.text("Holding cost h"), "1,05");
        driver.type("Order cost K", "1.250,5");
        QCOMPARE(driver.document().current().item.orderCost, 1250.5);
        driver.exportTo("This item", driver.path("de.csv"));
        QCOMPARE(rowsOf(contentsOf(driver.path("de.csv")), ';').at(0)["order_cost"], "1250,5");
    }

    void aBadValueIsMarkedAndTheOldAnswerIsStale() {
        Driver driver;
        for (const QString text : {"-5", "lots", ""}) {
            driver.type("Order cost K", text);
            CHECK_CONTAINS(driver.text("Order cost K problem"), "above 0");
            CHECK_CONTAINS(driver.text("Answer"), "Out of date");
            QCOMPARE(driver.text("Order cost K"), text);
            QVERIFY(!driver.find("Figures")->isEnabled() && !driver.find("Net stock")->isEnabled());
            driver.expectDialog([](const QDialog& dialog) {
                QVERIFY(!find(dialog, "This item")->isEnabled() && !find(dialog, "This item's net stock")->isEnabled());
                QVERIFY(find<QAbstractButton>(dialog, "A short plan")->isChecked());
            });
            driver.menu({"File", "Export"});
        }
        driver.type("Order cost K", "200");
        CHECK_CONTAINS(driver.text("Figures"), "Profit 1,966.68");
        QVERIFY(driver.find("Net stock")->isEnabled());
    }

    void typingCountsBeforeACommandActs() {
        Driver driver;
        type(driver.window(), "Order cost K", "-", Qt::Key_5);
        driver.expectDialog([](const QDialog& dialog) { QVERIFY(!find(dialog, "This item")->isEnabled()); });
        driver.press(Qt::CTRL | Qt::Key_E);
        CHECK_CONTAINS(driver.text("Answer"), "Out of date");
    }

    void aLossAndAHeldPriceAreSaidInWords() {
        Driver driver;
        driver.menu({"Examples", "Example 5"});
        CHECK_CONTAINS(driver.text("Figures"), "Loss 32.49 a period");
        CHECK_CONTAINS(driver.text("Remarks"), "held where base demand vanishes");
        driver.type("Pattern demand γ", "0");
        QCOMPARE(driver.text("Answer"), "Do not stock this item.");
    }

    void backordersAreRemovedAndAddedAgain() {
        Driver driver;
        driver.click("Remove Backorder cost w");
        QCOMPARE(driver.document().current().advice.solution.best.value().backorderLevel, 0.0);
        QVERIFY(!driver.shows("Backorder cost w"));
        driver.add("will wait");
        QCOMPARE(driver.text("Backorder cost w"), "2.1");
        driver.press(QKeySequence::Undo);
        driver.press(QKeySequence::Undo);
        QCOMPARE(driver.document().current().item, example(1));
    }

    void rulesAreAddedSinglyAndShowTheirCost() {
        Driver driver;
        QVERIFY(!driver.shows("Pack size"));
        driver.add("cases");
        driver.type("Pack size", "48");
        CHECK_CONTAINS(driver.text("Answer"), "Order 288 every");
        CHECK_CONTAINS(driver.text("Pack size remark"), "costs");
        driver.add("largest order");
        driver.type("Largest order", "40");
        CHECK_CONTAINS(driver.text("Remarks"), "largest order 40 and pack size 48");
        driver.click("Remove Pack size");
        CHECK_CONTAINS(driver.text("Answer"), "Order 40 every");
        QVERIFY(std::ranges::count(driver.chart("Profit map").heat.value().forbidden, true) > 2000);
    }

    void todayAndTheReorderPointAreOnThePlots() {
        Driver driver;
        driver.menu({"Examples", "Business rules"});
        QVERIFY(!seriesNamed(driver.chart("Net stock"), "Today").points.empty());
        QCOMPARE(markerNamed(driver.chart("Profit map"), "Today").x, 72.0);
        CHECK_CONTAINS(driver.chart("Net stock").markers.back().label, "Reorder at");
    }

    void theKeyboardMovesASliderAndTheWheelDoesNot() {
        Driver driver;
        QWidget* slider = driver.find("Unit cost p slider");
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(slider, &wheel);
        QCOMPARE(driver.document().current().item.unitCost, 40.0);
        driver.find("Unit cost p")->setFocus();
        driver.press(Qt::Key_Tab);
        driver.press(Qt::Key_Right);
        QCOMPARE(driver.document().current().item.unitCost, 41.0);
    }

    void theHelpersFillInTwoInputsAsOneStep() {
        Driver driver;
        driver.expectDialog([](const QDialog& dialog) {
            type(dialog, "First price", "80", Qt::Key_Tab);
            type(dialog, "First sales", "110", Qt::Key_Tab);
            type(dialog, "Second price", "90", Qt::Key_Tab);
            type(dialog, "Second sales", "90");
        });
        driver.click("Estimate the demand");
        QCOMPARE(driver.text("Base demand α") + " " + driver.text("Price sensitivity β"), "260 2");
        QCOMPARE(driver.document().history().count(), 1);
    }
};

const bool formTestIsRegistered = registerSuite<FormTest>();

} // namespace pricelot::test

#include "form_test.moc"
