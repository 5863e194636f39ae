#include "core/model/formulas.h"
#include "core/solver/advice.h"
#include "core/solver/detail/methods.h"
#include "tests/support/audit.h"
#include "tests/support/items.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

void addListedCases(const QString& name, int count) {
    QTest::addColumn<Cells>("row");
    for (const Cells& row : rowsOf(contentsOf(dataPath("cases/" + name)))) {
        QTest::newRow(qPrintable(row["item"])) << row;
        --count;
    }
    QCOMPARE(count, 0);
}

/// Snyder and Shen's example of all-units breaks.
Item bulkItem() {
    return {.orderCost = 8,
            .unitCost = 0.75,
            .currentPrice = 1,
            .currentDemand = 1300,
            .holdingRate = 0.3,
            .breakQuantity1 = 400,
            .breakCost1 = 0.72,
            .breakQuantity2 = 800,
            .breakCost2 = 0.68};
}

Item pricedItem() {
    return {
        .orderCost = 25, .unitCost = 3, .currentPrice = 5, .currentDemand = 120, .elasticity = 2, .holdingRate = 0.01};
}

} // namespace

class EffectsTest : public QObject {
    Q_OBJECT

private slots:
    void generatedCases_data() { addListedCases("effects.csv", 126); }
    void generatedCases() {
        QFETCH(const Cells, row);
        const Item item = itemIn(row);
        const Solution solution = solve(item);
        QCOMPARE(solution.message, "");
        const Outcome best = solution.best.value();
        const Valuation value = valueByQuadrature(item, planIn(best));
        const double floor = row["expected_profit_rate"].toDouble();
        QVERIFY(obeysAllRules(item, planIn(best), value, 1e-9));
        CHECK_WITHIN(best.cash.profit, value.profit, 1e-8 * value.scale());
        CHECK_NEAR(best.orderQuantity, value.quantity, 1e-8);
        QVERIFY(best.cash.profit >= floor - 1e-8 * value.scale());
        QVERIFY(Interval(0, 1e-6 * value.scale()).contains(solution.profitBound - best.cash.profit));
    }

    void publishedCases_data() { addListedCases("published.csv", 13); }
    void publishedCases() {
        QFETCH(const Cells, row);
        const Advice advice = advise(itemIn(row));
        const Outcome best = advice.solution.best.value();
        CHECK_NEAR(best.orderQuantity, row["expected_order_quantity"].toDouble(), 1e-4);
        if (const QString profit = row["expected_profit_rate"]; !profit.isEmpty()) {
            CHECK_NEAR(best.cash.profit, profit.toDouble(), 1e-4);
        }
        if (const QString level = row["expected_reorder_point"]; !level.isEmpty()) {
            CHECK_NEAR(advice.reorderPoint.value(), level.toDouble(), 1e-4);
        }
    }

    void theBoxSearchAgreesWithTheRidge_data() {
        QTest::addColumn<Cells>("row");
        for (const QString name : {"reference", "rules"}) {
            for (const Cells& row : rowsOf(contentsOf(dataPath("cases/" + name + ".csv")))) {
                QTest::newRow(qPrintable(name + ' ' + row["item"])) << row;
            }
        }
    }
    void theBoxSearchAgreesWithTheRidge() {
        QFETCH(const Cells, row);
        const Solution ridge = solve(itemIn(row));
        const Solution boxes = detail::solveByBoxes(itemIn(row));
        QCOMPARE(boxes.status, ridge.status);
        QCOMPARE(boxes.message, ridge.message);
        if (ridge.best) {
            QVERIFY(ridge.proof == Proof::Ridge && boxes.proof == Proof::Boxes);
            const double scale = ridge.best->cash.revenue + std::abs(ridge.best->cash.profit);
            CHECK_WITHIN(boxes.best.value().cash.profit, ridge.best->cash.profit, 1e-9 * scale);
            CHECK_NEAR(boxes.best->policy.price, ridge.best->policy.price, 1e-6);
            CHECK_NEAR(boxes.best->orderQuantity, ridge.best->orderQuantity, 1e-6);
            QVERIFY(Interval(0, 1e-6 * scale).contains(boxes.profitBound - ridge.best->cash.profit));
        }
    }

    void fiveNumbersAreHarrissModel() {
        const Solution solution = solve(withoutBreaks(bulkItem()));
        QCOMPARE(solution.proof, Proof::Ridge);
        QCOMPARE(solution.best.value().policy.price, 1.0);
        CHECK_NEAR(solution.best->orderQuantity, std::sqrt(2 * 8 * 1300 / (0.3 * 0.75)), 1e-12);
    }

    void eachCurveHasItsTextbookPrice() {
        // With stock all but free, the best price is the monopolist's.
        Item item = pricedItem();
        item.orderCost = 1e-9;
        const auto priceOn = [&](DemandCurve curve) {
            item.demandCurve = curve;
            return solve(item).best.value().policy.price;
        };
        CHECK_NEAR(priceOn(DemandCurve::Linear), (7.5 + 3) / 2, 1e-5);
        CHECK_NEAR(priceOn(DemandCurve::ConstantElasticity), 3 * 2 / (2 - 1.0), 1e-5);
        CHECK_NEAR(priceOn(DemandCurve::Exponential), 3 + 5 / 2.0, 1e-5);
    }

    void theAnswerSaysWhatItDidAboutTheBreaks() {
        // At the list price the cost is 975 + √(2·8·1300·0.225); at 800 it is 884 + 13 + 81.6.
        QCOMPARE(advise(bulkItem()).message,
                 "order 800 to reach the 0.68 price; that beats 304.047 by 64.8105 a period");
        Item distant = bulkItem();
        distant.breakQuantity1 = 4000;
        distant.breakQuantity2 = 8000;
        QCOMPARE(advise(distant).message, "ordering 4000 for the 0.72 price would earn 327.189 a period less");
    }

    void rulesAndTodayCombineWithEffects() {
        Item item = bulkItem();
        item.maxOrder = 500;
        item.currentOrderQuantity = 250;
        const Advice advice = advise(item);
        const double costAt400 = 936 + 26 + 43.2;
        QCOMPARE(advice.solution.best.value().orderQuantity, 400.0);
        QCOMPARE(advice.bindingRules.size(), 1U);
        CHECK_NEAR(advice.bindingRules[0].cost, costAt400 - 978.6, 1e-9);
        CHECK_NEAR(advice.today.value().gain, 975 + 69.725 - costAt400, 1e-9);
    }

    void theReorderPointAllowsForSpoilage() {
        // dI/dt = −D − θI, so the stock L before it runs out is D(e^(θL) − 1)/θ.
        Item item = withoutBreaks(bulkItem());
        item.spoilageRate = 2;
        item.leadTime = 0.05;
        CHECK_NEAR(advise(item).reorderPoint.value(), 1300 * std::expm1(0.1) / 2, 1e-12);
    }

    void anEmptyShelfCanBeBest() {
        Item item = withoutBreaks(bulkItem());
        item.orderCost = 800;
        QCOMPARE(solve(item).status, Status::Unprofitable);
        item.lostShare = 1;
        QCOMPARE(solve(item).status, Status::DoNotStock);
        item.lostSaleCost = 5;
        QCOMPARE(solve(item).status, Status::Unprofitable);
    }

    void aClashOfRulesIsNamed() {
        Item item = bulkItem();
        item.minOrder = 500;
        item.shelfLife = 0.1;
        item.maxOrder = 900;
        const Solution solution = solve(item);
        QCOMPARE(solution.status, Status::Infeasible);
        QCOMPARE(solution.culprits, (std::vector{Parameter::MinOrder, Parameter::ShelfLife}));
        CHECK_CONTAINS(solve(with(bulkItem(), Parameter::MinPrice, 2)).message, "stays at current_price 1");
    }

    void aBadCombinationNamesItsColumns() {
        using enum Parameter;
        const auto refusal = [](const Item& item) {
            const Solution solution = solve(item);
            return solution.status == Status::Invalid ? solution.message : "";
        };
        QCOMPARE(refusal(with(bulkItem(), CurrentPrice, {})), "current_demand needs a value for current_price");
        QCOMPARE(refusal(with(bulkItem(), BreakCost2, {})), "break_quantity_2 needs a value for break_cost_2");
        QCOMPARE(refusal(with(bulkItem(), BreakCost1, 0.8)), "break_cost_1 is 0.8 but must be below unit_cost 0.75");
        QCOMPARE(refusal(with(bulkItem(), BreakQuantity2, 400)),
                 "break_quantity_2 is 400 but must be above break_quantity_1 400");
        QCOMPARE(refusal(with(bulkItem(), LostShare, 1.5)), "lost_share is 1.5 but must be from 0 to 1");
        CHECK_CONTAINS(refusal(with(bulkItem(), PatternDemand, 2000)), "at least pattern_demand 2000");
        CHECK_CONTAINS(refusal(with(example(1), MaxPriceChange, 0.1)), "needs a value for current_price");
        Item curved = pricedItem();
        curved.demandCurve = DemandCurve::ConstantElasticity;
        CHECK_CONTAINS(refusal(with(curved, Elasticity, 1)), "give a max_price or a max_price_change");
        CHECK_CONTAINS(refusal(with(curved, PatternDemand, 1)), "with pattern_demand 1");
        QCOMPARE(refusal(with(with(curved, Elasticity, 1), MaxPriceChange, 0.1)), "");
    }

    void thePapersLineWinsOverTodaysSales() {
        Item both = example(1);
        both.currentDemand = 5;
        const Advice advice = advise(both);
        QCOMPARE(advice.solution.best.value().policy, solve(example(1)).best.value().policy);
        CHECK_CONTAINS(advice.message, "current_demand, elasticity and the demand curve are not used");
    }
};

const bool effectsTestIsRegistered = registerSuite<EffectsTest>();

} // namespace pricelot::test

#include "effects_test.moc"
