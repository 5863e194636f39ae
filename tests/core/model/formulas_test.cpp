#include "core/model/formulas.h"
#include "core/model/validation.h"
#include "tests/core/property.h"
#include "tests/support/oracle.h"
#include "tests/support/suite.h"

namespace pricelot::test {

class FormulasTest : public QObject {
    Q_OBJECT

private slots:
    void closedFormEqualsQuadrature() {
        QVERIFY(rc::check([] {
            const Item item = logged(randomItem(draw));
            const double cycle = logUniform(draw, 0.05, 50);
            const Plan plan{std::lerp(item.unitCost, chokePrice(item), draw()), cycle * (0.001 + 0.998 * draw()),
                            cycle};
            const Outcome outcome = evaluate(item, {plan.price, Timing::of(plan.stockout, cycle)});
            const Integrals expected = byQuadrature(item, plan);
            RC_ASSERT(isNear(outcome.cash.holding, expected.holding, 1e-9));
            RC_ASSERT(isNear(outcome.cash.waiting, expected.waiting, 1e-9));
            RC_ASSERT(isNear(outcome.backorderLevel, expected.backorders, 1e-9));
            RC_ASSERT(std::abs(outcome.maxInventory - expected.maxInventory) < 1e-9 * outcome.orderQuantity);
            RC_ASSERT(std::abs(outcome.cash.profit - expected.profit) <
                      1e-9 * (outcome.cash.revenue + std::abs(expected.profit)));
        }));
    }

    void aTinyWaitKeepsItsDigits() {
        // Over so short a wait the demand rate is constant, at a + γ/n.
        const Item item = example(1);
        const double wait = 1e-11;
        const double rate = 120 - 80 + 10 / 0.5;
        const Outcome outcome = evaluate(item, {80, {5, wait, 5 + wait}});
        CHECK_NEAR(outcome.backorderLevel, rate * wait, 1e-9);
        CHECK_NEAR(outcome.cash.waiting, 0.25 * rate * wait * wait / 2 / 5, 1e-9);
    }

    void netStockRunsFromThePeakThroughZeroToTheBacklog() {
        const Policy policy{85.32967, Timing::of(1.192677, 6.663257)};
        CHECK_NEAR(netStock(example(1), policy, 0), 297.6499 - 254.1646, 1e-5);
        QCOMPARE(netStock(example(1), policy, 1.192677), 0.0);
        CHECK_NEAR(netStock(example(1), policy, 6.663257), -254.1646, 1e-6);
    }

    void anEarlyRushIsUnboundedAtTheDelivery() {
        const Policy policy{100, Timing::of(1, 4)};
        QCOMPARE(demandRate(example(2), policy, 0), infinity);
        CHECK_NEAR(demandRate(example(2), policy, 4), 20 + 60.0 / 25, 1e-14);
    }

    void reorderPointMayBeNegativeOrSpanCycles() {
        // Ten a period, evenly: 40 a cycle, of which 30 are backordered.
        const Item item{10, 0, 0, 1, 1, 1, 1, 1, 1};
        const Outcome outcome = evaluate(item, {2, Timing::of(1, 4)});
        QCOMPARE(reorderPoint(item, outcome, 0), -30.0);
        QCOMPARE(reorderPoint(item, outcome, 1), -20.0);
        QCOMPARE(reorderPoint(item, outcome, 9), 60.0);
        // With n = 0.5 the last half of a cycle sells three quarters.
        const Item late{0, 0, 10, 0.5, 1, 1, 1, 1, infinity};
        CHECK_NEAR(reorderPoint(late, evaluate(late, {2, Timing::of(4, 4)}), 6), 40 + 30.0, 1e-14);
    }

    void valuesOutsideTheDomainAreNamed() {
        for (const ParameterInfo& info : parameters()) {
            for (const double value : {-1.0, std::nan(""), 1e-13, 1.1e15, -infinity}) {
                if (value == -1 && info.domain.allowsNegative) {
                    continue;
                }
                const std::vector<Problem> problems = validate(with(example(1), info.id, value));
                QCOMPARE(problems.size(), 1U);
                CHECK_CONTAINS(problems[0].message, QString::fromUtf8(info.column) + " is ");
            }
        }
        QCOMPARE(validate(with(example(1), Parameter::HoldingExponent, 0.5)).at(0).message,
                 "holding_exponent is 0.5 but must be from 1 to 10");
        CHECK_CONTAINS(validate(with(example(1), Parameter::PriceSensitivity, 0)).at(0).message, "fixed_price");
    }

    void exactTextReadsBack() {
        QVERIFY(rc::check([] {
            const double value = logUniform(draw, 1e-150, 1e150);
            RC_ASSERT(std::stod(exactText(value)) == value);
        }));
        QCOMPARE(exactText(-0.0), "0");
        QCOMPARE(exactText(100000), "100000");
    }
};

const bool formulasTestIsRegistered = registerSuite<FormulasTest>();

} // namespace pricelot::test

#include "formulas_test.moc"
