#include "core/solver/solve.h"
#include "tests/support/audit.h"
#include "tests/support/catalogues.h"
#include "tests/support/effects_oracle.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

Catalogue oneSupplier(double sharedCost, const std::vector<double>& demands, const std::vector<double>& orderCosts,
                      const std::vector<double>& holdingCosts) {
    Catalogue catalogue{.suppliers = {{sharedCost}}};
    for (std::size_t i = 0; i < demands.size(); ++i) {
        catalogue.items.push_back({textbookItem(demands[i], orderCosts[i], holdingCosts[i]), 0});
    }
    return catalogue;
}

std::vector<std::int64_t> multiplesOf(const CataloguePlan& plan) {
    std::vector<std::int64_t> multiples;
    std::ranges::transform(plan.items, std::back_inserter(multiples), &PlannedItem::multiple);
    return multiples;
}

struct Challenger {
    double profit = 0;
    double stockValue = 0;
    double space = 0;
    double purchases = 0;
};

/// Linear demand and no shortage, in closed form.
Challenger candidateAt(const Item& item, double price, double quantity) {
    const double demand = item.baseDemand - item.priceSensitivity * price;
    const double cost = item.breakQuantity1 && quantity >= *item.breakQuantity1 ? *item.breakCost1 : item.unitCost;
    return {(price - cost) * demand - item.orderCost * demand / quantity - item.holdingCost * quantity / 2,
            cost * quantity, item.unitSpace.value_or(0) * quantity, cost * demand};
}

/// It has three prices, and must be stocked.
Item steppedItem(const Uniform& uniform) {
    return {.baseDemand = 60 + 60 * uniform(),
            .priceSensitivity = 4,
            .orderCost = 5 + 40 * uniform(),
            .unitCost = 3 + 3 * uniform(),
            .holdingCost = 0.3 + uniform(),
            .minPrice = 10,
            .maxPrice = 14,
            .priceStep = 2,
            .unitSpace = 0.5 + uniform()};
}

/// The best sum of one candidate from each list that passes the test; −∞ if none does.
double bestCombination(std::span<const std::vector<Challenger>> lists,
                       const std::function<bool(const Challenger&)>& fits, Challenger sum = {}) {
    if (lists.empty()) {
        return fits(sum) ? sum.profit : -infinity;
    }
    double best = -infinity;
    for (const Challenger& each : lists.front()) {
        best = std::max(best, bestCombination(lists.subspan(1), fits,
                                              {sum.profit + each.profit, sum.stockValue + each.stockValue,
                                               sum.space + each.space, sum.purchases + each.purchases}));
    }
    return best;
}

double bestOfPacks(const Catalogue& catalogue) {
    std::vector<std::vector<Challenger>> lists;
    for (const CatalogueItem& each : catalogue.items) {
        std::vector<Challenger>& list = lists.emplace_back();
        for (const double price : {10, 12, 14}) {
            for (int packs = 1; packs <= 9; ++packs) {
                list.push_back(candidateAt(each.item, price, packs * each.item.packSize.value()));
            }
        }
    }
    return bestCombination(lists, [&](const Challenger& sum) {
        return sum.stockValue <= catalogue.limits.budget && sum.space <= catalogue.limits.space;
    });
}

/// Over prices, multiples up to 3 and a grid of cycles.
double bestOfSchedules(const Catalogue& catalogue) {
    const SupplierTerms& supplier = catalogue.suppliers.at(0);
    double best = -infinity;
    for (int step = 0; step < 150; ++step) {
        const double cycle = 0.1 * std::pow(1.03, step);
        std::vector<std::vector<Challenger>> lists;
        for (const CatalogueItem& each : catalogue.items) {
            std::vector<Challenger>& list = lists.emplace_back();
            for (const double price : {10, 12, 14}) {
                for (const int multiple : {1, 2, 3}) {
                    const double demand = each.item.baseDemand - each.item.priceSensitivity * price;
                    list.push_back(candidateAt(each.item, price, demand * multiple * cycle));
                }
            }
        }
        const auto fits = [&](const Challenger& sum) {
            return sum.stockValue <= catalogue.limits.budget && sum.purchases * cycle >= supplier.minValue;
        };
        best = std::max(best, bestCombination(lists, fits) - supplier.orderCost / cycle);
    }
    return best;
}

Catalogue limitedTo(Catalogue catalogue, double budgetShare, double spaceShare = infinity) {
    const PlanTotals free = planOf(catalogue).totals;
    catalogue.limits = {budgetShare * free.stockValue, spaceShare * free.space};
    return catalogue;
}

/// Values each policy by quadrature, and checks its rules, the limits and the suppliers' terms.
void auditPlan(const Catalogue& catalogue, const CataloguePlan& plan) {
    PlanTotals totals;
    double scale = 0;
    std::vector<double> orderValues(catalogue.suppliers.size());
    for (std::size_t i = 0; i < catalogue.items.size(); ++i) {
        const std::optional<Outcome>& outcome = plan.items[i].policy.outcome;
        if (!outcome) {
            continue;
        }
        Item item = catalogue.items[i].item;
        const Policy& policy = outcome->policy;
        const std::optional<std::size_t> supplier = catalogue.items[i].supplier;
        if (supplier) {
            CHECK_NEAR(policy.timing.cycle,
                       static_cast<double>(plan.items[i].multiple) * plan.suppliers[*supplier].cycle, 1e-9);
            QVERIFY(policy.timing.cycle <= item.maxCycle.value_or(infinity) * (1 + 1e-9));
            item.packSize.reset();
            item.minCycle = item.maxCycle = policy.timing.cycle;
        }
        const Plan decisions = planIn(*outcome);
        const Valuation valuation = valueByQuadrature(item, decisions);
        QVERIFY(obeysAllRules(item, decisions, valuation, 1e-7));
        totals.profit += valuation.profit;
        // Under random demand the limits are on the planned peak, and the quadrature gives the expected one.
        const double peak = item.demandSd || item.leadTimeSd ? outcome->maxInventory : valuation.maxInventory;
        totals.stockValue += valuation.paidUnitCost * peak;
        totals.space += item.unitSpace.value_or(0) * peak;
        scale += valuation.scale();
        if (supplier) {
            orderValues[*supplier] +=
                valuation.paidUnitCost * valuation.quantity / static_cast<double>(plan.items[i].multiple);
        }
    }
    for (std::size_t i = 0; i < catalogue.suppliers.size(); ++i) {
        if (plan.suppliers[i].state == PlannedSupplier::State::Ordered) {
            totals.profit -= catalogue.suppliers[i].orderCost / plan.suppliers[i].cycle;
            QVERIFY(orderValues[i] >= catalogue.suppliers[i].minValue * (1 - 1e-7));
        }
    }
    QVERIFY(std::abs(totals.profit - plan.totals.profit) <= 1e-7 * scale);
    QVERIFY(totals.stockValue <= catalogue.limits.budget * (1 + 1e-7));
    QVERIFY(totals.space <= catalogue.limits.space * (1 + 1e-7));
    QVERIFY(plan.profitBound >= plan.totals.profit);
}

/// A plan costs thousands of solves, so it gets fewer cases than RapidCheck would give it.
void forSeeds(std::uint64_t count, const std::function<void(const Uniform&)>& check) {
    for (std::uint64_t seed = 0; seed < count; ++seed) {
        check(seeded(seed));
        if (QTest::currentTestFailed()) {
            qWarning() << "with seed" << seed;
            return;
        }
    }
}

} // namespace

class PlanTest : public QObject {
    Q_OBJECT

private slots:
    void tahasStorageLimit() {
        Catalogue catalogue{{{textbookItem(2, 10, 0.3)}, {textbookItem(4, 5, 0.1)}, {textbookItem(4, 15, 0.2)}}};
        catalogue.limits.budget = 25;
        const CataloguePlan plan = planOf(catalogue);
        const std::array quantities{6.33751, 7.08919, 11.57330};
        for (std::size_t i = 0; i < quantities.size(); ++i) {
            CHECK_WITHIN(plan.items[i].policy.outcome.value().orderQuantity, quantities.at(i), 1e-5);
        }
        CHECK_WITHIN(marginOf(catalogue) - plan.totals.profit, 13.62377, 1e-5);
        CHECK_WITHIN(plan.profitBound, plan.totals.profit, 1e-6);
        // From Q = √(2KD / (h + 2λ)).
        CHECK_NEAR(plan.budgetWorth, 20 / (6.33751 * 6.33751) - 0.15, 1e-5);
    }

    void publishedJointOrders() {
        const Catalogue silver =
            oneSupplier(10, {1736, 656, 558, 170, 142}, {1.87, 5.27, 7.94, 8.19, 8.87}, std::vector(5, 0.2));
        QCOMPARE(multiplesOf(planOf(silver)), (std::vector<std::int64_t>{1, 1, 2, 3, 3}));
        CHECK_WITHIN(marginOf(silver) - planOf(silver).totals.profit, 218.25159, 1e-5);
        CHECK_WITHIN(costBySilversHeuristic(silver), 218.68632, 1e-5);

        const Catalogue book = oneSupplier(40, {86000, 12500, 1400, 3000}, std::vector(4, 15.0), std::vector(4, 0.24));
        QCOMPARE(multiplesOf(planOf(book)), (std::vector<std::int64_t>{1, 1, 4, 3}));
        CHECK_WITHIN(marginOf(book) - planOf(book).totals.profit, 2067.65084, 1e-5);

        const Catalogue stockpyl = oneSupplier(600, {1, 1, 1}, {120, 840, 300}, {160, 20, 50});
        QCOMPARE(multiplesOf(planOf(stockpyl)), (std::vector<std::int64_t>{1, 3, 1}));
        CHECK_WITHIN(marginOf(stockpyl) - planOf(stockpyl).totals.profit, 837.85440, 1e-5);
    }

    void jointOrdersMatchASweepOfAllMultiples() {
        forSeeds(40, [](const Uniform& uniform) {
            Catalogue catalogue{.suppliers = {{logUniform(uniform, 2, 200)}}};
            for (int i = 0; i < 6; ++i) {
                const double orderCost = uniform() < 0.2 ? 0 : logUniform(uniform, 1, 50);
                catalogue.items.push_back(
                    {textbookItem(logUniform(uniform, 10, 3000), orderCost, logUniform(uniform, 0.1, 1)), 0});
            }
            const CataloguePlan plan = planOf(catalogue);
            const double least = leastJointCost(catalogue);
            CHECK_NEAR(marginOf(catalogue) - plan.totals.profit, least, 1e-4);
            QVERIFY(plan.profitBound >= marginOf(catalogue) - least * (1 + 1e-12));
        });
    }

    void pricesAndPacksMatchEnumeration() {
        forSeeds(25, [](const Uniform& uniform) {
            Catalogue catalogue = randomCatalogue(uniform, 3, 0, [](const Uniform& each) {
                Item item = steppedItem(each);
                item.packSize = 12;
                item.maxOrder = 108;
                item.breakQuantity1 = 60;
                item.breakCost1 = item.unitCost * 0.96;
                return item;
            });
            catalogue = limitedTo(catalogue, 0.3 + 0.6 * uniform(), uniform() < 0.5 ? 0.6 : infinity);
            const CataloguePlan plan = planOf(catalogue);
            const double best = bestOfPacks(catalogue);
            QVERIFY(plan.unmet.has_value() == (best == -infinity));
            if (!plan.unmet) {
                CHECK_NEAR(plan.totals.profit, best, 1e-8);
                QVERIFY(plan.profitBound >= best * (1 - 1e-12));
                auditPlan(catalogue, plan);
            }
        });
    }

    void noEnumeratedScheduleIsBetter() {
        forSeeds(10, [](const Uniform& uniform) {
            Catalogue catalogue = randomCatalogue(uniform, 3, 1, steppedItem);
            if (uniform() < 0.5) {
                catalogue.suppliers[0].minValue = planOf(catalogue).suppliers[0].orderValue * (1 + uniform());
            } else {
                catalogue = limitedTo(catalogue, 0.4 + 0.5 * uniform());
            }
            const CataloguePlan plan = planOf(catalogue);
            const double best = bestOfSchedules(catalogue);
            QVERIFY(plan.totals.profit >= best - 1e-4 * std::abs(best));
            QVERIFY(plan.profitBound >= best);
            auditPlan(catalogue, plan);
        });
    }

    void plansOfAnyGoodsObeyEverything() {
        forSeeds(10, [](const Uniform& uniform) {
            const std::size_t suppliers = uniform() < 0.4 ? 1 : 0;
            Catalogue catalogue = limitedTo(randomCatalogue(uniform, 3, suppliers, randomMixture),
                                            0.6 + 0.35 * uniform(), uniform() < 0.3 ? 0.8 : infinity);
            // A limit that is unmet names the least that would do, and that must then be met.
            CataloguePlan plan = planOf(catalogue);
            for (int limits = 0; plan.unmet && limits < 2; ++limits) {
                double& limit =
                    plan.unmet->limit == Parameter::StockBudget ? catalogue.limits.budget : catalogue.limits.space;
                QVERIFY(plan.unmet->least > limit);
                limit = plan.unmet->least * (1 + 1e-5);
                plan = planOf(catalogue);
            }
            QVERIFY(!plan.unmet);
            auditPlan(catalogue, plan);
        });
    }

    void aChargeOnThePeakShortensTheStock() {
        // With λ = 1/2: τ/T = (w − λ)/(h + w) = 1/2, and holding, waiting and the charge cost 5DT/8, so T = 2.
        Catalogue catalogue{{{textbookItem(100, 250, 1)}}};
        catalogue.items[0].item.backorderCost = 2;
        catalogue.limits.budget = 100;
        const CataloguePlan plan = planOf(catalogue);
        CHECK_NEAR(plan.items[0].policy.outcome.value().policy.timing.cycle, 2.0, 1e-7);
        CHECK_NEAR(plan.budgetWorth, 0.5, 1e-6);
        CHECK_NEAR(plan.profitBound, 100 - 125 - 25 - 50.0, 1e-7);
    }

    void earlyDemandLeavesNoLooseBound() {
        forSeeds(4, [](const Uniform& uniform) {
            const Catalogue catalogue =
                limitedTo(randomCatalogue(
                              uniform, 5, 0,
                              [](const Uniform& each) { return with(randomItem(each), Parameter::PatternIndex, 12); }),
                          0.3);
            const CataloguePlan plan = planOf(catalogue);
            auditPlan(catalogue, plan);
            CHECK_NEAR(plan.profitBound, plan.totals.profit, 1e-4);
        });
    }

    void aLooserLimitNeverLowersTheBound() {
        forSeeds(4, [](const Uniform& uniform) {
            const Catalogue free = randomCatalogue(uniform, 8, uniform() < 0.5 ? 2 : 0, shopItem);
            double bound = -infinity;
            for (const double share : {0.5, 0.7, 0.9, 1.0, 2.0}) {
                const CataloguePlan plan = planOf(limitedTo(free, share));
                QVERIFY(!plan.unmet);
                QVERIFY(plan.profitBound >= bound - 1e-6 * std::abs(bound));
                bound = plan.profitBound;
            }
        });
    }

    void aHundredItemsHaveASmallGap() {
        const Catalogue catalogue = limitedTo(randomCatalogue(seeded(3), 100, 0, shopItem), 0.6);
        const CataloguePlan plan = planOf(catalogue);
        QVERIFY(plan.totals.stockValue <= catalogue.limits.budget * (1 + 1e-12));
        CHECK_NEAR(plan.profitBound, plan.totals.profit, 1e-3);
    }

    void aLimitOutOfReachComesWithTheLeast() {
        Catalogue catalogue{{{textbookItem(100, 10, 1, 2)}, {textbookItem(50, 10, 1, 3)}}};
        catalogue.items[0].item.minOrder = 30;
        catalogue.items[1].item.packSize = 12;
        catalogue.items[1].item.unitSpace = 2;
        catalogue.limits.budget = 95;
        QCOMPARE(planOf(catalogue).unmet.value().limit, Parameter::StockBudget);
        CHECK_NEAR(planOf(catalogue).unmet.value().least, 30 * 2 + 12 * 3.0, 1e-9);
        catalogue.limits = {96, 23};
        QCOMPARE(planOf(catalogue).unmet.value().limit, Parameter::SpaceLimit);
        CHECK_NEAR(planOf(catalogue).unmet.value().least, 24.0, 1e-9);
        catalogue.limits = {96, 24};
        QVERIFY(!planOf(catalogue).unmet);
    }

    void aCancelledPlanEnds() {
        Catalogue catalogue = randomCatalogue(seeded(1), 40, 2, shopItem);
        catalogue.limits.budget = 1000;
        Progress progress;
        progress.cancel();
        QCOMPARE(std::ranges::count(makePlan(catalogue, progress).items, true, &PlannedItem::hasPlace), 0);
        QVERIFY(profitAgainstBudget(catalogue, progress).empty());
    }
};

const bool planTestIsRegistered = registerSuite<PlanTest>();

} // namespace pricelot::test

#include "plan_test.moc"
