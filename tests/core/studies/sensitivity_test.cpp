#include "core/studies/sensitivity.h"
#include "core/studies/studies.h"
#include "tests/core/property.h"
#include "tests/support/oracle.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

double profitElasticity(const Item& item, Parameter parameter) { return elasticities(item, parameter).back().value(); }

} // namespace

class SensitivityTest : public QObject {
    Q_OBJECT

private slots:
    void thePresetsReproduceThePapersTables() {
        std::vector<SweepPoint> points;
        std::vector<Item> items;
        for (const PaperStudy& preset : paperStudies()) {
            Progress progress;
            for (const StudyCurve& curve : runStudy(preset.item, preset.study, progress)) {
                for (const SweepPoint& point : curve.points) {
                    points.push_back(point);
                    items.push_back(with(curve.item, preset.study.along.parameter, point.value));
                }
            }
        }
        int checked = 0;
        for (const Cells& row : rowsOf(contentsOf(dataPath("cases/paper.csv")))) {
            if (row["item"].startsWith("table")) {
                const SweepPoint& point =
                    points.at(static_cast<std::size_t>(std::ranges::find(items, itemIn(row)) - items.begin()));
                for (const ResultInfo& result : results()) {
                    CHECK_NEAR(valueOf(point.solution, result.id).value(), paperFigure(row, result.id), 2.1e-6);
                }
                ++checked;
            }
        }
        QCOMPARE(checked, 133);
    }

    void profitObeysTheEnvelopeTheorem() {
        QVERIFY(rc::check([] {
            const Item item = logged(randomItem(draw));
            const Outcome best = solve(item).best.value();
            const auto agrees = [&](Parameter parameter, double slope) {
                const double value = valueOf(item, parameter).value();
                return std::abs(profitElasticity(item, parameter) * std::abs(best.cash.profit) - slope * value) <
                       1e-6 * best.cash.revenue;
            };
            const double cycle = best.policy.timing.cycle;
            RC_ASSERT(agrees(Parameter::OrderCost, -1 / cycle));
            RC_ASSERT(agrees(Parameter::UnitCost, -best.orderQuantity / cycle));
            RC_ASSERT(agrees(Parameter::HoldingCost, -best.cash.holding / item.holdingCost));
            RC_ASSERT(agrees(Parameter::BackorderCost, -best.cash.waiting / item.backorderCost));
        }));
    }

    void harrisHasSquareRootElasticities() {
        Item item{1300, 0, 0, 1, 8, 1, 0.225};
        item.fixedPrice = 2;
        const auto quantity = static_cast<std::size_t>(Result::OrderQuantity);
        CHECK_NEAR(elasticities(item, Parameter::OrderCost).at(quantity).value(), 0.5, 1e-8);
        CHECK_NEAR(elasticities(item, Parameter::HoldingCost).at(quantity).value(), -0.5, 1e-8);
        // δ = 1 is the edge of the domain. With T = (K(δ+1)/(δhα))^(1/(δ+1)), d(ln T)/dδ = −1/4 − (ln T)/2 there.
        CHECK_NEAR(elasticities(item, Parameter::HoldingExponent).at(quantity).value(),
                   -0.25 - std::log(304.04678 / 1300) / 2, 1e-6);
        QVERIFY(!elasticities(item, Parameter::BackorderCost).at(quantity));
        // The margin of 1,300 is used up when √(2Kαh) reaches it.
        CHECK_NEAR(breakEven(item, Parameter::OrderCost).above.value(), 1300 / (2 * 0.225), 1e-12);
        QVERIFY(!breakEven(item, Parameter::OrderCost).below);
        // Keeping Q when K is really k times as large costs ((k + 1)/2 − √k) times the old least cost.
        const Lever lever = levers(item, 0.2, Progress()).at(4);
        CHECK_NEAR(lever.costOfError.above.value(), 68.4105255 * (1.1 - std::sqrt(1.2)), 1e-7);
        CHECK_NEAR(lever.profitChange.below.value(), 68.4105255 * (1 - std::sqrt(0.8)), 1e-7);
    }

    void profitAtABreakEvenValueIsZero() {
        int found = 0;
        for (const Item& item :
             {example(1), example(5), with(example(1), Parameter::PatternDemand, 0), twoPeakItem(1)}) {
            for (const Lever& lever : levers(item, 0.1, Progress())) {
                for (const std::optional<double> value : {lever.breakEven.below, lever.breakEven.above}) {
                    if (value) {
                        const Outcome best = solve(with(item, lever.parameter, value)).best.value();
                        const Plan plan{best.policy.price, best.policy.timing.stockout, best.policy.timing.cycle};
                        CHECK_WITHIN(printedProfit(with(item, lever.parameter, value), plan), 0,
                                     1e-9 * best.cash.revenue);
                        ++found;
                    }
                }
            }
        }
        QVERIFY(found >= 16);
    }

    void aChangeOfPeakIsAJumpAndNoAnswerIsAGap() {
        const auto jumpsIn = [](const std::vector<SweepPoint>& points) {
            return std::ranges::count_if(points, &SweepPoint::followsJump);
        };
        QCOMPARE(jumpsIn(sweep(twoPeakItem(0), {Parameter::OrderCost, evenSteps({100, 1000}, 20)}, Progress())), 1);
        const std::vector<SweepPoint> smooth = sweep(example(1), {Parameter::UnitCost, {10, 100, 130}}, Progress());
        QCOMPARE(jumpsIn(smooth), 0);
        QCOMPARE(smooth.back().solution.status, Status::Infeasible);
        QCOMPARE(std::ranges::count_if(smooth, &SweepPoint::isListed), 3);
    }

    void theMapsBreakEvenLineFollowsHarris() {
        Item item{1300, 0, 0, 1, 8, 1, 0.225};
        item.fixedPrice = 2;
        Progress progress;
        const ResultMap map =
            resultMap(item, {Parameter::OrderCost, {{100, 1000}, Scale::Linear, 60}},
                      {Parameter::HoldingCost, {{0.5, 5}, Scale::Linear, 50}}, Result::OrderQuantity, progress);
        CHECK_NEAR(map.figures.at(59, 0), std::sqrt(2 * 1000 * 1300 / 0.5), 1e-12);
        QCOMPARE(map.breakEven.size(), 1U);
        for (const Point& point : map.breakEven[0]) {
            CHECK_NEAR(point.x * point.y, 650, 5e-3);
        }
    }

    void cancelledWorkStops() {
        Progress progress;
        std::atomic<std::size_t> calls = 0;
        parallelFor(100000, progress, [&](std::size_t) {
            ++calls;
            progress.cancel();
        });
        QVERIFY(calls >= 1 && calls <= coreCount());
    }

    void leversComeOneByOneAndTheirBreakEvenValuesLast() {
        const Item item{.baseDemand = 120, .priceSensitivity = 1, .orderCost = 200, .unitCost = 40, .holdingCost = 1};
        std::vector<std::vector<Lever>> shown;
        const std::vector<Lever> all =
            levers(item, 0.1, Progress(), [&](const std::vector<Lever>& part) { shown.push_back(part); });
        QCOMPARE(shown.size(), 2 * all.size());
        for (std::size_t i = 0; i < all.size(); ++i) {
            QCOMPARE(shown[i].size(), i + 1);
            QVERIFY(std::ranges::none_of(shown[i], &Lever::isWhole));
            QCOMPARE(std::ranges::count_if(shown[all.size() + i], &Lever::isWhole), static_cast<std::ptrdiff_t>(i + 1));
            QVERIFY(all[i].breakEven.above == breakEven(item, all[i].parameter).above);
        }
    }
};

const bool sensitivityTestIsRegistered = registerSuite<SensitivityTest>();

} // namespace pricelot::test

#include "sensitivity_test.moc"
