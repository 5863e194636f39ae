#include "core/solver/paper.h"
#include "core/solver/solve.h"
#include "tests/support/audit.h"
#include "tests/support/items.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

std::vector<Cells> casesIn(const QString& name) { return rowsOf(contentsOf(dataPath("cases/" + name))); }

void addCases(const QString& name, std::size_t count) {
    QTest::addColumn<Cells>("row");
    const std::vector<Cells> rows = casesIn(name);
    QCOMPARE(rows.size(), count);
    for (const Cells& row : rows) {
        QTest::newRow(qPrintable(row["item"])) << row;
    }
}

Item atFixedPrice(Item item) {
    item.fixedPrice = 50;
    return item;
}

} // namespace

class CasesTest : public QObject {
    Q_OBJECT

private slots:
    void paper_data() { addCases("paper.csv", 138); }
    void paper() {
        QFETCH(const Cells, row);
        const Outcome best = bestOf(itemIn(row));
        for (const ResultInfo& result : results()) {
            CHECK_NEAR(valueOf(best, result.id), paperFigure(row, result.id), 2.1e-6);
        }
    }

    void reference_data() { addCases("reference.csv", 120); }
    void reference() {
        QFETCH(const Cells, row);
        const Solution solution = solve(itemIn(row));
        const Outcome best = solution.best.value();
        const double scale = best.cash.revenue + std::abs(best.cash.profit);
        for (const ResultInfo& result : results()) {
            const double expected = row["expected_" + QString::fromUtf8(result.column)].toDouble();
            const bool isLevel = result.id == Result::MaxInventory || result.id == Result::BackorderLevel;
            const double allowance = 1e-8 * expected + (isLevel ? 1e-12 * best.orderQuantity : 0);
            CHECK_WITHIN(valueOf(best, result.id), expected, result.id == Result::Profit ? 1e-9 * scale : allowance);
        }
        QVERIFY(solution.profitBound >= row["expected_profit_rate"].toDouble());
        QVERIFY(Interval(0, 1e-9 * scale).contains(solution.profitBound - best.cash.profit));
    }

    void textbook_data() { addCases("textbook.csv", 5); }
    void textbook() {
        QFETCH(const Cells, row);
        const Outcome best = bestOf(itemIn(row));
        CHECK_NEAR(best.orderQuantity, row["expected_order_quantity"].toDouble(), 1e-7);
        CHECK_NEAR(best.cash.ordering + best.cash.holding + best.cash.waiting,
                   row["expected_inventory_cost_rate"].toDouble(), 1e-7);
    }

    void harris1913() {
        CHECK_NEAR(bestOf(atFixedPrice({700, 0, 0, 1, 90, 20, 3, 1, infinity})).orderQuantity,
                   std::sqrt(2 * 90 * 700 / 3.0), 1e-12);
    }

    void hadleyAndWhitin1963() {
        CHECK_NEAR(bestOf(atFixedPrice({700, 0, 0, 1, 90, 20, 3, 1, 5})).orderQuantity,
                   std::sqrt(2 * 90 * 700 * (3 + 5) / (3 * 5.0)), 1e-12);
    }

    void weiss1982() {
        CHECK_NEAR(bestOf(atFixedPrice({0, 0, 700, 1, 90, 20, 3, 2.5, infinity})).policy.timing.cycle,
                   std::pow(90 * 3.5 / (2.5 * 3 * 700), 1 / 3.5), 1e-12);
    }

    void sicilia2012() {
        CHECK_NEAR(bestOf(atFixedPrice({0, 0, 700, 4, 90, 20, 3, 1, infinity})).policy.timing.cycle,
                   std::sqrt(5 * 90 / (3 * 700.0)), 1e-12);
        const Timing timing = bestOf(atFixedPrice({0, 0, 700, 4, 90, 20, 3, 1, 5})).policy.timing;
        CHECK_NEAR(timing.stockout / timing.cycle, 5 / 8.0, 1e-12);
        CHECK_NEAR(timing.cycle, std::sqrt(5 * 90 / (4 * 5 * 700 * (1 - std::pow(5 / 8.0, 0.25)))), 1e-12);
    }

    void kunreutherAndRichard1971() {
        const Policy policy = bestOf({700, 8, 0, 1, 90, 20, 3, 1, infinity}).policy;
        CHECK_NEAR(policy.price, (700 + 8 * 20) / 16.0 + 3 * policy.timing.cycle / 4, 1e-12);
        CHECK_NEAR(policy.timing.cycle, std::sqrt(2 * 90 / (3 * (700 - 8 * policy.price))), 1e-12);
    }

    void sanJose2019() {
        const Outcome best = bestOf(with(example(1), Parameter::BackorderCost, infinity));
        // Without shortages Eq. 1 is (s − p)(a + γ) − K/T − h·T^δ·(a/(δ + 1) + γ/(1 + nδ)). These figures solve its two
        // first-order conditions, by fixed-point iteration in 40-digit decimals.
        CHECK_NEAR(best.policy.price, 85.6472094244, 1e-10);
        CHECK_NEAR(best.policy.timing.cycle, 2.11779389464, 1e-10);
        CHECK_NEAR(best.cash.profit, 1867.18462629, 1e-10);
    }

    void secondOrderChecksOfTheExamples() {
        const std::vector<std::array<double, 4>> table{{10.428518, -13.326514, -75.354915, 1004.2183},
                                                       {15.376726, -31.578245, -201.94691, 6377.1289},
                                                       {23.049245, -21.158585, -153.87630, 3255.8047},
                                                       {121.03370, -12.307992, -563.45232, 6934.9665},
                                                       {19.980005, -34.162461, -49.651928, 1696.2320}};
        int number = 0;
        for (const auto& [j, l, n, determinant] : table) {
            const std::vector<Candidate> candidates = paperCandidates(example(++number));
            const auto best = std::ranges::find_if(candidates, &Candidate::isBest);
            QVERIFY(best != candidates.end());
            const Curvature curvature = best->curvature.value();
            CHECK_NEAR(curvature.j, j, 1e-7);
            CHECK_NEAR(curvature.l, l, 1e-7);
            CHECK_NEAR(curvature.n, n, 1e-7);
            CHECK_NEAR(curvature.determinant(), determinant, 1e-7);
        }
    }

    void everyStatusOccurs() {
        QCOMPARE(solve(example(1)).status, Status::Optimal);
        QCOMPARE(solve(example(5)).status, Status::Unprofitable);
        CHECK_NEAR(bestOf(example(5)).cash.profit, -32.49395, 1e-6);

        const Solution withdrawn = solve(with(example(5), Parameter::PatternDemand, 0));
        QCOMPARE(withdrawn.status, Status::DoNotStock);
        QVERIFY(!withdrawn.best);
        QCOMPARE(valueOf(withdrawn, Result::Profit), 0.0);

        const Solution tooDear = solve(with(example(1), Parameter::UnitCost, 121));
        QCOMPARE(tooDear.status, Status::Infeasible);
        CHECK_CONTAINS(tooDear.message, "unit_cost 121");
        QCOMPARE(solve(with(example(1), Parameter::OrderCost, 0)).status, Status::Invalid);
    }
};

const bool casesTestIsRegistered = registerSuite<CasesTest>();

} // namespace pricelot::test

#include "cases_test.moc"
