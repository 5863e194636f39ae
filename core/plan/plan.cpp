#include "core/plan/plan.h"

#include "core/plan/detail/repair.h"
#include "core/solver/subproblem.h"

namespace pricelot {
namespace detail::planning {
namespace {

PlanTotals totalsOf(const Allocation& allocation) {
    return {allocation.tally.profit, allocation.tally.stockValue, allocation.tally.space};
}

/// Whether the proved policies at the highest multiplier miss the limit too. They may lower the least that would do.
bool confirm(UnmetLimit& unmet, const Tally& proved, StockLimits limits) {
    if (unmet.limit == Parameter::StockBudget) {
        unmet.least = std::min(unmet.least, proved.stockValue);
        return unmet.least > limits.budget;
    }
    if (proved.stockValue <= limits.budget && proved.space > limits.space) {
        unmet.least = std::min(unmet.least, proved.space);
    }
    return proved.space > limits.space;
}

std::vector<ItemPolicy> policiesOf(const Block& block, const Response& response) {
    const auto stocked = static_cast<double>(
        std::ranges::count_if(response.picks, [](const Pick& pick) { return pick.outcome.has_value(); }));
    const double purchases = response.tally.purchases;
    std::vector<ItemPolicy> policies;
    for (const Pick& pick : response.picks) {
        const double period = block.members[policies.size()].source->periodLength;
        ItemPolicy& policy = policies.emplace_back(ItemPolicy{pick.outcome, pick.tally.profit * period});
        if (block.supplier && policy.outcome) {
            const double share = purchases > 0 ? pick.tally.purchases / purchases : 1 / stocked;
            policy.supplierShare = share * block.supplier->orderCost / response.cycle * period;
            policy.outcome->cash.ordering += policy.supplierShare;
            policy.profit = policy.outcome->cash.profit -= policy.supplierShare;
        }
    }
    return policies;
}

class Planner {
public:
    /// Plans each block without the limits, and leaves out those that have no policy.
    Planner(const Catalogue& catalogue, Rigour rigour, Progress& progress) : catalogue_(catalogue), effort_{progress} {
        plan_.items.resize(catalogue.items.size());
        plan_.suppliers.resize(catalogue.suppliers.size());
        std::vector<Block> blocks = blocksOfCatalogue();
        std::vector<ResponsePtr> responses(blocks.size());
        forEachBlock(blocks, [&](std::size_t i) { responses[i] = respondWithoutLimits(blocks[i], rigour); });
        std::vector<ResponsePtr> kept;
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            if (responses[i]) {
                blocks_.push_back(std::move(blocks[i]));
                options_.push_back({responses[i]});
                kept.push_back(responses[i]);
            }
        }
        unlimited_ = Allocation::of(std::move(kept));
    }

    CataloguePlan plan() && {
        Relaxation relaxation(blocks_, unlimited_.responses, catalogue_.limits, options_);
        relaxation.respondAll({}, Rigour::Proof);
        plan_.withoutLimits = totalsOf(unlimited_);
        const std::optional<Allocation> best =
            unlimited_.fits(catalogue_.limits) ? unlimited_ : withinLimits(relaxation);
        if (best) {
            plan_.totals = totalsOf(*best);
            plan_.profitBound = std::max(relaxation.bound(), best->tally.profit);
            for (std::size_t i = 0; i < blocks_.size(); ++i) {
                record(blocks_[i], *best->responses[i], *unlimited_.responses[i]);
            }
        }
        return std::move(plan_);
    }

    std::vector<PlanTotals> curve() && {
        Relaxation relaxation(blocks_, unlimited_.responses, catalogue_.limits, options_);
        const Tally& most = unlimited_.tally;
        const double lowest = std::min(0.25 * most.stockValue, 0.8 * catalogue_.limits.budget);
        std::vector<PlanTotals> points;
        Charges charges;
        for (int step = 1; step < 20 && most.stockValue > 0; ++step) {
            const std::optional<Allocation> found = relaxation.withinSpace(charges);
            if (!found) {
                break;
            }
            if (points.empty() || found->tally.stockValue < 0.999 * points.back().stockValue) {
                points.push_back(totalsOf(*found));
            }
            if (found->tally.stockValue <= lowest) {
                break;
            }
            std::ranges::for_each(options_, [](std::vector<ResponsePtr>& each) { each.clear(); });
            // An economic order shrinks by a fifth with each step.
            charges = {most.inventoryCost / (2 * most.stockValue) * (std::pow(1.55, step) - 1),
                       found->responses.front()->terms.charges.space};
        }
        return points;
    }

private:
    /// The suppliers come first, because they take longest.
    std::vector<Block> blocksOfCatalogue() {
        std::vector<Block> blocks;
        blocks.reserve(catalogue_.suppliers.size());
        for (const SupplierTerms& supplier : catalogue_.suppliers) {
            blocks.push_back({{}, supplier});
        }
        for (std::size_t i = 0; i < catalogue_.items.size(); ++i) {
            const CatalogueItem& each = catalogue_.items[i];
            const Item item = each.supplier ? with(each.item, Parameter::PackSize, {}) : each.item;
            const Member member{&each, i, &effort_, profitIfNotStocked(item) / each.periodLength};
            if (each.supplier) {
                blocks.at(*each.supplier).members.push_back(member);
            } else {
                blocks.push_back({{member}});
            }
        }
        std::erase_if(blocks, [](const Block& block) { return block.members.empty(); });
        return blocks;
    }

    ResponsePtr respondWithoutLimits(Block& block, Rigour rigour) {
        ResponsePtr response = respond(block, {}, rigour, nullptr);
        if (response || !block.supplier) {
            return response;
        }
        // An item that can keep to no schedule must cost only itself.
        PlannedSupplier& supplier = plan_.suppliers.at(block.members.front().source->supplier.value());
        const SupplierTerms relaxed{std::max(block.supplier->orderCost, 0.01 * block.supplier->minValue)};
        const std::size_t leftOut = std::erase_if(block.members, [&](const Member& member) {
            return !member.dropped() && !member.bestWithin({0, infinity}, {}, relaxed.orderCost, -infinity).pick;
        });
        if (block.members.empty()) {
            return nullptr;
        }
        if (leftOut > 0) {
            response = respond(block, {}, rigour, nullptr);
        }
        if (!response) {
            const bool hasCommonCycle =
                block.supplier->minValue > 0 && respond({block.members, relaxed}, {}, Rigour::Search, nullptr);
            supplier.state =
                hasCommonCycle ? PlannedSupplier::State::MinValueOutOfReach : PlannedSupplier::State::NoCommonCycle;
        }
        return response;
    }

    /// The search for the multipliers trusts local moves, so it runs again if the proof finds a better policy.
    std::optional<Relaxed> relax(Relaxation& relaxation) {
        std::optional<Relaxed> relaxed;
        for (int round = 0; round < 3; ++round) {
            relaxed = relaxation.solve(unlimited_, relaxed && !relaxed->unmet ? relaxed->charges : Charges());
            if (!relaxed) {
                break;
            }
            const Charges charges = relaxed->charges;
            const std::optional<Allocation> proved = relaxation.respondAll(charges, Rigour::Proof);
            if (!proved) {
                break;
            }
            if (relaxed->unmet && confirm(*relaxed->unmet, proved->tally, catalogue_.limits)) {
                break;
            }
            if (relaxed->unmet) {
                relaxation.proveEverything();
            }
            const auto isAsGood = [&](const Allocation& side) {
                return side.tally.valueAt(charges) + 1e-6 * side.tally.costAt(charges) >=
                       proved->tally.valueAt(charges);
            };
            if (std::ranges::any_of(relaxed->sides, isAsGood)) {
                break;
            }
        }
        return relaxed;
    }

    std::optional<Allocation> withinLimits(Relaxation& relaxation) {
        const std::optional<Relaxed> relaxed = relax(relaxation);
        if (!relaxed || relaxed->unmet) {
            plan_.unmet = relaxed ? relaxed->unmet : std::nullopt;
            return std::nullopt;
        }
        std::optional<Allocation> best = repaired(blocks_, *relaxed, catalogue_.limits, options_);
        if (best) {
            plan_.budgetWorth = relaxed->charges.budget;
            plan_.spaceWorth = relaxed->charges.space;
        } else {
            // Only a mix of plans meets both limits. The first side is a real one, and within the budget.
            plan_.unmet = {Parameter::SpaceLimit, relaxed->sides.front().tally.space};
        }
        return best;
    }

    void record(const Block& block, const Response& response, const Response& unlimited) {
        const std::vector<ItemPolicy> policies = policiesOf(block, response);
        const std::vector<ItemPolicy> withoutLimits = policiesOf(block, unlimited);
        for (std::size_t i = 0; i < block.members.size(); ++i) {
            const bool isScheduled = block.supplier && policies[i].outcome;
            plan_.items[block.members[i].index] = {true, policies[i], isScheduled ? response.picks[i].multiple : 0,
                                                   withoutLimits[i]};
            if (isScheduled) {
                plan_.suppliers[block.members[i].source->supplier.value()] = {
                    PlannedSupplier::State::Ordered, response.cycle, response.cycle * response.tally.purchases};
            }
        }
    }

    const Catalogue& catalogue_;
    Effort effort_;
    std::vector<Block> blocks_;
    Options options_;
    Allocation unlimited_;
    CataloguePlan plan_;
};

} // namespace
} // namespace detail::planning

CataloguePlan makePlan(const Catalogue& catalogue, Progress& progress) {
    return detail::planning::Planner(catalogue, detail::planning::Rigour::Proof, progress).plan();
}

std::vector<PlanTotals> profitAgainstBudget(const Catalogue& catalogue, Progress& progress) {
    return detail::planning::Planner(catalogue, detail::planning::Rigour::Search, progress).curve();
}

} // namespace pricelot
