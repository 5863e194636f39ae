#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QTabWidget>

// Credit, production, defects, carbon, advertising and a warehouse in the window, on their textbook cases.
namespace pricelot::test {
namespace {

const Block& revenuePart(Driver& driver, const QString& name) {
    for (const Block& block : driver.chart("Revenue").blocks) {
        if (block.name.startsWith(name)) {
            return block;
        }
    }
    throw std::runtime_error("the revenue bar has no part named " + name.toStdString());
}

bool offersCarbonTab(Driver& driver) {
    const auto* tabs = driver.find<QTabWidget>("Sensitivity views");
    return tabs->isTabVisible(tabs->count() - 1);
}

} // namespace

class SupplyPagesTest : public QObject {
    Q_OBJECT

private slots:
    void creditMarksTheDueDateAndMayEarnInterest() {
        Driver driver;
        driver.menu({"Examples", "Classical", "Goyal"});
        const double cycle = std::sqrt((400 + 45 * (0.8 - 0.425)) / (45 * 1.85));
        const Point due = markerNamed(driver.chart("Net stock"), "Payment due");
        QCOMPARE(due.x, 1.0);
        CHECK_NEAR(due.y, 45 * (cycle - 1), 1e-8);
        CHECK_NEAR(revenuePart(driver, "Interest").x.width(), 45 * (0.8 * std::pow(cycle - 1, 2) - 0.425) / (2 * cycle),
                   1e-8);
        CHECK_CONTAINS(driver.text("Remarks"), "With 1 period to pay, interest costs a net 8.05 a period.");

        driver.type("Credit period", "12");
        const double earned = 45 * 0.425 * (12 - std::sqrt(400 / (45 * 1.475)) / 2);
        CHECK_NEAR(revenuePart(driver, "Interest earned").x.low, 45 * 85, 1e-9);
        CHECK_NEAR(revenuePart(driver, "Profit").x.high, 45 * 85 + earned, 1e-9);
        QVERIFY(driver.find<PlotView>("Net stock")->viewport().x.contains(12));
    }

    void productionShowsItsRamp() {
        Driver driver;
        driver.menu({"Examples", "Classical", "Taft"});
        const double lot = std::sqrt(2 * 8 * 1300 / (0.225 * 4 / 17));
        CHECK_CONTAINS(driver.text("Answer"), "Make 626.8 every");
        CHECK_CONTAINS(driver.text("Remarks"), "Each production run takes 0.369 periods, or 76.5% of the cycle.");
        for (const Point peak : {seriesNamed(driver.chart("Net stock"), "Production run").points.at(1),
                                 markerNamed(driver.chart("Net stock"), "Im = 147.5")}) {
            CHECK_NEAR(peak.x, lot / 1700, 1e-8);
            CHECK_NEAR(peak.y, lot * 4 / 17, 1e-8);
        }
        // With w = h the lot is √2 times as large and half of its swing waits, for up to 104.3/1300.
        driver.add("wait");
        driver.type("Backorder cost w", "0.225");
        CHECK_CONTAINS(driver.text("Figures"), "104.3 backorders wait up to 0.0802 periods");
    }

    void defectsHaveTheirShare() {
        Driver driver;
        driver.menu({"Examples", "Classical", "Shih"});
        CHECK_CONTAINS(driver.text("Remarks"), "Defects leave 130.9 of each 145.5 to sell.");
        CHECK_NEAR(revenuePart(driver, "Defects").x.width(), 5 * (40 - 20), 1e-9);
    }

    void advertisingIsADecision() {
        Driver driver;
        driver.menu({"Examples", "Classical", "Dorfman"});
        const double spend = revenuePart(driver, "Advertising").x.width();
        const double demand = 45 * (1 + 0.5 * spend / (spend + 200));
        CHECK_NEAR(45 * 0.5 * 200 / std::pow(spend + 200, 2) * (45 - std::sqrt(200 * 1.05 / (2 * demand))), 1, 1e-7);
        CHECK_CONTAINS(driver.text("Remarks"), "on advertising, for 27.4% more demand.");
        driver.type("Spend for half the lift", "5000");
        CHECK_CONTAINS(driver.text("Remarks"), "Spend nothing on advertising.");
    }

    void theWarehouseEmptiesInSteps() {
        // (100 + 1000/m)(1 + 2m) is least at m = 2.
        Driver driver;
        driver.menu({"Examples", "Classical", "Schwarz"});
        const double lot = std::sqrt(2 * 600 * 600 / 5.0);
        CHECK_CONTAINS(driver.text("Remarks"), "The warehouse buys 758.9 at a time, for 2 deliveries.");
        const Polyline& steps = seriesNamed(driver.chart("Net stock"), "Warehouse").points;
        CHECK_NEAR(steps.at(1).x, lot / 600, 1e-8);
        CHECK_NEAR(steps.at(1).y, lot, 1e-8);
        QCOMPARE(steps.at(2).y, 0.0);
        CHECK_NEAR(revenuePart(driver, "Warehouse").x.width(), 500 * 600 / lot + lot, 1e-8);
    }

    void carbonGetsItsCurveOnlyWhereThereIsAny() {
        Driver driver;
        driver.openTab("Sensitivity");
        QVERIFY(!offersCarbonTab(driver));
        driver.menu({"Examples", "Classical", "Hua"});
        QVERIFY(offersCarbonTab(driver));
        driver.openTab("Carbon");
        driver.finishWork();
        const auto emissionsAt = [](double lot) { return 450 * 60000 / lot + lot / 2; };
        const auto profitAt = [](double lot) { return 60000 - 200 * 60000 / lot - 0.18 * lot; };
        const Chart& chart = driver.chart("Profit against emissions");
        const Polyline& curve = seriesNamed(chart, "Before the carbon price").points;
        const double cleanest = std::sqrt(2 * 450 * 60000.0);
        const double cheapest = std::sqrt(2 * 200 * 60000 / 0.36);
        CHECK_NEAR(curve.front().x, emissionsAt(cleanest), 1e-7);
        CHECK_NEAR(curve.front().y, profitAt(cleanest), 1e-6);
        CHECK_NEAR(curve.back().x, emissionsAt(cheapest), 1e-7);
        CHECK_NEAR(markerNamed(chart, "Best").x, emissionsAt(std::sqrt(2 * 290 * 60000 / 0.56)), 1e-8);
        CHECK_CONTAINS(driver.text("Remarks"), "Emissions are 7,367 kg CO₂e/period, which costs 1,473.32 a period.");
        CHECK_CONTAINS(driver.text("Carbon summary"),
                       "Emitting 0.25% less costs 10.88 a period, or 0.6 for each kg avoided.");

        driver.add("capped");
        driver.type("Emissions cap", "7000");
        driver.finishWork();
        CHECK_CONTAINS(driver.text("Remarks"), "The lowest emissions cap that would work is 7348.47.");
        QCOMPARE(driver.chart("Profit against emissions").blocks.at(0).x.low, 7000.0);

        driver.menu({"Examples", "Example 1"});
        QVERIFY(!offersCarbonTab(driver) && !driver.shows("Profit against emissions"));
    }

    void theMethodPageNamesEachTextbookCase() {
        Driver driver;
        driver.openTab("Method");
        for (const QString name : {"Goyal", "Taft", "Shih", "Hua", "Dorfman", "Schwarz"}) {
            driver.menu({"Examples", "Classical", name});
            CHECK_CONTAINS(driver.text("Classical model"), "the model of " + name);
        }
    }

    void allSixCombineAndEachHasItsOwnColour() {
        Driver driver;
        driver.menu({"Examples", "Five numbers"});
        for (const QString words :
             {"time to pay", "make it ourselves", "defective", "count its carbon", "advertising", "upstream"}) {
            driver.add(words);
        }
        QCOMPARE(driver.document().current().advice.solution.status, Status::Optimal);
        std::set<Ink> inks;
        for (const QString part : {"Purchases", "Ordering", "Holding", "Interest", "Defects", "Carbon", "Advertising",
                                   "Warehouse", "Profit"}) {
            QVERIFY(inks.insert(revenuePart(driver, part).ink).second);
        }
        driver.add("spoils");
        CHECK_CONTAINS(driver.text("Remarks"), "Production rate cannot be combined with spoilage rate");
    }
};

const bool supplyPagesTestIsRegistered = registerSuite<SupplyPagesTest>();

} // namespace pricelot::test

#include "supply_pages_test.moc"
