#include "core/model/formulas.h"
#include "core/model/rules.h"
#include "core/solver/detail/general/policy_space.h"
#include "core/solver/solve.h"
#include "tests/benchmarks/peer.h"
#include "tests/support/audit.h"

#include <nlopt.hpp>

#include <ctime>

namespace pricelot::test {
namespace {

/// DIRECT-L and then BOBYQA on the model's own formula, over the decisions that the item leaves open.
class GoodsPeer {
public:
    explicit GoodsPeer(const Item& item)
        : item_(item), space_(item, detail::regionOf(item), tiersOf(item).front(), detail::Stocking::UpToCycle) {
        box_ = space_.bounds();
        point_ = space_.guess();
        const auto limit = [&](std::size_t axis, Interval range) {
            box_[axis] = {box_[axis].clamp(range.low), box_[axis].clamp(range.high)};
        };
        limit(detail::priceAxis, {0, 3 * point_[detail::priceAxis]});
        limit(detail::cycleAxis, {point_[detail::cycleAxis] - 3, point_[detail::cycleAxis] + 4});
        limit(detail::advertisingAxis, {0, 4});
        if (isRandom(item)) {
            // τ runs from where the rules let it to T + 5σ/D.
            box_[detail::stockAxis] = {detail::regionOf(item).wait.high > 0 ? -1.0 : 0.0, 1};
        }
        for (std::size_t axis = 0; axis < box_.size(); ++axis) {
            if (box_[axis].width() > 0) {
                free_.push_back(axis);
            }
        }
    }

    double solve() {
        std::vector<double> at(free_.size(), 0.5);
        optimise(nlopt::GN_DIRECT_L, at);
        optimise(nlopt::LN_BOBYQA, at);
        return best_;
    }

private:
    static double objective(const std::vector<double>& at, std::vector<double>& /*gradient*/, void* data) {
        auto& self = *static_cast<GoodsPeer*>(data);
        for (std::size_t i = 0; i < at.size(); ++i) {
            self.point_[self.free_[i]] = self.box_[self.free_[i]].at(at[i]);
        }
        const Outcome outcome = evaluate(self.item_, self.policy());
        const detail::Region& region = self.space_.region();
        const double shortfall =
            std::max({0.0, region.fillRate.low - outcome.fillRate, region.serviceLevel.low - outcome.serviceLevel,
                      outcome.emissions / region.emissions.high - 1, outcome.demand / region.demand.high - 1});
        if (shortfall == 0) {
            self.best_ = std::max(self.best_, outcome.cash.profit);
        }
        return outcome.cash.profit - 10 * shortfall * outcome.cash.revenue;
    }

    [[nodiscard]] Policy policy() const {
        Policy found = space_.policyAt(point_);
        if (const double stock = point_[detail::stockAxis]; isRandom(item_)) {
            const double cycle = found.timing.cycle;
            const double reach = 5 * demandDeviation(item_, found.price) / meanDemand(item_, found.price);
            found.timing = Timing::of(cycle + stock * (stock < 0 ? cycle : reach), cycle);
        }
        return found;
    }

    void optimise(nlopt::algorithm algorithm, std::vector<double>& at) {
        nlopt::opt optimiser(algorithm, static_cast<unsigned>(at.size()));
        optimiser.set_lower_bounds(0);
        optimiser.set_upper_bounds(1);
        optimiser.set_max_objective(objective, this);
        optimiser.set_maxeval(1000);
        optimiser.set_xtol_rel(algorithm == nlopt::GN_DIRECT_L ? 0 : 1e-8);
        double value = 0;
        try {
            optimiser.optimize(at, value);
        } catch (const std::runtime_error&) {
            return; // It stopped on rounding.
        }
    }

    const Item& item_;
    detail::PolicySpace space_;
    detail::Box box_;
    detail::Vector point_{};
    std::vector<std::size_t> free_;
    double best_ = -infinity;
};

/// The least of three runs. By the clock, other programs would interrupt a long solve more often than a short one.
template <typename Work> double leastProcessorSeconds(Work work) {
    double least = infinity;
    for (int run = 0; run < 3; ++run) {
        const std::clock_t start = std::clock();
        work();
        least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return least;
}

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

void goodsAgainstDirect(benchmark::UserCounters& figures, const std::function<Item(const Uniform&)>& generate) {
    const Uniform uniform = seeded(2021);
    std::vector<double> ours;
    std::vector<double> theirs;
    figures["missed"] = figures["missed_direct"] = 0;
    while (ours.size() < 1000) {
        const Item item = generate(uniform);
        Solution solution;
        const double seconds = leastProcessorSeconds([&] { solution = solve(item); });
        if (solution.proof != Proof::Boxes || !solution.best) {
            continue;
        }
        double peer = 0;
        ours.push_back(seconds);
        theirs.push_back(leastProcessorSeconds([&] { peer = GoodsPeer(item).solve(); }));
        const CashFlow& cash = solution.best->cash;
        const double enough = std::max(cash.profit, peer) - 1e-6 * (cash.revenue + std::abs(cash.profit));
        figures["missed"] += cash.profit >= enough ? 0 : 1;
        figures["missed_direct"] += peer >= enough ? 0 : 1;
    }
    figures["median_us"] = 1e6 * medianOf(ours);
    figures["times_direct"] = medianOf(theirs) / medianOf(ours);
}

template <Freedom Open> void certainGoods(benchmark::UserCounters& figures) {
    goodsAgainstDirect(figures, [](const Uniform& uniform) { return randomGoods(uniform, Open); });
}

template <Freedom Open> void randomDemand(benchmark::UserCounters& figures) {
    goodsAgainstDirect(figures,
                       [](const Uniform& uniform) { return withRandomDemand(randomGoods(uniform, Open), uniform); });
}

template <bool IsRandom> void workLimit(benchmark::UserCounters& figures) {
    const Uniform uniform = seeded(8);
    figures["items"] = 10'000;
    figures["at_work_limit"] = 0;
    for (int i = 0; i < figures["items"]; ++i) {
        const Item item = randomRuledGoods(uniform);
        const Solution solution = solve(IsRandom ? withRandomDemand(item, uniform) : item);
        const bool isProved = solution.best ? solution.reasons.empty() : solution.status != Status::Invalid;
        figures["at_work_limit"] += isProved ? 0 : 1;
    }
}

/// Either production, or spoilage and lost sales; either random demand, or any pattern; and all the rest.
template <bool IsRandom> void allEffects(benchmark::UserCounters& figures) {
    goodsAgainstDirect(figures, [](const Uniform& uniform) {
        Item item;
        while (!item.breakQuantity1 || !item.spoilageRate || !item.lostShare || !(IsRandom || item.patternDemand > 0)) {
            item = randomGoods(uniform, Freedom::All);
        }
        return withFurtherEffects(IsRandom ? withRandomDemand(item, uniform) : item, uniform, 1);
    });
}

/// `PRICELOT_MIXTURES` sets how many.
template <Item (*randomItemOf)(const Uniform&)> void mixtures(benchmark::UserCounters& figures) {
    const char* wanted = std::getenv("PRICELOT_MIXTURES");
    const std::uint64_t count = wanted != nullptr ? std::stoull(wanted) : 2000;
    for (std::uint64_t seed = 1000; seed < 1000 + count; ++seed) {
        const Uniform uniform = seeded(seed);
        const Item item = randomItemOf(uniform);
        figures[nameOf(audit(item, solve(item), uniform))] += 1;
    }
}

const bool goodsBenchmarksAreRegistered =
    compare("goods_price_given", certainGoods<Freedom::PriceGiven>) &&
    compare("goods_no_shortage", certainGoods<Freedom::NoShortage>) &&
    compare("goods_all_free", certainGoods<Freedom::All>) && compare("goods_work_limit", workLimit<false>) &&
    compare("chance_price_given", randomDemand<Freedom::PriceGiven>) &&
    compare("chance_all_free", randomDemand<Freedom::All>) && compare("chance_work_limit", workLimit<true>) &&
    compare("goods_all_effects", allEffects<false>) && compare("chance_all_effects", allEffects<true>) &&
    compare("mixtures", mixtures<randomMixture>) && compare("poor_sellers", mixtures<randomPoorSeller>);

} // namespace
} // namespace pricelot::test
