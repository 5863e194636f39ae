#include "core/plan/detail/relaxation.h"

namespace pricelot::detail::planning {

struct Relaxation::Resource {
    double Charges::*charge;
    double Tally::*usage;
    double StockLimits::*limit;
};

namespace {

Tally mixOf(const Bracket<Allocation>& bracket) {
    Tally mix;
    mix.add(bracket.within->answer.tally, 1 - bracket.overShare());
    if (bracket.over) {
        mix.add(bracket.over->answer.tally, bracket.overShare());
    }
    return mix;
}

double worthOf(double multiplier, double limit) { return multiplier > 0 ? multiplier * limit : 0; }

} // namespace

Allocation Allocation::of(std::vector<ResponsePtr> responses) {
    Allocation allocation{std::move(responses)};
    for (const ResponsePtr& response : allocation.responses) {
        allocation.tally.add(response->tally);
    }
    return allocation;
}

bool Allocation::fits(const StockLimits& limits) const {
    return tally.stockValue <= limits.budget * (1 + limitSlack) && tally.space <= limits.space * (1 + limitSlack);
}

void forEachBlock(std::span<const Block> blocks, const std::function<void(std::size_t)>& work) {
    if (blocks.empty()) {
        return;
    }
    Progress& progress = blocks.front().members.front().effort->progress;
    const auto workUnlessCancelled = [&](std::size_t i) {
        if (!progress.isCancelled()) {
            work(i);
        }
    };
    if (blocks.size() > 16 || blocks.front().members.size() > 4) {
        Progress ofRound;
        parallelFor(blocks.size(), ofRound, workUnlessCancelled);
    } else {
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            workUnlessCancelled(i);
        }
    }
    // The number of rounds is not known beforehand; it is usually about a dozen.
    progress.report(progress.fraction() + 0.12 * (1 - progress.fraction()));
}

Relaxation::Relaxation(std::vector<Block> blocks, std::vector<ResponsePtr> last, StockLimits limits, Options& options)
    : blocks_(std::move(blocks)), last_(std::move(last)), limits_(limits), options_(options) {}

std::optional<Allocation> Relaxation::respondAll(Charges charges, Rigour rigour) {
    std::vector<ResponsePtr> responses(blocks_.size());
    forEachBlock(blocks_, [&](std::size_t i) {
        responses[i] = respond(blocks_[i], charges, rigour, last_[i]);
        const auto isSame = [&](const ResponsePtr& each) { return each->tally == responses[i]->tally; };
        if (responses[i] && std::ranges::none_of(options_[i], isSame)) {
            options_[i].push_back(responses[i]);
        }
    });
    if (std::ranges::count(responses, nullptr) > 0) {
        return std::nullopt;
    }
    last_ = responses;
    double bound = worthOf(charges.budget, limits_.budget) + worthOf(charges.space, limits_.space);
    double size = bound;
    for (const ResponsePtr& response : responses) {
        bound += response->bound;
        size += std::abs(response->bound) + response->tally.purchases + response->tally.costAt(charges);
    }
    bound_ = std::min(bound_, bound + 1e-12 * size);
    return Allocation::of(std::move(responses));
}

MultiplierSearch Relaxation::searchFor(const Resource& resource, const Tally& atZero, Charges guess) const {
    const double usage = atZero.*resource.usage;
    const double given = std::exchange(guess.*resource.charge, 0);
    const double cost = std::max(atZero.costAt(guess), 1e-9 * std::abs(atZero.profit));
    // It is exact for economic orders, half of whose cost is holding.
    const double ratio = std::min(usage / limits_.*resource.limit, 10.0);
    const double usual = cost / (2 * usage) * std::max(ratio * ratio - 1, 1e-6);
    return {given > 0 ? given : usual, 1e10 * cost / usage, 1e-8 * cost};
}

Bracket<Allocation> Relaxation::search(const Resource& resource, const Allocation& atZero, Charges guess) {
    Charges others = guess;
    others.*resource.charge = 0;
    const auto probeOf = [&](double multiplier, const Allocation& allocation) {
        return Probe<Allocation>{multiplier, allocation.tally.*resource.usage, limits_.*resource.limit,
                                 allocation.tally.valueAt(others), allocation};
    };
    return findMultiplier(probeOf(0, atZero), searchFor(resource, atZero.tally, guess),
                          [&](double multiplier) -> std::optional<Probe<Allocation>> {
                              guess.*resource.charge = multiplier;
                              const std::optional<Allocation> found = respondAll(guess, searchRigour_);
                              return found ? std::optional(probeOf(multiplier, *found)) : std::nullopt;
                          });
}

std::optional<Allocation> Relaxation::withinSpace(Charges guess) {
    const std::optional<Allocation> atZero = respondAll({guess.budget, 0}, searchRigour_);
    if (!atZero) {
        return std::nullopt;
    }
    const Bracket<Allocation> bracket = search({&Charges::space, &Tally::space, &StockLimits::space}, *atZero, guess);
    return bracket.within ? std::optional(bracket.within->answer) : std::nullopt;
}

/// The dual is convex, so the best multiplier of the budget for each one of the space gives its least value.
std::optional<Relaxed> Relaxation::solve(const Allocation& uncharged, Charges guess) {
    using Inner = Bracket<Allocation>;
    const Resource money{&Charges::budget, &Tally::stockValue, &StockLimits::budget};
    const auto probeOf = [&](double multiplier, const Inner& inner) {
        const Tally mix = mixOf(inner);
        guess.budget = inner.multiplier();
        return Probe<Inner>{multiplier, mix.space, limits_.space, mix.profit, inner};
    };
    const Inner first = search(money, uncharged, {guess.budget, 0});
    if (!first.within) {
        return Relaxed{.charges = {first.over->multiplier, 0},
                       .unmet = UnmetLimit{Parameter::StockBudget, first.over->usage}};
    }
    MultiplierSearch forSpace = searchFor({&Charges::space, &Tally::space, &StockLimits::space}, mixOf(first),
                                          {first.multiplier(), guess.space});
    if (first.over) {
        forSpace.precision = 1e-8;
    }
    const Bracket<Inner> outer =
        findMultiplier(probeOf(0, first), forSpace, [&](double multiplier) -> std::optional<Probe<Inner>> {
            const std::optional<Allocation> atZero = respondAll({0, multiplier}, searchRigour_);
            const Inner inner = atZero ? search(money, *atZero, {guess.budget, multiplier}) : Inner();
            return inner.within ? std::optional(probeOf(multiplier, inner)) : std::nullopt;
        });
    if (!outer.within) {
        return Relaxed{.charges = {outer.over->answer.multiplier(), outer.over->multiplier},
                       .unmet = UnmetLimit{Parameter::SpaceLimit, outer.over->answer.within->answer.tally.space}};
    }
    Relaxed relaxed{.charges = {outer.within->answer.multiplier(), outer.multiplier()}, .value = outer.within->worth};
    if (outer.over) {
        const double share = outer.overShare();
        relaxed.value += share * (outer.over->worth - outer.within->worth);
        if (relaxed.charges.space != outer.within->multiplier) {
            const Interval multipliers{outer.over->multiplier, outer.within->multiplier};
            relaxed.charges.budget = std::lerp(outer.over->answer.multiplier(), relaxed.charges.budget,
                                               multipliers.fractionOf(relaxed.charges.space));
        }
    }
    for (const auto* side : {&outer.within, &outer.over}) {
        if (*side) {
            relaxed.sides.push_back((*side)->answer.within->answer);
            if (const auto& over = (*side)->answer.over) {
                relaxed.sides.push_back(over->answer);
            }
        }
    }
    return relaxed;
}

} // namespace pricelot::detail::planning
