#include "core/solver/solve.h"
#include "core/studies/sweep.h"
#include "tests/benchmarks/peer.h"
#include "tests/support/items.h"
#include "tests/support/oracle.h"

#include <nlopt.hpp>

namespace pricelot::test {
namespace {

using Variables = std::vector<double>;

/// The peer's problem: the share of the way from p to α/β, τ/T, and ln T. Profit is scaled to about 1.
class Problem {
public:
    explicit Problem(const Item& item) : item_(item), choke_(item.baseDemand / item.priceSensitivity) {}

    double solveLocally() { return polish(nlopt::LD_SLSQP, {0.5, 0.5, std::log(harrisCycle())}); }

    double solveGlobally() {
        Variables start{0.5, 0.5, std::log(harrisCycle())};
        optimise(nlopt::GN_DIRECT_L, start, 1000);
        return polish(nlopt::LN_BOBYQA, start);
    }

private:
    [[nodiscard]] double harrisCycle() const {
        return std::sqrt(2 * item_.orderCost / (item_.holdingCost * (item_.baseDemand / 2 + item_.patternDemand)));
    }
    [[nodiscard]] double scale() const { return item_.baseDemand * choke_ / 4; }

    [[nodiscard]] double profit(const Variables& at) const {
        const double cycle = std::exp(at[2]);
        return printedProfit(item_, {std::lerp(item_.unitCost, choke_, at[0]), std::min(at[1], 1.0) * cycle, cycle});
    }

    static double objective(const Variables& at, Variables& gradient, void* data) {
        auto& self = *static_cast<Problem*>(data);
        const double value = self.profit(at) / self.scale();
        self.moved_ = at;
        for (std::size_t i = 0; i < gradient.size(); ++i) {
            const double step = at[i] > 0.5 ? -1e-8 : 1e-8;
            self.moved_[i] += step;
            gradient[i] = (self.profit(self.moved_) / self.scale() - value) / step;
            self.moved_[i] = at[i];
        }
        return value;
    }

    void optimise(nlopt::algorithm algorithm, Variables& at, int evaluations) {
        nlopt::opt optimiser(algorithm, 3);
        const Variables lowest{0, 0, std::log(harrisCycle()) - 5};
        const Variables highest{1, 1, std::log(harrisCycle()) + 7};
        for (std::size_t i = 0; i < at.size(); ++i) {
            at[i] = std::clamp(at[i], lowest[i], highest[i]);
        }
        optimiser.set_lower_bounds(lowest);
        optimiser.set_upper_bounds(highest);
        optimiser.set_max_objective(objective, this);
        optimiser.set_maxeval(evaluations);
        optimiser.set_xtol_rel(algorithm == nlopt::GN_DIRECT_L ? 0 : 1e-8);
        double value = 0;
        try {
            optimiser.optimize(at, value);
        } catch (const std::runtime_error&) {
            return; // It stopped on rounding, and `at` holds its best point.
        }
    }

    double polish(nlopt::algorithm algorithm, Variables at) {
        optimise(algorithm, at, 1000);
        return profit(at);
    }

    Item item_;
    double choke_;
    Variables moved_;
};

std::vector<Item> randomItems() {
    const Uniform uniform = seeded(2021);
    std::vector<Item> items(4000);
    std::ranges::generate(items, [&] { return randomItem(uniform); });
    return items;
}

double secondsToSolve(const std::vector<Item>& items) {
    return bestSecondsFor(9, [&] {
        for (const Item& item : items) {
            benchmark::DoNotOptimize(solve(item));
        }
    });
}

void againstNlopt(benchmark::UserCounters& figures) {
    const std::vector<Item> items = randomItems();
    const auto profitsBy = [&](double (Problem::*method)(), std::vector<double>& profits) {
        return bestSecondsFor(3, [&] {
            profits.clear();
            for (const Item& item : items) {
                profits.push_back((Problem(item).*method)());
            }
        });
    };
    std::vector<double> local;
    std::vector<double> global;
    const double ours = secondsToSolve(items);
    figures["solve_us"] = 1e6 * ours / static_cast<double>(items.size());
    figures["times_slsqp"] = profitsBy(&Problem::solveLocally, local) / ours;
    figures["times_direct"] = profitsBy(&Problem::solveGlobally, global) / ours;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const CashFlow cash = solve(items[i]).best.value().cash;
        const double enough =
            std::max({cash.profit, local[i], global[i]}) - 1e-6 * (cash.revenue + std::abs(cash.profit));
        figures["missed"] += cash.profit >= enough ? 0 : 1;
        figures["missed_slsqp"] += local[i] >= enough ? 0 : 1;
        figures["missed_direct"] += global[i] >= enough ? 0 : 1;
    }
}

void fineLadders(benchmark::UserCounters& figures) {
    const Uniform uniform = seeded(6);
    std::vector<double> ratios;
    for (int i = 0; i < 200; ++i) {
        Item item = largeItem();
        item.orderCost *= logUniform(uniform, 0.5, 2);
        item.unitCost *= logUniform(uniform, 0.8, 1.25);
        const Item ruled = with(with(item, Parameter::PriceStep, 0.01), Parameter::PackSize, 1);
        ratios.push_back(secondsToSolve(std::vector(10, ruled)) / secondsToSolve(std::vector(10, item)));
    }
    std::ranges::sort(ratios);
    figures["median_of_free"] = ratios[ratios.size() / 2];
    figures["worst_of_free"] = ratios.back();
}

void mapAgainstItsSolves(benchmark::UserCounters& figures) {
    const MapAxis x{Parameter::OrderCost, {{100, 4000}, Scale::Linear, 200}};
    const MapAxis y{Parameter::UnitCost, {{20, 118}, Scale::Linear, 200}};
    const auto solveRowOfMap = [&, columns = x.axis.values()](std::size_t row) {
        Item item = with(example(1), y.parameter, y.axis.at(static_cast<double>(row)));
        for (const double value : columns) {
            item.orderCost = value;
            benchmark::DoNotOptimize(solve(item));
        }
    };
    Progress progress;
    const double oneCore = bestSecondsFor(9, [&] {
        for (std::size_t row = 0; row < y.axis.count; ++row) {
            solveRowOfMap(row);
        }
    });
    const double allCores = bestSecondsFor(9, [&] { parallelFor(y.axis.count, progress, solveRowOfMap); });
    const double map =
        bestSecondsFor(9, [&] { benchmark::DoNotOptimize(resultMap(example(1), x, y, Result::Profit, progress)); });
    figures["map_ms"] = 1e3 * map;
    figures["times_one_core"] = oneCore / map;
    figures["of_bare_solves"] = map / allCores;
}

const bool solverBenchmarksAreRegistered =
    compare("solver", againstNlopt) && compare("ladders", fineLadders) && compare("map", mapAgainstItsSolves);

} // namespace
} // namespace pricelot::test
