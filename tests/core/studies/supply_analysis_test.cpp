#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/simulation/simulation.h"
#include "core/studies/curves.h"
#include "core/studies/inputs.h"
#include "core/studies/landscape.h"
#include "core/studies/sensitivity.h"
#include "core/studies/sweep.h"
#include "tests/core/property.h"
#include "tests/support/audit.h"
#include "tests/support/catalogues.h"
#include "tests/support/suite.h"

// Credit, production, defects, carbon, advertising and a warehouse in maps, sweeps, sensitivity, simulation and plans.
namespace pricelot::test {
namespace {

using enum Parameter;

/// It sells 100 a period at 20, and each unit costs 10.
Item plainGoods() {
    return {.orderCost = 200, .unitCost = 10, .holdingCost = 1, .currentPrice = 20, .currentDemand = 100};
}

Item goodsWithAllSix() {
    Item item = plainGoods();
    item.elasticity = 2;
    item.backorderCost = 3;
    item.creditPeriod = 0.5;
    item.interestEarned = 0.01;
    item.interestCharged = 0.03;
    item.productionRate = 400;
    item.defectShare = 0.05;
    item.defectRefund = 4;
    item.carbonPerUnit = 1;
    item.carbonPerOrder = 100;
    item.carbonPerHolding = 0.2;
    item.carbonPrice = 0.1;
    item.advertisingLift = 0.5;
    item.advertisingHalfSpend = 50;
    item.warehouseOrderCost = 600;
    item.warehouseHoldingCost = 0.2;
    return item;
}

} // namespace

class SupplyAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void eachInputIsALeverWithTheSlopeOfTheProfitFormula() {
        // At an optimum, a small change is worth the same whether or not the policy follows it.
        const Item item = goodsWithAllSix();
        const Plan best = planIn(solve(item).best.value());
        QVERIFY(best.advertising > 0 && best.deliveries > 1);
        int checked = 0;
        for (const Parameter input : usedInputs(item)) {
            if (input < CreditPeriod) {
                continue;
            }
            const auto profitAt = [&](double factor) {
                return valueByQuadrature(with(item, input, factor * valueOf(item, input).value()), best).profit;
            };
            CHECK_NEAR(elasticities(item, input).back().value(),
                       (profitAt(1.0001) - profitAt(0.9999)) / 0.0002 / profitAt(1), 1e-4);
            ++checked;
        }
        QCOMPARE(checked, 14);
    }

    void theBreakEvenValuesAreThoseOfTheClosedForms() {
        // With φ = 1/2 the cost is √(100K) against a margin of 1,000. With defects, 1,000/(1 − f) may reach 1,800.
        const Item item = with(plainGoods(), ProductionRate, 200);
        CHECK_NEAR(breakEven(item, OrderCost).above.value(), 1e4, 2e-6);
        CHECK_NEAR(breakEven(with(item, OrderCost, 4e4), OrderCost).below.value(), 1e4, 2e-6);
        CHECK_NEAR(breakEven(with(plainGoods(), DefectShare, 0.1), DefectShare).above.value(), 4 / 9.0, 2e-6);
        QVERIFY(!breakEven(item, ProductionRate).below);
    }

    void aPolicyThatOutrunsProductionHasNoCostOfError() {
        const std::vector<Lever> all =
            levers(with(with(plainGoods(), Elasticity, 2), ProductionRate, 50), 0.1, Progress());
        const Lever& rate = *std::ranges::find(all, ProductionRate, &Lever::parameter);
        QVERIFY(rate.profitChange.below.value() < 0 && !rate.costOfError.below && rate.costOfError.above);
    }

    void eachInputHasARangeToSweep() {
        const Item item = goodsWithAllSix();
        for (const Parameter input : variableInputs(item)) {
            if (input < CreditPeriod) {
                continue;
            }
            const Interval range = rangeToExplore(item, input);
            const std::optional<Outcome> low = solve(with(item, input, range.low)).best;
            const std::optional<Outcome> high = solve(with(item, input, range.high)).best;
            QVERIFY2(low && high && low->cash.profit != high->cash.profit, describe(input).column.data());
        }
    }

    void aSweepJumpsWhereABatchTakesOneMoreDelivery() {
        // (200 + S/m)(0.9 + 0.1m) is the same for m = 1 and 2 at S = 400/9.
        const Item item = with(with(plainGoods(), WarehouseOrderCost, 1), WarehouseHoldingCost, 0.1);
        const std::vector<SweepPoint> points = sweep(item, {WarehouseOrderCost, {20, 100}}, Progress());
        QCOMPARE(std::ranges::count_if(points, &SweepPoint::followsJump), 1);
        CHECK_NEAR(std::ranges::find_if(points, &SweepPoint::followsJump)->value, 400 / 9.0, 1e-4);
    }

    void aMapHasTheBestSpendAndShortageAtEachPoint() {
        const Item item = goodsWithAllSix();
        const Axis prices{{16, 22}, Scale::Linear, 3};
        const Axis cycles{{2, 6}, Scale::Linear, 3};
        const Grid grid = profitSurface(item, {}, prices, cycles).profit;
        for (std::size_t i = 0; i < grid.values.size(); ++i) {
            Item held = with(item, FixedPrice, prices.values()[i % 3]);
            held.minCycle = held.maxCycle = cycles.values()[i / 3];
            CHECK_NEAR(grid.values[i], valueByQuadrature(held, planIn(solve(held).best.value())).profit, 1e-5);
        }
    }

    void aBatchLeavesTheWarehouseOneDeliveryAtATime() {
        const Outcome outcome{.policy = {20, Timing::of(2, 2), 0, 3}, .orderQuantity = 200, .cash = {}};
        for (const Point expected : Polyline{{1, 400}, {3, 200}, {5, 0}, {7, 400}}) {
            QCOMPARE(warehouseStock(outcome, expected.x), expected.y);
        }
    }

    void underRandomDemandTheSimulationAgrees() {
        Item item = goodsWithAllSix();
        item.leadTime = 1;
        item.demandSd = 15;
        for (const Item& each : {item, with(item, ProductionRate, {})}) {
            const Outcome best = solve(each).best.value();
            Progress progress;
            const Simulation run = simulate(each, best, {}, progress).value();
            CHECK_WITHIN(run.profit.value, best.cash.profit, 0.005 * best.cash.revenue);
            CHECK_WITHIN(run.fillRate.value, best.fillRate, 0.02);
        }
    }

    void aPlanChargesThePeakStockAndCreditsThePurchases() {
        QVERIFY(rc::check([] {
            const Uniform uniform = drawnSequence();
            const Item item = logged(withFurtherEffects(randomGoods(uniform, Freedom::All), uniform, 0.7));
            const double cycle = logUniform(uniform, 0.05, 5);
            const Policy policy{*item.currentPrice, Timing::of((0.01 + 0.98 * uniform()) * cycle, cycle),
                                item.advertisingHalfSpend.value_or(0) * uniform()};
            Item charged = item;
            charged.plan = {.perStockValue = uniform(), .perStockUnit = uniform(), .purchaseCredit = uniform()};
            const Outcome outcome = evaluate(charged, policy);
            RC_PRE(outcome.demand < capacityOf(item));
            const Valuation value = valueByQuadrature(item, planIn(outcome));
            const double charge =
                (charged.plan.perStockValue * value.paidUnitCost + charged.plan.perStockUnit) * value.maxInventory;
            const double credit = charged.plan.purchaseCredit * value.paidUnitCost * value.quantity / cycle;
            RC_ASSERT(std::abs(outcome.cash.profit - (value.profit - charge + credit)) <
                      1e-9 * (value.scale() + charge));
        }));
    }

    void aBudgetLimitsThePeakOfSoundStock() {
        // φ = 1/2, so the peak is 50T, and 500 buys a cycle of 1. The cost 200/T + 25T then falls by 175 for each
        // further 500.
        Item item = plainGoods();
        item.productionRate = 250;
        item.defectShare = 0.2;
        const CataloguePlan plan = planOf({.items = {{item}}, .limits = {.budget = 500}});
        CHECK_NEAR(plan.items.at(0).policy.outcome.value().orderQuantity, 125, 1e-5);
        CHECK_NEAR(plan.totals.profit, 2000 - 1250 - 225, 1e-5);
        CHECK_NEAR(plan.budgetWorth, 0.35, 1e-3);
    }

    void aSuppliersMinimumCountsTheDefectiveUnits() {
        // 125 are bought a period, so an order worth 5,000 takes 4 periods.
        const CataloguePlan plan =
            planOf({.items = {{with(plainGoods(), DefectShare, 0.2), 0}}, .suppliers = {{.minValue = 5000}}});
        CHECK_NEAR(plan.suppliers.at(0).cycle, 4, 1e-6);
        CHECK_NEAR(plan.totals.profit, 2000 - 1250 - 50 - 200, 1e-6);
    }

    void aPlanWithAllSixAddsUpAndKeepsToItsLimits() {
        const Item made = with(goodsWithAllSix(), UnitSpace, 1);
        const Item bought = with(with(made, ProductionRate, {}), OrderCost, 900);
        Catalogue catalogue{.items = {{made, 0}, {bought, 0}}, .suppliers = {{.orderCost = 100}}};
        const PlanTotals unlimitedTotals = planOf(catalogue).totals;
        catalogue.limits.budget = 0.6 * unlimitedTotals.stockValue;
        const CataloguePlan plan = planOf(catalogue);
        PlanTotals sum{.profit = -100 / plan.suppliers.at(0).cycle};
        double purchases = 0;
        for (std::size_t i = 0; i < catalogue.items.size(); ++i) {
            const Plan policy = planIn(plan.items.at(i).policy.outcome.value());
            const Valuation value = valueByQuadrature(catalogue.items[i].item, policy);
            CHECK_NEAR(policy.cycle, static_cast<double>(plan.items[i].multiple) * plan.suppliers[0].cycle, 1e-9);
            sum = {sum.profit + value.profit, sum.stockValue + 10 * value.maxInventory, sum.space + value.maxInventory};
            purchases += 10 * value.quantity / policy.cycle;
        }
        CHECK_NEAR(plan.totals.profit, sum.profit, 1e-8);
        CHECK_NEAR(plan.totals.space, sum.space, 1e-8);
        CHECK_NEAR(plan.suppliers[0].orderValue, purchases * plan.suppliers[0].cycle, 1e-8);
        QVERIFY(sum.stockValue <= catalogue.limits.budget * (1 + 1e-9));
        QVERIFY(sum.profit < unlimitedTotals.profit);
        CHECK_NEAR(plan.profitBound, sum.profit, 1e-2);
    }
};

const bool supplyAnalysisTestIsRegistered = registerSuite<SupplyAnalysisTest>();

} // namespace pricelot::test

#include "supply_analysis_test.moc"
