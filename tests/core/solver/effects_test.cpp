#include "core/model/formulas.h"
#include "core/model/rules.h"
#include "core/model/uncertainty.h"
#include "core/solver/advice.h"
#include "core/solver/detail/general/policy_space.h"
#include "core/solver/detail/methods.h"
#include "tests/core/property.h"
#include "tests/support/effects_oracle.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

Plan planIn(const Outcome& outcome) {
    return {outcome.policy.price, outcome.policy.timing.stockout, outcome.policy.timing.cycle};
}

/// Whether the model has every input that a listed case gives.
bool isModelled(const Cells& row) {
    return std::ranges::all_of(row.keys(), [&](const QString& column) {
        return row[column].isEmpty() || column.startsWith("expected_") || column == "source" ||
               fieldNamed(column.toStdString());
    });
}

void addModelledCases(const QString& name, int count) {
    QTest::addColumn<Cells>("row");
    for (const Cells& row : rowsOf(contentsOf(dataPath("cases/" + name)))) {
        if (isModelled(row)) {
            QTest::newRow(qPrintable(row["item"])) << row;
            --count;
        }
    }
    QCOMPARE(count, 0);
}

Item atTimesRandom(const Item& item, const Uniform& uniform) {
    return uniform() > 0.6 ? withRandomDemand(item, uniform) : item;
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
    void generatedCases_data() { addModelledCases("effects.csv", 66); }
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

    void publishedCases_data() { addModelledCases("published.csv", 7); }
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

    void theFormulaEqualsQuadrature() {
        QVERIFY(rc::check([] {
            const Item item = logged(randomGoods(draw, Freedom::All));
            const double cycle = logUniform(draw, 0.05, 20);
            const Plan plan{*item.currentPrice * (0.7 + 0.5 * draw()), cycle * (0.001 + 0.998 * draw()), cycle};
            const Outcome outcome = evaluate(item, {plan.price, Timing::of(plan.stockout, cycle)});
            const Valuation value = valueByQuadrature(item, plan);
            RC_ASSERT(std::abs(outcome.cash.profit - value.profit) < 1e-9 * value.scale());
            RC_ASSERT(isNear(outcome.orderQuantity, value.quantity, 1e-9));
            RC_ASSERT(isNear(outcome.paidUnitCost, value.paidUnitCost, 1e-9));
            RC_ASSERT(isNear(outcome.spoiled, value.spoiled, 1e-8) && isNear(outcome.lost, value.lost, 1e-8));
            RC_ASSERT(isNear(outcome.fillRate, value.fillRate, 1e-9));
            RC_ASSERT(isNear(outcome.maxInventory, value.maxInventory, 1e-9));
            RC_ASSERT(isNear(outcome.backorderLevel, value.backorders, 1e-8));
        }));
    }

    void eachEnclosureContainsTheValuesInItsBox() {
        using namespace detail;
        QVERIFY(rc::check([] {
            const Uniform uniform = drawnSequence();
            Item item = logged(atTimesRandom(randomGoods(uniform, Freedom::All), uniform));
            item.fillRate = 0.5;
            item.shelfLife = item.maxWait = item.maxOrder = 1e14;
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
                if (!std::isfinite(outcome.cash.profit) || outcome.orderQuantity == 0) {
                    continue;
                }
                const auto isEnclosed = [&](const Expansion& expansion, double value, double size) {
                    const double rounding = 1e-12 * size;
                    return std::abs(value - expansion.quadratic.about(y).value) <= expansion.remainder + rounding &&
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
            const Item item = logged(atTimesRandom(randomRuledGoods(uniform), uniform));
            const Solution solution = solve(item);
            RC_ASSERT(solution.status != Status::Invalid);
            Plan centre{*item.currentPrice, 1, 1};
            if (solution.best) {
                centre = planIn(*solution.best);
                const Valuation value = valueByQuadrature(item, centre);
                RC_ASSERT(obeysAllRules(item, centre, value, 1e-9));
                RC_ASSERT(std::abs(solution.best->cash.profit - value.profit) <= 1e-8 * value.scale());
                RC_ASSERT(solution.profitBound - value.profit <= 1e-6 * value.scale());
            }
            for (int i = 0; i < 300; ++i) {
                const Outcome tried = policyNear(item, centre, uniform);
                if (tried.policy.price <= chokePrice(item) && !std::isnan(tried.cash.profit) &&
                    brokenRules(item, tried).empty()) {
                    RC_ASSERT(isAnswered(solution.status));
                    RC_ASSERT(tried.cash.profit <= solution.profitBound + 1e-9 * tried.cash.revenue);
                }
            }
        }));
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
        Item far = bulkItem();
        far.breakQuantity1 = 4000;
        far.breakQuantity2 = 8000;
        QCOMPARE(advise(far).message, "ordering 4000 for the 0.72 price would earn 327.189 a period less");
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

private:
    /// From far away to very near, and on the item's ladders.
    static Outcome policyNear(const Item& item, const Plan& centre, const Uniform& uniform) {
        const double spread = 1 + logUniform(uniform, 1e-4, 30);
        const auto near = [&](double value) { return value * logUniform(uniform, 1 / spread, spread); };
        double price = priceRange(item).clamp(near(centre.price));
        if (const std::optional<Ladder> steps = priceLadder(item)) {
            price = steps->nearest(price);
        }
        const Interval shares{allowsShortage(item) ? 0.0 : 1.0, isRandom(item) ? infinity : 1};
        const double share = shares.clamp(near(centre.stockout / centre.cycle));
        const auto outcomeAt = [&](double cycle) { return evaluate(item, {price, Timing::of(share * cycle, cycle)}); };
        Outcome outcome = outcomeAt(isScheduled(item) ? *item.minCycle : near(centre.cycle));
        if (item.packSize && outcome.orderQuantity > 0) {
            const double packs = std::max(1.0, std::round(outcome.orderQuantity / *item.packSize)) * *item.packSize;
            for (int round = 0; round < 12; ++round) {
                outcome = outcomeAt(outcome.policy.timing.cycle * packs / outcome.orderQuantity);
            }
        }
        return outcome;
    }
};

const bool effectsTestIsRegistered = registerSuite<EffectsTest>();

} // namespace pricelot::test

#include "effects_test.moc"
