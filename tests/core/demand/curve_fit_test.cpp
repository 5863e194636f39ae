#include "core/demand/curve_fit.h"
#include "core/demand/fit.h"
#include "core/solver/solve.h"
#include "tests/support/items.h"
#include "tests/support/sales.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <numbers>

namespace pricelot::test {
namespace {

/// The three curves, written apart from the model.
double demandOn(DemandCurve curve, double demand, double elasticity, double priceRatio) {
    if (curve == DemandCurve::Linear) {
        return std::max(0.0, demand * (1 + elasticity - elasticity * priceRatio));
    }
    return demand * (curve == DemandCurve::Exponential ? std::exp(-elasticity * (priceRatio - 1))
                                                       : std::pow(priceRatio, -elasticity));
}

/// Sales that come one at a time, at this mean rate.
double poissonCount(const Uniform& uniform, double mean) {
    double count = -1;
    for (double time = 0; time <= mean; ++count) {
        time -= std::log(1 - uniform());
    }
    return count;
}

/// The last price is 5. `period` gives each one's price and mean sales.
SalesHistory simulated(std::uint64_t seed, int count, double days, const std::function<Point(int, double)>& period) {
    const Uniform uniform = seeded(seed);
    SalesHistory history{.name = {}, .periods = {}, .calendar = {days}};
    for (int i = 0; i < count; ++i) {
        const Point mean = period(i, i + 1 == count ? 5 : 3 + 4 * uniform());
        history.periods.push_back({i, mean.x, poissonCount(uniform, mean.y)});
    }
    return history;
}

SalesHistory steady(std::uint64_t seed, int count, DemandCurve curve, double demand) {
    return simulated(seed, count, 7, [&](int, double price) {
        return Point{price, demandOn(curve, demand, 2, price / 5)};
    });
}

SalesHistory historyOf(const std::vector<Point>& sales, const std::vector<float>& promotions = {}) {
    SalesHistory history;
    for (const Point& sale : sales) {
        const std::size_t i = history.periods.size();
        history.periods.push_back({.period = std::ssize(history.periods),
                                   .price = sale.x,
                                   .units = sale.y,
                                   .promotion = i < promotions.size() ? promotions[i] : 0});
    }
    return history;
}

bool warnsOf(const CurveFit& fit, FitWarning warning) { return std::ranges::count(fit.warnings, warning) == 1; }

} // namespace

class CurveFitTest : public QObject {
    Q_OBJECT

private slots:
    void tunaMatchesR() {
        SKIP_WITHOUT(sharedPath("sales"));
        const Sales sales = salesIn(contentsOf(sharedPath("sales/tuna.csv")));
        const std::vector<Cells> expected = rowsOf(contentsOf(sharedPath("sales/expected-curves.csv")));
        QCOMPARE(expected.size(), 14U);
        for (const Cells& row : expected) {
            const CurveFit fit = fitCurve(
                *std::ranges::find(sales.items, row["item"].toStdString(), &SalesHistory::name),
                row["demand_curve"] == "exponential" ? DemandCurve::Exponential : DemandCurve::ConstantElasticity);
            QCOMPARE(fit.price, row["current_price"].toDouble());
            CHECK_NEAR(fit.demand.value(), row["current_demand"].toDouble(), 1e-8);
            CHECK_NEAR(fit.elasticity.value(), row["elasticity"].toDouble(), 1e-8);
        }
    }

    void theBestCurveForecastsTheLastQuarterOfTuna() {
        SKIP_WITHOUT(sharedPath("sales"));
        std::vector<double> errors;
        for (const SalesHistory& whole : salesIn(contentsOf(sharedPath("sales/tuna.csv"))).items) {
            SalesHistory early = whole;
            early.periods.resize(whole.periods.size() * 3 / 4);
            const CurveFit fit = fitCurve(early, {});
            double missed = 0;
            double sold = 0;
            for (const SalesPeriod& later : std::span(whole.periods).subspan(early.periods.size())) {
                missed += std::abs(later.units - demandOn(fit.curve, fit.demand.value(), fit.elasticity.value(),
                                                          later.price / fit.price.value()));
                sold += later.units;
            }
            errors.push_back(missed / sold);
        }
        std::ranges::sort(errors);
        qInfo("the median error is %.3f", errors.at(3));
        QVERIFY(errors.at(3) <= 0.52);
    }

    // The figures are those of statsmodels 0.13's GLM and OLS, with HC1 errors and the delta method.
    void promotionsAndRobustErrorsMatchStatsmodels() {
        const SalesHistory history = historyOf({{5, 12},
                                                {5, 9},
                                                {4, 41},
                                                {5, 14},
                                                {5.5, 6},
                                                {3.5, 58},
                                                {5, 10},
                                                {5.5, 0},
                                                {6, 5},
                                                {4, 22},
                                                {4.5, 25},
                                                {6, 3},
                                                {5, 13},
                                                {3.5, 47},
                                                {4.5, 15},
                                                {5.5, 8}},
                                               {0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0.5, 0, 0, 1});
        const auto check = [&](DemandCurve curve, double demand, double elasticity, double error, double lift,
                               double plain) {
            const CurveFit fit = fitCurve(history, curve);
            CHECK_NEAR(fit.demand.value(), demand, 1e-8);
            CHECK_NEAR(fit.elasticity.value(), elasticity, 1e-8);
            CHECK_NEAR(fit.elasticityError.value(), error, 1e-8);
            CHECK_NEAR(fit.promotionLift.value(), lift, 1e-8);
            CHECK_NEAR(fit.uncontrolledElasticity.value(), plain, 1e-8);
        };
        check(DemandCurve::ConstantElasticity, 7.258330407, 3.520927137, 0.5790174293, 0.5948089012, 4.634623521);
        check(DemandCurve::Exponential, 6.874016508, 4.437284512, 0.6391112331, 0.6150447822, 5.867056869);
        check(DemandCurve::Linear, 6.310401310, 8.660090850, 2.591748493, 3.744581441, 19.84879725);
        const DemandFit line = fitDemandBesidePromotions(history);
        CHECK_NEAR(line.demand.base, 60.95904996, 1e-8);
        CHECK_NEAR(line.demand.sensitivity, 9.936117936, 1e-8);
        CHECK_NEAR(line.sensitivityError.value(), 1.349412519, 1e-8);
    }

    void theTrueCurveIsChosenAndChanceGetsFewControls() {
        int controlled = 0;
        for (const DemandCurve curve :
             {DemandCurve::Linear, DemandCurve::ConstantElasticity, DemandCurve::Exponential}) {
            for (std::uint64_t seed = 0; seed < 10; ++seed) {
                const CurveFit fit = fitCurve(steady(seed, 156, curve, 800), {});
                QCOMPARE(fit.curve, curve);
                CHECK_NEAR(fit.elasticity.value(), 2, 0.03);
                // The mean miss of a Poisson count is √(2λ/π), which is 2.8% of 800.
                CHECK_WITHIN(fit.forecastError.value(), 0.028, 0.012);
                controlled += fit.controls != Controls() ? 1 : 0;
            }
        }
        QVERIFY2(controlled <= 5, qPrintable(QString::number(controlled)));
    }

    void aTrendOrASeasonThatMovesWithThePriceIsNotTakenForIt() {
        const auto check = [](int count, double days, bool Controls::*control, double liftToday,
                              const std::function<double(int)>& lift) {
            constexpr int runs = 40;
            double elasticity = 0;
            double demand = 0;
            for (std::uint64_t seed = 0; seed < runs; ++seed) {
                const CurveFit fit =
                    fitCurve(simulated(seed, count, days,
                                       [&](int i, double price) {
                                           price = 5 + (price - 5) / 4 + lift(i);
                                           return Point{price, 400 * (1 + lift(i)) * std::pow(price / 5, -2)};
                                       }),
                             {});
                QVERIFY(fit.controls.*control);
                // Over so few prices the curves are alike, and their elasticities agree only in the middle.
                const auto salesAt = [&](double price) {
                    return demandOn(fit.curve, fit.demand.value(), fit.elasticity.value(), price / fit.price.value());
                };
                elasticity += std::log(salesAt(5) / salesAt(5.5)) / std::log(1.1) / runs;
                demand += salesAt(5) / runs;
            }
            CHECK_NEAR(elasticity, 2, 0.05);
            CHECK_NEAR(demand, 400 * (1 + liftToday), 0.02);
        };
        check(104, 7, &Controls::trend, std::expm1(0.005 * 103), [](int i) { return std::expm1(0.005 * i); });
        check(182, 7, &Controls::yearlyWave, 0, [](int i) { return 0.3 * std::sin(2 * std::numbers::pi * i / 52.18); });
        check(72, 365.2425 / 12, &Controls::month, 0.9 / 12, [](int i) { return i % 12 == 11 ? 0.9 : 0; });
        check(140, 1, &Controls::weekday, 0.1, [](int i) { return i % 7 == 5 ? 0.7 : 0; });
    }

    void theDeviationIsThatAtTodaysPrice() {
        // Poisson sales vary by √100 at today's price, and by far more at the low prices.
        SalesHistory history = steady(2, 1000, DemandCurve::ConstantElasticity, 100);
        CHECK_NEAR(fitCurve(history, {}).deviation.value(), 10, 0.06);
        const Uniform uniform = seeded(3);
        for (SalesPeriod& period : history.periods) {
            period.units = 100 * std::pow(period.price / 5, -4) * (0.7 + 0.6 * uniform());
        }
        CHECK_NEAR(fitCurve(history, {}).deviation.value(), 60 / std::sqrt(12), 0.06);
        history.calendar.timeUnits = 4;
        CHECK_NEAR(fitCurve(history, {}).deviation.value(), 2 * 60 / std::sqrt(12), 0.06);
    }

    void slowMoversAreUnbiasedAndTheirBandsCoverTheTruth() {
        constexpr int runs = 300;
        double demand = 0;
        double covered = 0;
        for (std::uint64_t seed = 0; seed < runs; ++seed) {
            const SalesHistory history = steady(seed, 300, DemandCurve::ConstantElasticity, 0.5);
            const CurveFit fit = fitCurve(history, DemandCurve::ConstantElasticity);
            demand += fit.demand.value() / runs;
            covered += fittedValues(history, fit, {4}).band.at(0).contains(0.5 / 0.64) ? 1 : 0;
        }
        CHECK_NEAR(demand, 0.5, 0.02);
        CHECK_WITHIN(covered / runs, 0.9, 0.052);
    }

    void withoutAUsableSlopeTodaysPriceStays() {
        const auto check = [](const std::vector<Point>& sales, DemandCurve curve, FitWarning warning, double demand) {
            const CurveFit fit = fitCurve(historyOf(sales), curve);
            QVERIFY(warnsOf(fit, warning) && !fit.elasticity);
            CHECK_NEAR(fit.demand.value(), demand, 1e-9);
            QCOMPARE(solve(withDemand({0, 0, 0, 1, 5, 0.5, 0.01}, fit)).best.value().policy.price, sales.back().x);
        };
        check({{2, 10}, {2, 14}}, DemandCurve::Exponential, FitWarning::PriceNeverVaried, 12);
        check({{1, 10}, {3, 14}, {2, 12}}, DemandCurve::Linear, FitWarning::WrongSign, 12);
        check({{1, 12}, {3, 12}}, DemandCurve::ConstantElasticity, FitWarning::SlopeNotSignificant, 12);
        check({{1, 36}, {2, 0}, {3, 0}}, DemandCurve::ConstantElasticity, FitWarning::NoFiniteSlope, 12);
        check({{1, 1000}, {2, 100}, {3, 10}}, DemandCurve::Linear, FitWarning::NoDemandToday, 10);
        QVERIFY(warnsOf(fitCurve(historyOf({{1, 0}, {2, 0}}), {}), FitWarning::NoSales));
        QVERIFY(warnsOf(fitCurve(historyOf({{4, 30}, {5, 10}, {4, 32}, {5, 9}}, {1, 0, 1}), {}),
                        FitWarning::PromotionHidesPrice));
    }

    void thePatternStaysPartOfTodaysDemand() {
        const SalesHistory history = salesIn(contentsOf(dataPath("sales/simulated-bakery.csv"))).items.at(0);
        const CurveFit fit = fitCurve(history, DemandCurve::Linear);
        const double flat = 200 - 22 * fit.price.value();
        CHECK_NEAR(fit.demand.value(), flat + 40, 0.01);
        CHECK_NEAR(fit.elasticity.value(), 22 * *fit.price / flat, 0.02);
        CHECK_NEAR(fit.patternIndex, 3, 0.03);
    }

    void theRangeHoldsTheTrueBestPriceAndGain() {
        const SalesHistory history = steady(4, 100, DemandCurve::Exponential, 200);
        const CurveFit fit = fitCurve(history, DemandCurve::Exponential);
        Progress progress;
        const Uncertainty range = bootstrap(history, fit, {0, 0, 0, 1, 1e-6, 1, 1e-6}, 1, progress).value();
        // With stock all but free, the best price is the cost plus 5/ε.
        QVERIFY(range.price.contains(3.5) && range.price.width() < 0.2);
        QVERIFY(range.gain.value().contains(2.5 * 200 * std::exp(0.6) - 4 * 200) && range.gain->width() < 40);
    }
};

const bool curveFitTestIsRegistered = registerSuite<CurveFitTest>();

} // namespace pricelot::test

#include "curve_fit_test.moc"
