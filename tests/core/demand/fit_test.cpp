#include "core/demand/fit.h"
#include "core/solver/solve.h"
#include "core/studies/estimates.h"
#include "tests/support/items.h"
#include "tests/support/suite.h"

#include <numbers>

namespace pricelot::test {
namespace {

double gaussian(const Uniform& uniform) {
    const double radius = std::sqrt(-2 * std::log(1 - uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
}

/// Sales of 200 − 20·price a period, with no pattern, and a delivery every seventh period.
SalesHistory flatHistory(const Uniform& uniform, int periods, double noise, bool marksDeliveries) {
    SalesHistory history;
    for (int period = 0; period < periods; ++period) {
        const double price = 4 + 4 * uniform();
        history.periods.push_back(
            {period, price, 200 - 20 * price + noise * gaussian(uniform), marksDeliveries && period % 7 == 0});
    }
    return history;
}

std::vector<FitWarning> warningsFor(const std::vector<Point>& sales) {
    SalesHistory history;
    for (const Point& sale : sales) {
        history.periods.push_back({std::ssize(history.periods), sale.x, sale.y});
    }
    return fitDemand(history).warnings;
}

} // namespace

class FitTest : public QObject {
    Q_OBJECT

private slots:
    void flatDemandYieldsNoPattern() {
        int falseAlarms = 0;
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            const DemandFit fit = fitDemand(flatHistory(seeded(seed), 140, 5, true));
            falseAlarms += fit.demand.pattern != 0 ? 1 : 0;
            QCOMPARE(fit.demand.pattern == 0, fit.demand.index == 1);
        }
        // The test is at the 1% level.
        QVERIFY2(falseAlarms <= 5, qPrintable(QString::number(falseAlarms)));
        QCOMPARE(fitDemand(flatHistory(seeded(1), 140, 0, true)).demand.pattern, 0.0);
    }

    void aLateRushIsRecoveredDespiteAGapThatHidesADelivery() {
        SalesHistory history = flatHistory(seeded(3), 140, 0, true);
        for (SalesPeriod& period : history.periods) {
            const auto day = static_cast<double>(period.period % 7);
            period.units += 30 * 7 * (std::pow((day + 1) / 7, 2.5) - std::pow(day / 7, 2.5));
        }
        history.periods.erase(history.periods.begin() + 70);
        const Demand demand = fitDemand(history).demand;
        CHECK_NEAR(demand.base, 200, 1e-5);
        CHECK_NEAR(demand.sensitivity, 20, 1e-5);
        CHECK_NEAR(demand.pattern, 30, 1e-5);
        CHECK_NEAR(demand.index, 0.4, 1e-5);
    }

    void eachWeaknessIsWarnedOf() {
        using enum FitWarning;
        QCOMPARE(warningsFor({}), std::vector{NoSales});
        QCOMPARE(warningsFor({{1, 10}, {2, 8}, {3, 6.1}, {4, 4}}), std::vector{TooFewRows});
        QCOMPARE(warningsFor(std::vector<Point>(9, {0.1, 10})), std::vector{PriceNeverVaried});
        QCOMPARE(warningsFor({{1, 1}, {2, 2}, {3, 3}, {4, 4}, {5, 5}, {6, 6}, {7, 7}, {8, 9}}), std::vector{WrongSign});
        QCOMPARE(warningsFor({{1, 9}, {2, 1}, {3, 8}, {4, 2}, {5, 9}, {6, 1}, {7, 8}, {8, 2}}),
                 (std::vector{SlopeNotSignificant, PoorFit}));
    }

    void theRangesCoverTheTruthNineTimesInTen() {
        const Item truth{200, 20, 0, 1, 30, 2, 0.05};
        const double bestPrice = solve(truth).best.value().policy.price;
        constexpr int runs = 300;
        int pricesCovered = 0;
        int meansCovered = 0;
        for (std::uint64_t seed = 0; seed < runs; ++seed) {
            const DemandFit fit = fitDemand(flatHistory(seeded(seed), 80, 12, false));
            Progress progress;
            pricesCovered += bootstrap(fit, truth, seed, progress).value().price.contains(bestPrice) ? 1 : 0;
            meansCovered += confidenceBand(fit, {7.5}).at(0).contains(50) ? 1 : 0;
        }
        // Three standard errors of a share of 300.
        CHECK_WITHIN(pricesCovered / double{runs}, 0.9, 0.052);
        CHECK_WITHIN(meansCovered / double{runs}, 0.9, 0.052);
    }

    void theSameSeedGivesTheSameRange() {
        const DemandFit fit = fitDemand(flatHistory(seeded(1), 80, 12, false));
        const Item costs = with({0, 0, 0, 1, 30, 2, 0.05}, Parameter::CurrentPrice, 5);
        Progress progress;
        const Uncertainty first = bootstrap(fit, costs, 5, progress).value();
        QVERIFY(first.price == bootstrap(fit, costs, 5, progress).value().price);
        QVERIFY(first.gain.value().low > 0);
    }

    void aNoisyHistoryAdmitsThatChangingThePriceMayLose() {
        const DemandFit fit = fitDemand(flatHistory(seeded(1), 12, 60, false));
        Item item{fit.demand.base, fit.demand.sensitivity, 0, 1, 30, 2, 0.05};
        item.maxPrice = 20;
        item.currentPrice = 0.98 * solve(item).best.value().policy.price;
        Progress progress;
        QVERIFY(bootstrap(fit, item, 5, progress).value().gain.value().low < 0);
    }

    void helpersInvertTheModel() {
        const DemandLine line = demandThrough({80, 50}, {90, 40}, 10).value();
        QCOMPARE(line.baseDemand, 120.0);
        QCOMPARE(line.priceSensitivity, 1.0);
        QCOMPARE(demandWithElasticity({80, 50}, -1.6, 10).value().baseDemand, 120.0);
        const HoldingLaw law = holdingThrough({4, 8.4}, {9, 28.35}).value();
        QCOMPARE(law.cost, 1.05);
        QCOMPARE(law.exponent, 1.5);
        QVERIFY(!demandThrough({80, 40}, {90, 50}, 0) && !demandThrough({80, 40}, {80, 50}, 0));
        QVERIFY(!holdingThrough({1, 2}, {2, 3}) && !holdingThrough({2, 2}, {2, 2}));
    }
};

const bool fitTestIsRegistered = registerSuite<FitTest>();

} // namespace pricelot::test

#include "fit_test.moc"
