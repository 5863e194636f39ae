#include "core/solver/solve.h"
#include "core/studies/curves.h"
#include "core/studies/landscape.h"
#include "core/studies/what_if.h"
#include "tests/support/items.h"
#include "tests/support/oracle.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

Outcome optimumOf(const Item& item) { return solve(item).best.value(); }

Axis axisAround(const Item& item, Decision decision) {
    return {rangeAround(item, decision, {optimumOf(item).policy}),
            decision == Decision::Price ? Scale::Linear : Scale::Logarithmic, 25};
}

} // namespace

class LandscapeTest : public QObject {
    Q_OBJECT

private slots:
    void coarseStepsAndPacksAreMaskedAndFineOnesAreNot() {
        // The prices are 60 to 100 and the cycles 1 to 5; Example 1 sells 130 − s a period.
        const auto isMasked = [](Parameter rule, double value, std::size_t column, std::size_t row) -> bool {
            return profitSurface(with(example(1), rule, value), {}, {{60, 100}, Scale::Linear, 41},
                                 {{1, 5}, Scale::Linear, 41})
                .forbidden.at(41 * row + column);
        };
        QVERIFY(!isMasked(Parameter::PriceStep, 10, 20, 10) && isMasked(Parameter::PriceStep, 10, 25, 10));
        QVERIFY(!isMasked(Parameter::PackSize, 100, 20, 10) && isMasked(Parameter::PackSize, 100, 20, 20));
        QVERIFY(!isMasked(Parameter::PriceStep, 0.7, 25, 10) && !isMasked(Parameter::PackSize, 7, 20, 20));
    }

    void aContourOfAConeIsOneClosedCircle() {
        Grid grid = Grid::empty({{-2, 2}, Scale::Linear, 81}, {{-2, 2}, Scale::Linear, 61});
        for (std::size_t i = 0; i < grid.values.size(); ++i) {
            const std::size_t row = i / 81;
            grid.values[i] = -std::hypot(grid.x.at(static_cast<double>(i % 81)), grid.y.at(static_cast<double>(row)));
        }
        const std::vector<Polyline> lines = contours(grid, -1.23);
        QCOMPARE(lines.size(), 1U);
        QVERIFY(lines[0].front() == lines[0].back());
        for (const Point& point : lines[0]) {
            CHECK_NEAR(std::hypot(point.x, point.y), 1.23, 1e-3);
        }
        QCOMPARE(contours(grid, -2.5).size(), 4U);
    }

    void theThirdDecisionIsAtItsBest() {
        using enum Decision;
        for (const Item& item : {example(1), example(2), twoPeakItem(0)}) {
            for (const Plane& plane :
                 {Plane{Price, Cycle}, Plane{Cycle, Price}, Plane{Price, Stockout}, Plane{Stockout, Cycle}}) {
                const Grid profit =
                    profitSurface(item, plane, axisAround(item, plane.x), axisAround(item, plane.y)).profit;
                const Axis third{plane.third() == Price
                                     ? Interval{item.unitCost, item.baseDemand / item.priceSensitivity}
                                     : Interval{1e-3, 1e3},
                                 Scale::Logarithmic, 6000};
                for (const std::size_t place : {6U, 12U, 18U}) {
                    double best = -infinity;
                    for (const double value : third.values()) {
                        const auto at = static_cast<double>(place);
                        const Choice all =
                            plane.choiceAt({profit.x.at(at), profit.y.at(at)}).with(plane.third(), value);
                        if (all.stockout <= all.cycle) {
                            best = std::max(best, printedProfit(item, {all.price.value(), all.stockout.value(),
                                                                       all.cycle.value()}));
                        }
                    }
                    CHECK_WITHIN(profit.at(place, place), best, 1e-4 * (optimumOf(item).cash.revenue + std::abs(best)));
                }
            }
        }
    }

    void whatIsNotAllowedIsMasked() {
        const Item item = with(example(1), Parameter::MaxOrder, 200);
        const Surface surface = profitSurface(item, {}, {{30, 130}, Scale::Linear, 11}, {{1, 10}, Scale::Linear, 10});
        for (std::size_t row = 0; row < 10; ++row) {
            for (std::size_t column = 0; column < 11; ++column) {
                const double price = 30 + 10 * static_cast<double>(column);
                QCOMPARE(std::isnan(surface.profit.at(column, row)), price > 120);
                QCOMPARE(surface.forbidden[row * 11 + column],
                         price < 40 || (130 - price) * static_cast<double>(row + 1) > 200);
            }
        }
    }

    void bothPeaksAreFound() {
        for (const Item& item : {twoPeakItem(0), twoPeakItem(1)}) {
            const std::vector<Outcome> peaks = lesserPeaks(item, optimumOf(item));
            QCOMPARE(peaks.size(), 1U);
            const Policy& peak = peaks[0].policy;
            for (const double factor : {0.99, 1.01}) {
                QVERIFY(printedProfit(item, {peak.price, peak.timing.stockout, peak.timing.cycle * factor}) <
                        peaks[0].cash.profit);
            }
        }
        QVERIFY(lesserPeaks(example(1), optimumOf(example(1))).empty());
    }

    void theSteepStartOfTheNetStockIsDrawn() {
        const Outcome best = optimumOf(example(2));
        const Polyline curve = netStockCurve(example(2), best, 24);
        for (std::size_t i = 1; i < curve.size(); ++i) {
            QVERIFY(Interval(-1e-9, best.orderQuantity / 20).contains(curve[i - 1].y - curve[i].y));
        }
    }

    void aShortfallNamesItsCause() {
        const Item item = with(example(1), Parameter::MinCycle, 2);
        const Outcome best = optimumOf(item);
        const Shortfall hasty = shortfallOf(item, complete(item, {.cycle = 0.5}).value(), best);
        QCOMPARE(hasty.cause, ProfitPart::Ordering);
        CHECK_NEAR(hasty.causeSize, 200 / 0.5 - 200 / 6.663257, 1e-6);
        QCOMPARE(hasty.brokenRules, std::vector{Parameter::MinCycle});
        QCOMPARE(shortfallOf(item, complete(item, {.price = 60}).value(), best).cause, ProfitPart::Margin);
    }

    void backordersEarnWhatHadleyAndWhitinSave() {
        Item item{700, 0, 0, 1, 90, 20, 3, 1, 5};
        item.fixedPrice = 50;
        CHECK_NEAR(valueOfBackorders(item).value(), std::sqrt(2 * 90 * 700 * 3) * (1 - std::sqrt(5 / 8.0)), 1e-9);
    }
};

const bool landscapeTestIsRegistered = registerSuite<LandscapeTest>();

} // namespace pricelot::test

#include "landscape_test.moc"
