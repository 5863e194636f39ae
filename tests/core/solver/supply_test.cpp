#include "core/plan/ordering.h"
#include "core/studies/carbon_curve.h"
#include "core/studies/curves.h"
#include "core/studies/inputs.h"
#include "core/studies/landscape.h"
#include "tests/support/audit.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

// Credit, production, defects, carbon, advertising and a warehouse, against closed forms.
namespace pricelot::test {
namespace {

using enum Parameter;

/// Harris's cycle is 2 and his lot 200, at a cost of 200 a period.
Item harrisItem(std::initializer_list<InputChange> changes = {}) {
    Item item{.orderCost = 200, .unitCost = 10, .holdingCost = 1, .currentPrice = 20, .currentDemand = 100};
    for (const InputChange& change : changes) {
        setValue(item, change.parameter, change.value);
    }
    return item;
}

/// It emits 800/T + 100 + 50T: 600 at Harris's cycle, and at least 500, at T = 4.
Item emittingItem() { return harrisItem({{CarbonPerOrder, 800}, {CarbonPerUnit, 1}, {CarbonPerHolding, 1}}); }

} // namespace

class SupplyTest : public QObject {
    Q_OBJECT

private slots:
    void creditGivesTengsCycleOnEitherSideOfTheDueDate() {
        const Item item = harrisItem({{CreditPeriod, 1}, {InterestEarned, 0.01}, {InterestCharged, 0.05}});
        CHECK_NEAR(bestOf(item).policy.timing.cycle, std::sqrt((400 + 100 * (0.5 - 0.2)) / (100 * 1.5)), 1e-9);
        const Outcome longCredit = bestOf(with(item, CreditPeriod, 3));
        CHECK_NEAR(longCredit.policy.timing.cycle, std::sqrt(400 / (100 * 1.2)), 1e-9);
        CHECK_NEAR(longCredit.cash.interest, -20 * (3 - longCredit.policy.timing.cycle / 2), 1e-9);
    }

    void productionRampsTheStockUp() {
        // φ = 1/4 and h = w, so T = 2·√(2/φ), and stock swings between ±φDT/2.
        const Item item = harrisItem({{ProductionRate, 400 / 3.0}, {BackorderCost, 1}, {LeadTime, 3}});
        const Advice advice = advise(item);
        const Outcome best = advice.solution.best.value();
        const double cycle = 2 * std::sqrt(8);
        const double peak = 12.5 * cycle;
        CHECK_NEAR(best.maxInventory, peak, 1e-9);
        CHECK_NEAR(best.backorderLevel, peak, 1e-9);
        CHECK_NEAR(advice.reorderPoint.value(), 300 - peak, 1e-9);
        const Polyline curve = netStockCurve(item, best, 10);
        const Polyline expected{
            {0, -peak}, {0.375 * cycle, 0}, {0.75 * cycle, peak}, {0.875 * cycle, 0}, {cycle, -peak}};
        QCOMPARE(curve.size(), expected.size());
        for (std::size_t i = 0; i < curve.size(); ++i) {
            CHECK_WITHIN(curve[i].x, expected[i].x, 1e-7);
            CHECK_WITHIN(curve[i].y, expected[i].y, 1e-6);
            CHECK_WITHIN(netStock(item, best.policy, curve[i].x), expected[i].y, 1e-6);
        }
        CHECK_NEAR(complete(item, {.stockout = 3}).value().policy.timing.stockout, 3, 1e-9);
    }

    void underProductionShelfLifeLimitsTheAgeAndNotTheCycle() {
        CHECK_NEAR(bestOf(harrisItem({{ProductionRate, 400 / 3.0}, {ShelfLife, 0.5}})).policy.timing.cycle, 2, 1e-9);
    }

    void aSlowLineRaisesThePriceOrIsRefused() {
        const Item item = harrisItem({{ProductionRate, 50}});
        const Solution refused = solve(item);
        QCOMPARE(refused.status, Status::Infeasible);
        QCOMPARE(refused.culprits, std::vector{ProductionRate});
        CHECK_CONTAINS(refused.message, "the lowest production_rate that would work is 101.011");
        const Advice advice = advise(with(item, Elasticity, 2));
        CHECK_NEAR(advice.solution.best.value().policy.price, (300 - 49.5) / 10, 1e-9);
        CHECK_CONTAINS(advice.message, "production_rate 50 limits the sales");
    }

    void defectsEnlargeTheOrderAndNotTheStock() {
        const Item item = harrisItem({{DefectShare, 0.2}, {DefectRefund, 4}, {LeadTime, 5}});
        const Advice advice = advise(item);
        const Outcome best = advice.solution.best.value();
        CHECK_NEAR(best.orderQuantity, 250, 1e-9);
        CHECK_NEAR(best.maxInventory, 200, 1e-9);
        CHECK_NEAR(best.cash.profit, 1000 - 200 - 25 * 6, 1e-12);
        CHECK_NEAR(advice.reorderPoint.value(), 500, 1e-9);
        // 60 and the sound 400 of 500 are 40 short of the reorder point.
        CHECK_NEAR(orderToday(with(with(item, StockOnHand, 60), OnOrder, 500), advice).value().quantity, 300, 1e-9);
    }

    void aCapLengthensTheCycleAndHasACost() {
        // 800/T + 50T = 410 at T = 3.2.
        const Advice advice = advise(with(emittingItem(), MaxEmissions, 510));
        CHECK_NEAR(advice.solution.best.value().policy.timing.cycle, 3.2, 1e-9);
        QCOMPARE(advice.message, "max_emissions 510 binds and costs 22.5 a period");
    }

    void anImpossibleCapGetsTheNearestThatWorks() {
        const Item item = with(with(emittingItem(), MaxEmissions, 450), MaxCycle, 3);
        const Solution solution = solve(item);
        QCOMPARE(solution.status, Status::Infeasible);
        // With backorders and no stock it would emit 800/3 + 100.
        QCOMPARE(solution.message, "no policy obeys max_emissions 450; backorders are forbidden (backorder_cost inf); "
                                   "the lowest max_emissions that would work is 516.667");
        QCOMPARE(solve(with(item, MaxEmissions, 516.667)).status, Status::Optimal);
    }

    void aCapThatTheSmallestOrderBreaksIsProvedImpossible() {
        // An order of 400 every 4 periods emits 800/4 + 100. Near the price that ends demand, chance and spoilage leave
        // the order and the emissions without bounds of their own.
        const Item item = harrisItem({{CarbonPerOrder, 800},
                                      {CarbonPerUnit, 1},
                                      {MaxEmissions, 280},
                                      {MinOrder, 400},
                                      {MinCycle, 4},
                                      {MaxCycle, 4},
                                      {Elasticity, 2.6},
                                      {DemandSd, 50},
                                      {LeadTime, 1.5},
                                      {SpoilageRate, 0.016},
                                      {BackorderCost, 0.5}});
        const Solution solution = solve(item);
        QCOMPARE(solution.status, Status::Infeasible);
        CHECK_CONTAINS(solution.message, "the lowest max_emissions that would work is 300");
    }

    void theCarbonCurveTradesProfitForEmissions() {
        const std::vector<Outcome> curve = carbonCurve(with(emittingItem(), CarbonPrice, 0.1), Progress());
        QVERIFY(curve.size() > 20);
        CHECK_NEAR(curve.front().emissions, 500, 1e-6);
        CHECK_NEAR(curve.back().emissions, 600, 1e-6);
        for (const Outcome& point : curve) {
            const double excess = point.emissions - 100;
            const double cycle = (excess - std::sqrt(std::max(0.0, excess * excess - 160000))) / 100;
            CHECK_NEAR(point.cash.profit, 1000 - 200 / cycle - 50 * cycle - 0.1 * point.emissions, 1e-6);
        }
    }

    void advertisingStopsWhereItsLastUnitPaysForItself() {
        // On a schedule each unit earns 20 − 10 − 1, so (A + A½)² = 900·Λ·A½.
        const Item item =
            harrisItem({{AdvertisingLift, 0.5}, {AdvertisingHalfSpend, 50}, {MinCycle, 2}, {MaxCycle, 2}});
        const Outcome best = bestOf(item);
        CHECK_NEAR(best.policy.advertising, 100, 1e-9);
        CHECK_NEAR(best.orderQuantity, 800 / 3.0, 1e-9);
        CHECK_NEAR(netStock(item, best.policy, 1), 400 / 3.0, 1e-9);
        CHECK_NEAR(complete(item, {.price = 20, .cycle = 2}).value().policy.advertising, 100, 1e-4);
        QCOMPARE(bestOf(with(item, AdvertisingHalfSpend, 451)).policy.advertising, 0.0);
    }

    void theDeliveriesPerBatchAreTheBestWholeNumber_data() {
        QTest::addColumn<double>("batchCost");
        for (const double cost : {1.0, 44.0, 45.0, 700.0, 3e4, 5e7}) {
            QTest::addRow("%g", cost) << cost;
        }
    }
    void theDeliveriesPerBatchAreTheBestWholeNumber() {
        QFETCH(const double, batchCost);
        const auto costAt = [&](double m) { return std::sqrt(200 * (200 + batchCost / m) * (1 + (m - 1) * 0.1)); };
        double deliveries = 1;
        while (costAt(deliveries + 1) < costAt(deliveries)) {
            ++deliveries;
        }
        const Solution solution = solve(harrisItem({{WarehouseOrderCost, batchCost}, {WarehouseHoldingCost, 0.1}}));
        QVERIFY(solution.reasons.empty());
        CHECK_NEAR(solution.best.value().cash.inventoryCost(), costAt(deliveries), 1e-8);
        CHECK_NEAR(solution.best->policy.deliveries.value(), deliveries, 2e-3);
    }

    void whatIsNotDefinedNamesBothColumnsAndTheCure() {
        const auto refusal = [](std::initializer_list<InputChange> changes) {
            const Solution solution = solve(harrisItem(changes));
            return solution.status == Status::Invalid ? solution.message : "";
        };
        QCOMPARE(refusal({{ProductionRate, 300}, {SpoilageRate, 0.1}}),
                 "production_rate cannot be combined with spoilage_rate 0.1: make spoilage_rate 0");
        CHECK_CONTAINS(refusal({{ProductionRate, 300}, {LostShare, 1}}), "with lost_share 1: make lost_share 0");
        CHECK_CONTAINS(refusal({{ProductionRate, 300}, {PatternDemand, 5}, {PatternIndex, 2}}), "make pattern_index 1");
        QCOMPARE(refusal({{DefectRefund, 11}}), "defect_refund is 11 but must be at most unit_cost 10");
        QCOMPARE(refusal({{DefectShare, 1}}), "defect_share is 1 but must be from 0 to below 1");
        QCOMPARE(refusal({{AdvertisingLift, 0.2}}), "advertising_lift needs a value for advertising_half_spend");
        QCOMPARE(refusal({{WarehouseHoldingCost, 1}}), "warehouse_holding_cost needs a value for warehouse_order_cost");
        QCOMPARE(refusal({{ProductionRate, 300}, {SpoilageRate, 0}, {AdvertisingLift, 0}}), "");
    }

    void anInputWithoutEffectIsRemarkedOn() {
        CHECK_CONTAINS(advise(harrisItem({{CreditPeriod, 1}})).message, "the credit_period is worth nothing");
        CHECK_CONTAINS(advise(harrisItem({{CarbonPrice, 1}})).message, "there are no emissions to price or cap");
    }

    void theInputsTakeUnits() {
        const Item item =
            readSheet("time_unit,current_price,current_demand,order_cost,unit_cost,holding_cost,pack_size,"
                      "Payment terms (days),Interest charged (% a year),production_rate,Defect rate,carbon_per_holding,"
                      "max_emissions,advertising_half_spend\n"
                      "week,20,100,200,10,1,4,28,7.3,10 cases a day,2%,2 per case per day,100 a day,$10 a day\n")
                .entries.at(0)
                .item;
        QCOMPARE(item.creditPeriod, 4);
        CHECK_NEAR(item.interestCharged.value(), 0.0014, 1e-12);
        QCOMPARE(item.productionRate, 280);
        QCOMPARE(item.defectShare, 0.02);
        QCOMPARE(item.carbonPerHolding, 3.5);
        QCOMPARE(item.maxEmissions, 700);
        QCOMPARE(item.advertisingHalfSpend, 70);
    }

    void carbonIsReadInKilogramsOrTonnes() {
        const auto itemWith = [](const QByteArray& headers) {
            return readSheet("time_unit,current_price,current_demand,order_cost,unit_cost,holding_cost," + headers +
                             "\nweek,20,100,200,10,1,2,80,100\n")
                .entries.at(0)
                .item;
        };
        const Item item = itemWith("kg CO₂e per unit,Carbon price (€/kg),Emissions cap (kg a day)");
        QVERIFY(item.carbonPerUnit == 2 && item.carbonPrice == 80 && item.maxEmissions == 700);
        const Item inTonnes = itemWith("Tonnes CO₂e per unit,Carbon price (€/t),Emissions cap (tonnes a day)");
        QCOMPARE(inTonnes.carbonPerUnit, 2000);
        QCOMPARE(inTonnes.carbonPrice, 0.08);
        QCOMPARE(inTonnes.maxEmissions, 700'000);
        QCOMPARE(itemWith("kg CO₂e per tonne,Carbon price (€ per ton),Weight (tonnes)"), harrisItem());
        const Sheet typed = readSheet("current_price,current_demand,order_cost,unit_cost,holding_cost,carbon_price\n"
                                      "20,100,200,10,1,€80 per tonne\n20,100,200,10 per tonne,1,\n");
        QCOMPARE(typed.entries.at(0).item.carbonPrice, 0.08);
        QCOMPARE(typed.entries.at(1).advice.solution.status, Status::Invalid);
    }
};

const bool supplyTestIsRegistered = registerSuite<SupplyTest>();

} // namespace pricelot::test

#include "supply_test.moc"
