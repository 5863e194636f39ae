#include "core/forecast/demand_ahead.h"
#include "core/forecast/detail/timeline.h"
#include "tests/support/suite.h"

#include <numeric>

namespace pricelot::test {

class DistributionTest : public QObject {
    Q_OBJECT

private slots:
    /// The published tables of the Poisson distribution, and the geometric one's closed form.
    void countsMatchTheirTables() {
        const DemandDistribution poisson{10, 10};
        QCOMPARE(poisson.quantile(0.05), 5.0);
        QCOMPARE(poisson.quantile(0.95), 15.0);
        CHECK_WITHIN(poisson.onGrid(1).at(10), 0.12511, 1e-5);
        const std::vector<double> geometric = DemandDistribution{3, 12}.onGrid(1);
        for (std::size_t count = 0; count < 30; ++count) {
            CHECK_NEAR(geometric.at(count), 0.25 * std::pow(0.75, count), 1e-9);
        }
    }

    void underItsMeanAVarianceIsNormal() { QCOMPARE((DemandDistribution{1000, 100}.quantile(0.975)), 1020.0); }

    void aGridKeepsTheMeanAndTheVariance() {
        for (const DemandDistribution demand :
             {DemandDistribution{0.1, 0.3}, {40, 90}, {1e6, 1e10}, {2.5, 1, false}, {300, 50}}) {
            const double step = demand.deviation() / 8;
            double mean = 0;
            double square = 0;
            for (double units = 0; const double chance : demand.onGrid(step)) {
                mean += chance * units;
                square += chance * units * units;
                units += step;
            }
            CHECK_NEAR(mean, demand.mean, 1e-3);
            CHECK_NEAR(square - mean * mean, demand.variance, 0.01);
        }
    }

    void anUncertainLevelAddsWithTheSquare() {
        DemandAhead demand = DemandAhead::steady(0, 7, {10, 15});
        demand.levelVariance = 0.04;
        CHECK_NEAR(demand.over(0, 28).mean, 40.0, 1e-12);
        CHECK_NEAR(demand.over(0, 28).variance, 4 * 15 + 0.04 * 40 * 40, 1e-12);
    }

    void easterFallsOnItsDates() {
        using namespace std::chrono;
        for (const year_month_day date :
             {1943y / 4 / 25, 2008y / 3 / 23, 2024y / 3 / 31, 2027y / 3 / 28, 2038y / 4 / 25}) {
            QVERIFY(detail::forecasting::easterOf(static_cast<int>(date.year())) == Day(date));
        }
    }
};

const bool distributionTestIsRegistered = registerSuite<DistributionTest>();

} // namespace pricelot::test

#include "distribution_test.moc"
