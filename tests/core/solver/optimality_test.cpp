#include "core/model/formulas.h"
#include "core/solver/advice.h"
#include "core/solver/paper.h"
#include "tests/core/property.h"
#include "tests/support/oracle.h"
#include "tests/support/suite.h"

namespace pricelot::test {

class OptimalityTest : public QObject {
    Q_OBJECT

private slots:
    void noPolicyBeatsTheBound() {
        QVERIFY(rc::check([] {
            const Item item = logged(randomItemOrLimit(draw));
            const Solution solution = solve(item);
            RC_ASSERT(isAnswered(solution.status));
            const Uniform uniform = drawnSequence();
            const Policy centre = solution.best ? solution.best->policy : Policy{item.unitCost, {1, 0, 1}};
            for (int i = 0; i < 300; ++i) {
                // From far away to very near.
                const double spread = 1 + logUniform(uniform, 1e-4, 300);
                const auto around = [&](double value) { return value * logUniform(uniform, 1 / spread, spread); };
                const double cycle = around(centre.timing.cycle);
                const Plan plan{
                    item.fixedPrice.value_or(Interval(item.unitCost, chokePrice(item)).clamp(around(centre.price))),
                    item.backorderCost == infinity ? cycle : std::min(cycle, around(centre.timing.stockout)), cycle};
                RC_ASSERT(printedProfit(item, plan) <= solution.profitBound + 1e-12 * item.baseDemand * plan.price);
            }
        }));
    }

    void thePapersProcedureAgrees() {
        QVERIFY(rc::check([] {
            const Item item = logged(withoutRules(randomItemOrLimit(draw)));
            const Solution solution = solve(item);
            const std::vector<Candidate> candidates = paperCandidates(item);
            const auto best = std::ranges::find_if(candidates, &Candidate::isBest);
            RC_ASSERT((best != candidates.end()) == solution.best.has_value());
            if (solution.best) {
                RC_ASSERT(isNear(best->policy.timing.cycle, solution.best->policy.timing.cycle, 1e-8));
                RC_ASSERT(isNear(best->policy.price, solution.best->policy.price, 1e-8));
            }
        }));
    }

    void unitsChangeNothingElse() {
        QVERIFY(rc::check([] {
            const Item item = logged(randomItem(draw));
            const double money = logUniform(draw, 1e-2, 1e2);
            const double goods = logUniform(draw, 1e-2, 1e2);
            const double time = logUniform(draw, 0.1, 10);
            const double price = money / goods;
            const Item scaled{item.baseDemand * goods / time,
                              item.priceSensitivity * goods / time / price,
                              item.patternDemand * goods / time,
                              item.patternIndex,
                              item.orderCost * money,
                              item.unitCost * price,
                              item.holdingCost * price / std::pow(time, item.holdingExponent),
                              item.holdingExponent,
                              item.backorderCost * price / time};
            const Outcome before = solve(item).best.value();
            const Outcome after = solve(scaled).best.value();
            RC_ASSERT(isNear(after.policy.price, before.policy.price * price, 1e-9));
            RC_ASSERT(isNear(after.policy.timing.stockout, before.policy.timing.stockout * time, 1e-9));
            RC_ASSERT(isNear(after.orderQuantity, before.orderQuantity * goods, 1e-9));
            RC_ASSERT(isNear(after.cash.profit, before.cash.profit * money / time, 1e-8));
        }));
    }

    void everyAllowedInputEndsInAFiniteAnswerOrAClearStatus() {
        QVERIFY(rc::check([] {
            const Uniform uniform = drawnSequence();
            for (int i = 0; i < 25; ++i) {
                const Item item = extremeItem(uniform);
                const Advice advice = advise(item);
                const Solution& solution = advice.solution;
                const bool isFinite = std::ranges::all_of(results(), [&](const ResultInfo& result) {
                    return std::isfinite(valueOf(solution, result.id).value_or(0));
                });
                const bool isSound = solution.best ? isFinite && std::isfinite(solution.profitBound) &&
                                                         solution.profitBound >= solution.best->cash.profit
                                                   : !solution.message.empty();
                if (!isSound || advice.message.find("nan") != std::string::npos ||
                    !std::isfinite(advice.reorderPoint.value_or(0))) {
                    logged(item);
                    RC_FAIL(advice.message);
                }
            }
        }));
    }
};

const bool optimalityTestIsRegistered = registerSuite<OptimalityTest>();

} // namespace pricelot::test

#include "optimality_test.moc"
