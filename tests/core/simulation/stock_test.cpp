#include "core/model/formulas.h"
#include "core/plan/ordering.h"
#include "core/simulation/simulation.h"
#include "core/studies/service_costs.h"
#include "tests/core/property.h"
#include "tests/support/effects_oracle.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

using enum Parameter;

/// Snyder and Shen's (r, Q) example, without its backorder cost: σ is 150/√12, and Harris's lot is 304.05.
Item variedItem() {
    return {.orderCost = 8,
            .unitCost = 1,
            .holdingCost = 0.225,
            .leadTime = 1 / 12.0,
            .currentPrice = 2,
            .currentDemand = 1300,
            .demandSd = 150};
}

/// Ten a period and a lot of 40, ordered at a position of 20.
Item steadyItem() {
    return {.orderCost = 80, .unitCost = 3, .holdingCost = 1, .leadTime = 2, .currentPrice = 9, .currentDemand = 10};
}

Simulation runOf(const Item& item, const SimulationOptions& options = {}) {
    Progress progress;
    return simulate(item, solve(item).best.value(), options, progress).value();
}

OrderToday orderAt(Item item, double onHand, double onOrder = 0) {
    item.stockOnHand = onHand;
    item.onOrder = onOrder;
    return orderToday(item, advise(item)).value();
}

} // namespace

class StockTest : public QObject {
    Q_OBJECT

private slots:
    void theFormulaUnderChanceEqualsQuadrature() {
        QVERIFY(rc::check([] {
            const Uniform uniform = drawnSequence();
            const Item item = logged(withRandomDemand(randomGoods(uniform, Freedom::All), uniform));
            const double cycle = item.minCycle.value_or(logUniform(uniform, 0.1, 8));
            const Plan plan{*item.currentPrice, cycle * logUniform(uniform, 0.05, 3), cycle};
            const Outcome outcome = evaluate(item, {plan.price, Timing::of(plan.stockout, cycle)});
            const Valuation value = valueByQuadrature(item, plan);
            RC_ASSERT(std::abs(outcome.cash.profit - value.profit) < 1e-9 * value.scale());
            RC_ASSERT(isNear(outcome.orderQuantity, value.quantity, 1e-9));
            RC_ASSERT(std::abs(outcome.fillRate - value.fillRate) < 1e-9);
            RC_ASSERT(std::abs(outcome.serviceLevel - value.serviceLevel) < 1e-9);
        }));
    }

    void withoutATargetOneIsAssumedAndSaid() {
        const Advice advice = advise(variedItem());
        const double safetyStock = 1.6448536269514722 * 150 / std::sqrt(12.0);
        CHECK_NEAR(advice.solution.best.value().safetyStock, safetyStock, 1e-9);
        CHECK_NEAR(advice.reorderPoint.value(), 1300 / 12.0 + safetyStock, 1e-9);
        CHECK_CONTAINS(advice.message, "a service_level of 0.95 is assumed");
        CHECK_CONTAINS(advise(with(variedItem(), LeadTime, {})).message, "calls for no safety stock");
    }

    void aTargetCostsWhatItsSafetyStockDoes() {
        // Dropping it must not bring in the assumed one, which is higher.
        const std::vector<BindingRule> binding = advise(with(variedItem(), ServiceLevel, 0.9)).bindingRules;
        QCOMPARE(binding.size(), 1U);
        CHECK_NEAR(binding[0].cost, 0.225 * 1.28155 * 43.30127, 0.04);
        const std::vector<ServicePoint> points = serviceCosts(variedItem(), Progress()).points;
        QCOMPARE(points.back().target, 0.99);
        CHECK_NEAR(points.back().cost, 0.225 * (2.32635 - 2.05375) * 43.30127, 0.01);
    }

    void aTargetThatTheShelfLifeRulesOutIsInfeasible() {
        // No unit may be kept for half a deviation, so even the shortest cycle serves under Φ(0.5) = 69% from the
        // shelf.
        Item item = variedItem();
        item.backorderCost = 1;
        item.shelfLife = 0.5 * 43.3 / 1300;
        item.fillRate = 0.9;
        QCOMPARE(solve(item).status, Status::Infeasible);
        QCOMPARE(solve(item).culprits, (std::vector{ShelfLife, FillRate}));
    }

    void aClashIsExplainedEvenWhereDemandHasNoBound() {
        // Explaining it tries a price of 0, where this curve's demand is infinite and its deviation in time 0.
        Item item = variedItem();
        item.elasticity = 3;
        item.demandCurve = DemandCurve::ConstantElasticity;
        item.spoilageRate = 0.02;
        item.minCycle = 0.18;
        item.shelfLife = 0.015;
        item.maxOrder = 18;
        QCOMPARE(solve(item).status, Status::Infeasible);
    }

    void aPatternCannotBeRandom() {
        const Solution solution = solve(with(example(1), DemandSd, 5));
        QCOMPARE(solution.status, Status::Invalid);
        CHECK_CONTAINS(solution.message, "demand_sd cannot be combined with a pattern in the cycle (pattern_demand 10");
    }

    void aVanishingDeviationGivesTheCertainAnswer() {
        QVERIFY(rc::check([] {
            Item item = randomGoods(draw, static_cast<Freedom>(3 * draw()));
            item.patternDemand = 0;
            const std::optional<Outcome> certain = solve(item).best;
            RC_PRE(certain.has_value());
            item.leadTime = 1;
            item.demandSd = 1e-9 * *item.currentDemand;
            const Outcome nearly = solve(logged(item)).best.value();
            RC_ASSERT(std::abs(nearly.cash.profit - certain->cash.profit) < 1e-6 * certain->cash.revenue);
            RC_ASSERT(isNear(nearly.orderQuantity, certain->orderQuantity, 1e-4));
        }));
    }

    void aHigherTargetNeverRaisesProfit() {
        QVERIFY(rc::check([] {
            Item item = withRandomDemand(randomGoods(draw, static_cast<Freedom>(3 * draw())), draw);
            const Parameter target = draw() < 0.5 ? ServiceLevel : FillRate;
            const double lower = 0.3 + 0.69 * draw();
            const Solution easier = solve(logged(with(item, target, lower)));
            const Solution harder = solve(with(item, target, std::lerp(lower, 0.999, draw())));
            RC_PRE(easier.best && harder.best);
            RC_ASSERT(harder.best->cash.profit <= easier.profitBound);
        }));
    }

    void withoutChanceTheSimulationGivesTheFormula() {
        QVERIFY(rc::check([] {
            Item item = withFurtherEffects(randomGoods(draw, static_cast<Freedom>(3 * draw())), draw, 0.4);
            item.leadTime = logUniform(draw, 0.01, 10);
            const std::optional<Outcome> best = solve(logged(item)).best;
            RC_PRE(best.has_value());
            RC_PRE(best->cash.profit > 0);
            const Simulation run = runOf(item, {.periods = 20 * best->policy.timing.cycle});
            RC_ASSERT(std::abs(run.profit.value - best->cash.profit) < 1e-4 * best->cash.revenue);
            RC_ASSERT(std::abs(run.fillRate.value - best->fillRate) < 1e-3);
        }));
    }

    void withNearNormalDemandItAgrees_data() {
        QTest::addColumn<Item>("item");
        const Item item = with(variedItem(), OrderCost, 40);
        QTest::newRow("service level") << item;
        QTest::newRow("fill rate") << with(item, FillRate, 0.98);
        QTest::newRow("backorders") << with(item, BackorderCost, 1);
        QTest::newRow("lost sales") << with(item, LostShare, 1);
        QTest::newRow("spoilage") << with(with(item, SpoilageRate, 0.4), HoldingExponent, 1.5);
        QTest::newRow("late deliveries") << with(item, LeadTimeSd, 0.02);
        QTest::newRow("open orders") << with(item, LeadTime, 2);
        QTest::newRow("schedule") << with(with(item, MinCycle, 0.5), MaxCycle, 0.5);
        QTest::newRow("credit") << with(with(with(item, CreditPeriod, 0.3), InterestEarned, 0.2), InterestCharged, 0.3);
        QTest::newRow("production") << with(item, ProductionRate, 4000);
        QTest::newRow("defects") << with(item, DefectShare, 0.2);
        QTest::newRow("carbon") << with(with(with(item, CarbonPerOrder, 90), CarbonPerHolding, 1), CarbonPrice, 0.3);
        QTest::newRow("advertising") << with(with(item, AdvertisingLift, 0.5), AdvertisingHalfSpend, 50);
        QTest::newRow("warehouse") << with(with(item, WarehouseOrderCost, 300), WarehouseHoldingCost, 0.05);
    }
    void withNearNormalDemandItAgrees() {
        QFETCH(const Item, item);
        const Outcome best = solve(item).best.value();
        const Simulation run = runOf(item);
        CHECK_NEAR(run.profit.value, best.cash.profit, 0.015);
        CHECK_WITHIN(run.fillRate.value, best.fillRate, 0.01);
        QVERIFY(Interval(1e-4, 0.01).contains(run.profit.standardError.value() / best.cash.profit));
    }

    void aLowReorderPointIsCaughtAndMended() {
        const Item item = variedItem();
        const Outcome best = solve(item).best.value();
        const Simulation low = runOf(item, {.reorderPoint = 1300 / 12.0});
        QVERIFY(low.serviceLevel.contradicts(0.95, 0.005) && low.fillRate.contradicts(best.fillRate, 0.003));
        // Gamma demand comes in lumps of scale σ²/D = 17.3, so the position overshoots the reorder point, by half of
        // that on average. With the lead time's demand that is about gamma, with mean 117.0 and variance 2000.
        CHECK_WITHIN(low.serviceLevel.value, 0.472, 0.03);
        Progress progress;
        CHECK_WITHIN(reorderPointForTargets(item, best, {.periods = 3000}, progress).value(), 198.9, 6);
    }

    void aSlowMoverSellsWholeUnitsAndASeedRepeats() {
        Item item = steadyItem();
        item.currentDemand = 0.6;
        item.demandSd = 0.8;
        const Simulation run = runOf(item);
        QVERIFY(run.isInWholeUnits);
        QVERIFY(std::ranges::all_of(run.netStock, [](Point point) { return point.y == std::round(point.y); }));
        QVERIFY(runOf(item).profit.value == run.profit.value);
        QVERIFY(runOf(item, {.seed = 2}).profit.value != run.profit.value);
    }

    void aHistoryIsReplayedAtTheAdvisedPrice() {
        // Sales of 5 at a price of 12 are 10 at 9 on this line. Three whole cycles earn 60 − 20 − 20 a period.
        Item item = steadyItem();
        item.elasticity = 1.5;
        item.fixedPrice = 9;
        SalesHistory history;
        for (int period = 0; period < 12; ++period) {
            history.periods.push_back({period, 12, 5});
        }
        history.periods.push_back({12, 12, 0, false, true});
        const Simulation run = replay(item, solve(item).best.value(), history, 1, 1).value();
        QCOMPARE(run.periods, 12.0);
        CHECK_NEAR(run.profit.value, 20.0, 1e-4);
        CHECK_NEAR(run.meanStock, 20.0, 1e-4);
    }

    void todaysOrderFollowsThePosition() {
        const Item item = steadyItem();
        QCOMPARE(orderAt(item, 20).quantity, 40.0);
        QCOMPARE(orderAt(item, 5, 10).quantity, 45.0);
        QCOMPARE(orderAt(item, 5, 10).value, 135.0);
        QCOMPARE(orderAt(item, -8).quantity, 68.0);
        QVERIFY(orderAt(item, 19).runsOutFirst && !orderAt(item, 21).runsOutFirst);
        const OrderToday later = orderAt(item, 15, 40);
        QCOMPARE(later.quantity, 0.0);
        QCOMPARE(later.dueIn, 3.5);
        QCOMPARE(later.stockLasts, 1.5);
        QVERIFY(!orderToday(item, advise(item)));
    }

    void todaysOrderKeepsToPacksAndLimits() {
        const Item packed = with(steadyItem(), PackSize, 8);
        QCOMPARE(orderAt(packed, 15).quantity, 48.0);
        QCOMPARE(orderAt(packed, 15).packs, 6.0);
        QCOMPARE(orderAt(with(packed, MaxOrder, 60), -30).quantity, 56.0);
        const Item scheduled = with(with(with(steadyItem(), MinCycle, 4), MaxCycle, 4), MinOrder, 25);
        QCOMPARE(orderAt(scheduled, 30).quantity, 30.0);
        QCOMPARE(orderAt(scheduled, 50).quantity, 25.0);
        QCOMPARE(orderAt(scheduled, 70).quantity, 0.0);
        QCOMPARE(orderAt(scheduled, 70).dueIn, 4.0);
    }
};

const bool stockTestIsRegistered = registerSuite<StockTest>();

} // namespace pricelot::test

#include "stock_test.moc"
