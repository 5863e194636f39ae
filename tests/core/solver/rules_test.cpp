#include "core/solver/advice.h"
#include "core/solver/paper.h"
#include "tests/core/property.h"
#include "tests/support/oracle.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

using enum Parameter;

Plan planOf(const Outcome& outcome) {
    return {outcome.policy.price, outcome.policy.timing.stockout, outcome.policy.timing.cycle};
}

double scaleOf(const Outcome& outcome) { return outcome.cash.revenue + std::abs(outcome.cash.profit); }

} // namespace

class RulesTest : public QObject {
    Q_OBJECT

private slots:
    void listedCases_data() {
        QTest::addColumn<Cells>("row");
        const std::vector<Cells> rows = rowsOf(contentsOf(dataPath("cases/rules.csv")));
        QCOMPARE(rows.size(), 80U);
        for (const Cells& row : rows) {
            QTest::newRow(qPrintable(row["item"])) << row;
        }
    }
    void listedCases() {
        QFETCH(const Cells, row);
        const Item item = itemIn(row);
        const Solution solution = solve(item);
        if (row["expected_profit_at_least"] == "infeasible") {
            QCOMPARE(solution.status, Status::Infeasible);
            return;
        }
        const Outcome best = solution.best.value();
        QVERIFY(obeysRules(item, planOf(best), 1e-10));
        CHECK_WITHIN(best.cash.profit, printedProfit(item, planOf(best)), 1e-9 * scaleOf(best));
        QVERIFY(best.cash.profit >= row["expected_profit_at_least"].toDouble() - 1e-6 * scaleOf(best));
        QVERIFY(Interval(0, 1e-6 * scaleOf(best)).contains(solution.profitBound - best.cash.profit));
    }

    void enumerationFindsNothingBetter() {
        QVERIFY(rc::check([] {
            const Item free = randomItemOrLimit(draw);
            const Item item = logged(withRandomRules(free, draw));
            const Solution solution = solve(item);
            const std::optional<double> found =
                bestByEnumeration(item, valueOf(solve(free), Result::CycleTime).value_or(2));
            RC_ASSERT(isAnswered(solution.status) || (solution.status == Status::Infeasible && !found));
            RC_ASSERT(found.value_or(-infinity) <= solution.profitBound + 1e-10 * item.baseDemand * item.unitCost);
            if (const std::optional<Outcome>& best = solution.best) {
                RC_ASSERT(obeysRules(item, planOf(*best), 1e-10));
                RC_ASSERT(std::abs(best->cash.profit - printedProfit(item, planOf(*best))) <= 1e-9 * scaleOf(*best));
                RC_ASSERT(solution.profitBound - best->cash.profit <= 1e-6 * scaleOf(*best));
            }
        }));
    }

    void anEndingAloneImpliesItsStep() {
        // The free price is 85.33, and profit is a parabola in it.
        const auto priceEndingIn = [](double ending) {
            return solve(with(example(1), Parameter::PriceEnding, ending)).best.value().policy.price;
        };
        QCOMPARE(priceEndingIn(0.09), 85.29);
        QCOMPARE(priceEndingIn(0.99), 84.99);
        QCOMPARE(priceEndingIn(9), 89.0);
        QCOMPARE(priceEndingIn(0), 85.0);
    }

    void addingARuleNeverRaisesProfit() {
        QVERIFY(rc::check([] {
            const Item item = logged(withRandomRules(randomItem(draw), draw));
            const std::optional<double> profit = valueOf(solve(item), Result::Profit);
            RC_PRE(profit.has_value());
            for (const ParameterInfo& rule : ruleParameters()) {
                const Solution relaxed = solve(with(item, rule.id, std::nullopt));
                RC_ASSERT(*profit <= relaxed.profitBound + 1e-11 * scaleOf(relaxed.best.value()));
            }
        }));
    }

    void rulesThatDoNotBindChangeNothing() {
        QVERIFY(rc::check([] {
            Item item = logged(randomItem(draw));
            const Outcome free = solve(item).best.value();
            const auto below = [](double value) { return value * (0.5 + 0.49 * draw()); };
            const auto above = [](double value) { return value * (1.01 + draw()); };
            item.minPrice = below(free.policy.price);
            item.maxPrice = above(free.policy.price);
            item.minOrder = below(free.orderQuantity);
            item.maxOrder = above(free.orderQuantity);
            item.minCycle = below(free.policy.timing.cycle);
            item.maxCycle = above(free.policy.timing.cycle);
            item.shelfLife = above(free.policy.timing.stockout);
            item.maxWait = above(free.policy.timing.wait + 1e-12);
            const Advice advice = advise(item);
            RC_ASSERT(advice.bindingRules.empty());
            for (const ResultInfo& result : results()) {
                RC_ASSERT(isNear(valueOf(advice.solution, result.id).value(), valueOf(free, result.id), 1e-9));
            }
        }));
    }

    void noWaitEqualsForbiddingBackorders() {
        QVERIFY(rc::check([] {
            const Item item = logged(randomItem(draw));
            RC_ASSERT(solve(with(item, MaxWait, 0)).best.value().policy ==
                      solve(with(item, BackorderCost, infinity)).best.value().policy);
        }));
    }

    void noShelfLifeEqualsTheoremOne() {
        QVERIFY(rc::check([] {
            const Item item = logged(randomItem(draw));
            std::vector<Candidate> toOrder = paperCandidates(item);
            std::erase_if(toOrder, [](const Candidate& each) {
                return each.kind != CandidateKind::MakeToOrder || each.verdict != Verdict::Kept;
            });
            const Policy expected = std::ranges::max(toOrder, {}, &Candidate::profit).policy;
            const Policy found = solve(with(item, ShelfLife, 0)).best.value().policy;
            RC_ASSERT(found.timing.stockout == 0);
            RC_ASSERT(isNear(found.timing.cycle, expected.timing.cycle, 1e-9) &&
                      isNear(found.price, expected.price, 1e-9));
        }));
    }

    void laddersPrintClean() {
        Item item = example(1);
        item.priceStep = 1;
        item.priceEnding = 0.99;
        item.packSize = 48;
        const Outcome best = solve(item).best.value();
        QCOMPARE(exactText(best.policy.price), "84.99");
        QCOMPARE(exactText(best.orderQuantity), "288");
        QCOMPARE(exactText(solve(with(example(1), PackSize, 0.1)).best.value().orderQuantity), "297.6");
        QCOMPARE(exactText(solve(with(example(1), PriceEnding, 9.99)).best.value().policy.price), "89.99");
    }

    void aSmallNeedStillOrdersOnePack() {
        QCOMPARE(solve(with(example(1), PackSize, 1000)).best.value().orderQuantity, 1000.0);
    }

    void fineLaddersOnALargeItemAreProved() {
        const Solution solution = solve(with(with(largeItem(), PriceStep, 0.01), PackSize, 1));
        QCOMPARE(solution.message, "");
        QCOMPARE(solution.best.value().orderQuantity, std::round(solution.best.value().orderQuantity));
    }

    void aConflictNamesOnlyTheRulesThatClash() {
        Item item = example(1);
        item.minPrice = 50;
        item.minOrder = 290;
        item.maxOrder = 300;
        item.packSize = 48;
        const Solution solution = solve(item);
        QCOMPARE(solution.message, "no policy obeys min_order 290, max_order 300 and pack_size 48 together");
        QCOMPARE(solution.culprits, (std::vector{MinOrder, MaxOrder, PackSize}));
    }

    void aBindingRuleIsPriced() {
        // Harris's cost is K·α/Q + h·Q/2: 2·√(K·α·h/2) at best.
        Item item{1300, 0, 0, 1, 8, 1, 0.225};
        item.maxPrice = 2;
        item.maxOrder = 200;
        item.minOrder = 10;
        const std::vector<BindingRule> binding = advise(item).bindingRules;
        QCOMPARE(binding.size(), 2U);
        QCOMPARE(binding[0].rule, MaxPrice);
        QCOMPARE(binding[1].rule, MaxOrder);
        CHECK_NEAR(binding[1].cost, 52 + 22.5 - 68.4105255, 1e-7);
    }

    void todaysOrderOf250() {
        Item item{1300, 0, 0, 1, 8, 1, 0.225};
        item.fixedPrice = 2;
        item.currentOrderQuantity = 250;
        const Comparison today = advise(item).today.value();
        CHECK_NEAR(today.outcome.value().cash.ordering + today.outcome.value().cash.holding, 69.725, 1e-12);
        CHECK_NEAR(today.gain, 69.725 - 68.4105255, 1e-7);
    }

    void todaysPriceIsHeldEvenAgainstARule() {
        const Advice advice = advise(with(with(example(1), MaxPrice, 70), CurrentPrice, 85));
        QCOMPARE(advice.today.value().outcome.value().policy.price, 85.0);
        QVERIFY(advice.today.value().gain < 0);
        CHECK_CONTAINS(advice.message, "breaks the rules");
    }
};

const bool rulesTestIsRegistered = registerSuite<RulesTest>();

} // namespace pricelot::test

#include "rules_test.moc"
