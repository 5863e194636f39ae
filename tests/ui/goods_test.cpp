#include "tests/support/effects_oracle.h"
#include "tests/support/items.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/text/names.h"

#include <QComboBox>
#include <QSlider>

namespace pricelot::test {

class BeforeEachTimer : public QObject {
public:
    explicit BeforeEachTimer(std::function<void()> look) : look_(std::move(look)) {
        QCoreApplication::instance()->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Timer) {
            look_();
        }
        return false;
    }

private:
    std::function<void()> look_;
};

class GoodsTest : public QObject {
    Q_OBJECT

private slots:
    void aNewItemIsFiveNumbers() {
        Driver driver;
        driver.press(QKeySequence::New);
        QStringList shown;
        for (const ParameterInfo& info : parameters()) {
            if (driver.shows(labelOf(info.id))) {
                shown << qText(info.column);
                QVERIFY(!driver.shows("Remove " + labelOf(info.id)));
            }
        }
        QCOMPARE(shown.join(' '), "order_cost unit_cost current_price current_demand holding_rate");
        // √(2·25·120/(0.0048·2.6)) is 693.4.
        QCOMPARE(driver.text("Answer"), "Keep the price at 4.99. Order 693 every 5.78 weeks.");
        driver.expectFileDialog(driver.path("five.csv"));
        driver.menu({"File", "Save"});
        QVERIFY(!contentsOf(driver.path("five.csv")).contains("base_demand"));
        QCOMPARE(readSheet(contentsOf(driver.path("five.csv"))).entries.at(0).item, driver.document().current().item);
    }

    void whateverIsOfferedArrivesWithAnAnswerAndCanBeUndone() {
        for (const QString example : {"Example 1", "Five numbers"}) {
            Driver driver;
            driver.menu({"Examples", example});
            const Item before = driver.document().current().item;
            for (const ParameterInfo& info : parameters()) {
                const bool isPriceRule = info.group == ParameterGroup::Rules && info.dimension == Dimension::Price;
                if (info.offer.empty() || driver.shows(labelOf(info.id)) || (isPriceRule && before.currentDemand)) {
                    continue;
                }
                driver.add(qText(info.offer).section(',', 0, 0));
                QVERIFY2(driver.shows(labelOf(info.id)), info.column.data());
                QVERIFY2(driver.document().current().advice.solution.best, qPrintable(driver.text("Remarks")));
                driver.press(QKeySequence::Undo);
                QCOMPARE(driver.document().current().item, before);
            }
        }
    }

    void theOtherFormOfTheDemandGivesTheSameAnswer() {
        Driver driver;
        driver.add("today's price and sales");
        QVERIFY(!driver.shows("Base demand α") && driver.shows("Elasticity ε"));
        QCOMPARE(driver.text("Answer"), "Sell at 85.33. Order 298 every 6.66 periods.");
        CHECK_NEAR(driver.document().current().advice.solution.best->orderQuantity, 297.6499, 1e-4);
        driver.choose("Demand curve", "Exponential");
        CHECK_CONTAINS(driver.text("Remarks"), "give a highest price or a largest price change");
    }

    void theBreaksAreATableAndStepsOnTheCostCurve() {
        Driver driver;
        driver.menu({"Examples", "Cheaper in bulk"});
        CHECK_CONTAINS(driver.text("Remarks"), "Order 800 to reach the 0.68 price; that beats 304 by 64.81 a year.");
        QCOMPARE(driver.text("Break quantity 2 mark").trimmed(), "✓");
        // Above the cost of 1,300 units at 0.68, an order of 400 at 0.72 costs 52 + 26 + 43.2.
        const Point step = markerNamed(driver.chart("Cost curves"), "400 at 0.72");
        CHECK_NEAR(step.x, 400 / 1300.0, 1e-4);
        CHECK_NEAR(step.y, 121.2, 1e-4);

        driver.choose("Discount on", "Units past");
        CHECK_CONTAINS(driver.text("Answer"), "Order 304 every");
        driver.click("Remove break 1");
        QCOMPARE(driver.text("Break quantity 1") + ' ' + driver.text("Break cost 1"), "800 0.68");
        QVERIFY(!driver.shows("Break quantity 2"));
        driver.click("Add a break");
        driver.type("Break cost 2", "0.7");
        CHECK_CONTAINS(driver.text("Price breaks problem"), "must be below break cost 1 0.68");
    }

    void everyPageDrawsAPerishable() {
        Driver driver;
        driver.menu({"Examples", "A perishable"});
        const Item item = driver.document().current().item;
        const Policy best = driver.document().current().advice.solution.best.value().policy;
        const Valuation value = valueByQuadrature(item, {best.price, best.timing.stockout, best.timing.cycle});
        CHECK_NEAR(seriesNamed(driver.chart("Net stock"), "Best").points.at(0).y, value.maxInventory, 1e-8);
        const std::vector<Block>& blocks = driver.chart("Revenue").blocks;
        const auto spoilage =
            std::ranges::find_if(blocks, [](const Block& each) { return each.name.startsWith("Spoilage"); });
        QVERIFY(spoilage != blocks.end());
        CHECK_NEAR(spoilage->x.width(), value.spoiled * (1.6 + 0.1), 1e-8);

        const Grid& grid = driver.chart("Profit map").heat.value().grid;
        double highest = -infinity;
        for (const double stockout : Axis{{0, grid.y.at(60)}, Scale::Linear, 300}.values()) {
            highest = std::max(highest, valueByQuadrature(item, {grid.x.at(40), stockout, grid.y.at(60)}).profit);
        }
        CHECK_NEAR(grid.at(40, 60), highest, 1e-5);

        driver.openTab("Method");
        CHECK_CONTAINS(driver.text("Proof"), "Proof by boxes");
        driver.openTab("Sensitivity");
        driver.finishWork();
        const QStringList levers = driver.chart("Tornado").y.categories;
        QVERIFY(levers.contains("Spoilage rate θ") && !levers.contains("Base demand α"));
        driver.openTab("Sweep");
        QCOMPARE(driver.find<QComboBox>("Sweep")->findText("Base demand α"), -1);
        driver.choose("Sweep", "Spoilage rate");
        driver.finishWork();
        const Polyline& profits = seriesNamed(driver.chart("Sweep of Profit"), "Best policy").points;
        QVERIFY(profits.size() > 30 && std::ranges::is_sorted(profits, std::greater{}, &Point::y));
    }

    void aMapIsRoughDuringADragAndFineOnceTheHandRests() {
        Driver driver;
        driver.menu({"Examples", "A perishable"});
        auto* slider = driver.find<QSlider>("Order cost K slider");
        const auto columns = [&] { return driver.chart("Profit map").heat.value().grid.x.count; };
        QCOMPARE(columns(), 101U);
        // A timer ends the rough picture, so it is seen however slow the machine is.
        bool wasRough = false;
        const BeforeEachTimer watch([&] { wasRough = wasRough || columns() == 21; });
        QTest::mousePress(slider, Qt::LeftButton, {}, {slider->width() / 5, 5});
        moveMouse(slider, {slider->width() / 4, 5}, Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(wasRough && columns() == 101, 60'000);
        QTest::mouseRelease(slider, Qt::LeftButton, {}, {slider->width() / 4, 5});
    }

    void aSlowSolveDoesNotHoldUpADrag() {
        // Every rule is solved for again, and with a tiny backorder cost under steep holding each takes many boxes.
        Item slow{6691.5, 1677.5, 554.92, 0.011382, 24440, 2.8407, 0.014662, 7.6503, 0.3915};
        slow.spoilageRate = 1e-4;
        slow.minPrice = slow.minOrder = slow.minCycle = 1;
        slow.maxPrice = slow.maxOrder = slow.maxCycle = slow.maxWait = slow.shelfLife = 1e6;
        Driver driver;
        Document& document = driver.document();
        document.load(SheetData::of("Slow", slow));
        document.beginGesture();
        document.setValue(Parameter::OrderCost, 20000);
        QVERIFY(document.isSolving());
        QCOMPARE(driver.text("Order cost K"), "20000");
        document.setValue(Parameter::OrderCost, 21000);
        document.endGesture();
        driver.waitForAnswer();
        QCOMPARE(document.current().item.orderCost, 21000.0);

        // What is saved or undone meanwhile is never out of date.
        document.beginGesture();
        document.setValue(Parameter::OrderCost, 22000);
        document.endGesture();
        QCOMPARE(document.data().entries.at(0)->item.orderCost, 22000.0);
        document.history().undo();
        driver.waitForAnswer();
        QCOMPARE(document.current().item.orderCost, 21000.0);
    }
};

const bool goodsTestIsRegistered = registerSuite<GoodsTest>();

} // namespace pricelot::test

#include "goods_test.moc"
