#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/model/uncertainty.h"
#include "core/solver/detail/general/policy_space.h"
#include "tests/core/property.h"
#include "tests/support/audit.h"
#include "tests/support/suite.h"

// Seeded properties of the general profit formula and of the proof by boxes, over mixtures of all effects.
namespace pricelot::test {
namespace {

Item withAnyEffects(const Uniform& uniform) {
    const Item item = randomGoods(uniform, Freedom::All);
    return withFurtherEffects(uniform() > 0.6 ? withRandomDemand(item, uniform) : item, uniform, 0.5);
}

} // namespace

class ProofTest : public QObject {
    Q_OBJECT

private slots:
    void theFormulaEqualsQuadrature() {
        QVERIFY(rc::check([] {
            const Item item = logged(withAnyEffects(drawnSequence()));
            const double cycle = logUniform(draw, 0.05, 20);
            const double share = (0.001 + 0.998 * draw()) * (isRandom(item) ? 2 : 1);
            Policy policy{*item.currentPrice * (0.7 + 0.5 * draw()), Timing::of(share * cycle, cycle),
                          item.advertisingHalfSpend.value_or(0) * 3 * draw()};
            if (hasWarehouse(item)) {
                policy.deliveries = std::ceil(0.1 + 5 * draw());
            }
            const Outcome outcome = evaluate(item, policy);
            RC_PRE(outcome.demand < capacityOf(item) && std::isfinite(outcome.cash.profit));
            const Valuation value = valueByQuadrature(item, planIn(outcome));
            RC_ASSERT(std::abs(outcome.cash.profit - value.profit) < 1e-9 * value.scale());
            RC_ASSERT(isNear(outcome.orderQuantity, value.quantity, 1e-9));
            RC_ASSERT(isNear(outcome.paidUnitCost, value.paidUnitCost, 1e-9));
            RC_ASSERT(isNear(outcome.spoiled, value.spoiled, 1e-8) && isNear(outcome.emissions, value.emissions, 1e-9));
            RC_ASSERT(isNear(outcome.fillRate, value.fillRate, 1e-9));
            if (!isRandom(item)) {
                RC_ASSERT(isNear(outcome.lost, value.lost, 1e-8));
                RC_ASSERT(isNear(outcome.maxInventory, value.maxInventory, 1e-9));
                RC_ASSERT(isNear(outcome.backorderLevel, value.backorders, 1e-8));
            }
        }));
    }

    void eachEnclosureContainsTheValuesInItsBox() {
        using namespace detail;
        QVERIFY(rc::check([] {
            const Uniform uniform = drawnSequence();
            Item item = logged(withAnyEffects(uniform));
            item.fillRate = 0.5;
            item.shelfLife = item.maxWait = item.maxOrder = item.maxEmissions = 1e14;
            const std::vector<Tier> tiers = tiersOf(item);
            const Tier tier = tiers.at(static_cast<std::size_t>(uniform() * static_cast<double>(tiers.size())));
            const auto stockings = stockingsOf(item, regionOf(item));
            const PolicySpace space(item, regionOf(item), tier, uniform() < 0.5 ? stockings.front() : stockings.back());
            const Vector centre = space.guess();
            Box box = space.bounds();
            for (std::size_t i = 0; i < dimensions; ++i) {
                const double reach = logUniform(uniform, 1e-3, 5) * (i == priceAxis ? centre[i] : 1);
                box[i] = {box[i].clamp(centre[i] - reach * uniform()), box[i].clamp(centre[i] + reach * uniform())};
            }
            const LocalModel model = space.enclose(box);
            for (int sample = 0; sample < 30; ++sample) {
                Vector y;
                Vector point;
                for (std::size_t i = 0; i < dimensions; ++i) {
                    y[i] = std::clamp(2.6 * uniform() - 1.3, -1.0, 1.0); // Errors are largest on the faces.
                    point[i] = box[i].at((y[i] + 1) / 2);
                }
                const Outcome outcome = evaluate(item, space.policyAt(point));
                if (!std::isfinite(outcome.cash.profit) || outcome.orderQuantity == 0 ||
                    outcome.demand > capacityOf(item)) {
                    continue;
                }
                const auto isEnclosed = [&](const Expansion& expansion, double value, double size) {
                    const double rounding = 1e-12 * size;
                    const double excess = value - expansion.quadratic.about(y).value;
                    const bool isCeiling = expansion.range.low == -infinity;
                    return (isCeiling ? excess : std::abs(excess)) <= expansion.remainder + rounding &&
                           expansion.range.low - rounding <= value && value <= expansion.range.high + rounding;
                };
                for (const auto& [measure, expansion] : model.limited) {
                    const double value = measureOf(outcome, measure);
                    RC_ASSERT(isEnclosed(expansion, value, value + 1));
                }
                if (tierOf(item, outcome.orderQuantity).quantity == tier.quantity) {
                    const double profit = outcome.cash.profit;
                    RC_ASSERT(isEnclosed(model.profit, profit, outcome.cash.revenue + std::abs(profit)));
                }
            }
        }));
    }

    void theAnswerObeysTheRulesAndNoPolicyBeatsItsBound() {
        QVERIFY(rc::check([] {
            const Uniform uniform = drawnSequence();
            for (int i = 0; i < 3; ++i) {
                const Item item = logged(randomMixture(uniform));
                RC_ASSERT(nameOf(audit(item, solve(item), uniform)) == nameOf(Finding::Sound));
            }
        }));
    }

    /// A minimum order that only spoilage can use up, a price near the choke price, and caps that just fail.
    void itemsAmongOddPoliciesAreAnswered() {
        for (const std::uint64_t seed :
             {4864U, 15298U, 33043U, 47375U, 53226U, 54362U, 65993U, 84612U, 87513U, 91596U}) {
            const Uniform uniform = seeded(seed);
            const Item item = randomMixture(uniform);
            QVERIFY2(audit(item, solve(item), uniform) == Finding::Sound, qPrintable(QString::number(seed)));
        }
    }

    void anItemThatHardlyPaysIsAnswered() {
        std::vector<std::uint64_t> seeds(150);
        std::iota(seeds.begin(), seeds.end(), 0);
        // These can use up their minimum order only by letting most of it spoil.
        seeds.insert(seeds.end(), {2218, 6599, 10134});
        for (const std::uint64_t seed : seeds) {
            const Uniform uniform = seeded(seed);
            const Item item = randomPoorSeller(uniform);
            const Finding finding = audit(item, solve(item), uniform);
            QVERIFY2(finding == Finding::Sound || finding == Finding::WorkLimit, qPrintable(QString::number(seed)));
        }
    }

    void anEmptyShelfCannotMakeALosingOrderPay() {
        Item item{.orderCost = 130, .unitCost = 1.82};
        item.currentPrice = 2.83;
        item.currentDemand = 1.72;
        item.elasticity = 2.35;
        item.demandCurve = DemandCurve::ConstantElasticity;
        item.holdingRate = 0.0165;
        item.lostShare = 1;
        item.minOrder = 217;
        // An order brings (s − p)Q − K − ipQ²/(2D), which is below 0 at every price.
        const Solution solution = solve(item);
        QCOMPARE(solution.status, Status::DoNotStock);
        QCOMPARE(solution.profitBound, 0.0);
    }

    void aMinimumOrderIsUsedUpBySpoilageIfNothingElseCan() {
        Item item{.orderCost = 10, .unitCost = 1, .holdingCost = 0.01};
        item.currentPrice = 3;
        item.currentDemand = 100;
        item.demandSd = 2;
        item.leadTime = item.minCycle = item.maxCycle = 1;
        item.spoilageRate = 0.001;
        item.minOrder = 110;
        const Solution solution = solve(item);
        // All but certain demand buys D·(e^θτ − e^θ(τ − 1))/θ a cycle. That is over 3,000 σ of safety stock.
        QVERIFY(isAnswered(solution.status));
        CHECK_NEAR(solution.best.value().policy.timing.stockout, 1000 * std::log(0.0011 / -std::expm1(-0.001)), 1e-6);
    }

    void aNeutralEffectChangesNothing() {
        QVERIFY(rc::check([] {
            const Item item = logged(withoutBreaks(randomGoods(draw, Freedom::All)));
            const std::optional<Outcome> plain = solve(item).best;
            RC_PRE(plain.has_value());
            Item neutral = item;
            neutral.spoilageRate = item.spoilageRate.value_or(0);
            neutral.lostShare = item.lostShare.value_or(0);
            neutral.breakQuantity1 = 1e6 * plain->orderQuantity;
            neutral.breakCost1 = 0.9999 * item.unitCost;
            neutral.creditPeriod = neutral.carbonPerUnit = neutral.advertisingHalfSpend = 1;
            neutral.interestEarned = neutral.defectShare = neutral.carbonPrice = neutral.advertisingLift = 0;
            neutral.maxEmissions = 1e14;
            const Outcome same = solve(neutral).best.value();
            for (const Result result : {Result::Price, Result::OrderQuantity, Result::CycleTime, Result::Profit}) {
                RC_ASSERT(isNear(valueOf(same, result), valueOf(*plain, result), 1e-8));
            }
        }));
    }

    void moreSpoilageNeverRaisesProfit() {
        QVERIFY(rc::check([] {
            // Spoilage can help an order reach a break, but not an item without any.
            Item item = logged(withoutBreaks(randomGoods(draw, static_cast<Freedom>(3 * draw()))));
            const Solution before = solve(item);
            item.spoilageRate = item.spoilageRate.value_or(0) + logUniform(draw, 1e-4, 1);
            RC_ASSERT(valueOf(solve(item), Result::Profit).value() <= before.profitBound);
        }));
    }

    void extremeInputsEndInAStatus() {
        QVERIFY(rc::check([] {
            const Item item = logged(extremeGoods(drawnSequence()));
            const Solution solution = solve(item);
            RC_ASSERT(solution.message.find("nan") == std::string::npos);
            RC_ASSERT(solution.best || !solution.message.empty());
            if (const std::optional<Outcome>& best = solution.best) {
                RC_ASSERT(std::isfinite(solution.profitBound) && solution.profitBound >= best->cash.profit);
                RC_ASSERT(std::isfinite(best->orderQuantity + best->maxInventory + best->backorderLevel +
                                        best->paidUnitCost + best->spoiled + best->lost + best->fillRate));
            }
        }));
    }
};

const bool proofTestIsRegistered = registerSuite<ProofTest>();

} // namespace pricelot::test

#include "proof_test.moc"
#include <numeric>
