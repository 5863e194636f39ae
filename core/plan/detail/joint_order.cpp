#include "core/plan/detail/joint_order.h"

#include "core/model/wording.h"
#include "core/plan/detail/multiplier.h"

#include <boost/math/tools/minima.hpp>

namespace pricelot::detail::planning {
namespace {

constexpr int mostRounds = 8;

double roundingOf(const Response& response) {
    return 1e-14 * (std::abs(response.tally.profit) + response.tally.purchases * (1 + response.terms.credit) +
                    response.tally.costAt(response.terms.charges));
}

} // namespace

bool JointOrder::reachesMinValue(const Response& response) const {
    return response.cycle == 0 || response.cycle * response.tally.purchases * (1 + limitSlack) >= supplier().minValue;
}

double JointOrder::valueOf(const std::optional<Response>& response) const {
    if (!response) {
        return -infinity;
    }
    return response->terms.valueOf(response->tally) - response->terms.credit * supplier().minValue / response->cycle;
}

std::optional<Pick> JointOrder::pickAt(const Member& member, std::int64_t multiple, double cycle,
                                       const Terms& terms) const {
    if (!member.multiples.contains(static_cast<double>(multiple))) {
        return std::nullopt;
    }
    std::optional<Pick> pick = member.stockedAt(static_cast<double>(multiple) * cycle, terms);
    if (!pick) {
        pick = member.dropped();
    }
    if (pick) {
        pick->multiple = multiple;
    }
    return pick;
}

void JointOrder::addUp(Response& response) const {
    const double ordering = supplier().orderCost / response.cycle;
    response.tally = {.profit = -ordering, .inventoryCost = ordering};
    for (const Pick& pick : response.picks) {
        response.tally.add(pick.tally);
    }
}

Response JointOrder::firstGuess() const {
    const double share = orderCostAt(supplier().orderCost > 0 ? 0 : 0.01) / static_cast<double>(members().size());
    Response guess{.cycle = infinity};
    for (const Member& member : members()) {
        guess.picks.push_back(
            member.bestWithin({0, infinity}, {charges_}, share, member.profitIfDropped).pick.value_or(Pick()));
        if (guess.picks.back().outcome) {
            guess.cycle = std::min(guess.cycle, guess.picks.back().cycle);
        }
    }
    if (guess.cycle == infinity) {
        guess.cycle = 1;
    }
    for (std::size_t i = 0; i < members().size(); ++i) {
        guess.picks[i].multiple = std::llround(members()[i].multiples.clamp(guess.picks[i].cycle / guess.cycle));
    }
    return guess;
}

std::optional<Response> JointOrder::at(double cycle, const Response& like) const {
    Response response{.terms = {charges_, like.terms.credit}, .cycle = cycle};
    response.picks.reserve(members().size());
    for (std::size_t i = 0; i < members().size(); ++i) {
        // Where a rule forbids an item's multiple at this cycle, the next one may do.
        std::optional<Pick> pick;
        for (const int step : {0, 1, -1}) {
            if (!pick) {
                pick = pickAt(members()[i], like.picks[i].multiple + step, cycle, response.terms);
            }
        }
        if (!pick) {
            return std::nullopt;
        }
        response.picks.push_back(*pick);
    }
    addUp(response);
    return response;
}

std::optional<Response> JointOrder::nothingStocked() const {
    Response response{.terms = {charges_}};
    for (const Member& member : members()) {
        const std::optional<Pick> pick = member.dropped();
        if (!pick) {
            return std::nullopt;
        }
        response.picks.push_back(*pick);
        response.tally.add(pick->tally);
    }
    return response;
}

bool JointOrder::improveMultiples(Response& response) const {
    bool hasChanged = false;
    const Terms& terms = response.terms;
    for (std::size_t i = 0; i < members().size(); ++i) {
        Pick& pick = response.picks[i];
        const auto moveBy = [&](std::int64_t step) {
            const std::optional<Pick> other = pickAt(members()[i], pick.multiple + step, response.cycle, terms);
            if (!other || terms.valueOf(other->tally) <= terms.valueOf(pick.tally) + roundingOf(response)) {
                return false;
            }
            pick = *other;
            return hasChanged = true;
        };
        for (std::int64_t step = 1; moveBy(step) || moveBy(-step);) {
            step += step / 2 + (pick.multiple > 20 ? 1 : 0);
        }
    }
    addUp(response);
    return hasChanged;
}

Response JointOrder::bestUpTo(double farCycle, Response best) const {
    const Response start = best;
    const double penalty = best.tally.costAt(charges_) + std::abs(valueOf(start));
    const auto lossAt = [&](double cycle) {
        std::optional<Response> there = at(cycle, start);
        const double value = valueOf(there);
        if (!there) {
            return penalty * (1 + std::abs(cycle / start.cycle - 1));
        }
        if (value > valueOf(best)) {
            best = std::move(*there);
        }
        return valueOf(start) - value;
    };
    const Interval range = Interval::between(start.cycle, farCycle);
    std::uintmax_t mostSteps = 60;
    boost::math::tools::brent_find_minima(lossAt, range.low, range.high, 26, mostSteps);
    // The search ends next to a rule or a price break, which is a round number.
    for (const Pick& pick : Response(best).picks) {
        if (!pick.outcome) {
            continue;
        }
        for (const double figure : {pick.outcome->policy.timing.cycle, pick.outcome->orderQuantity}) {
            if (const double ratio = roundToDigits(figure, 4) / figure; std::abs(ratio - 1) < 1e-6) {
                lossAt(pick.cycle / static_cast<double>(pick.multiple) * ratio);
            }
        }
    }
    return best;
}

/// Fits c − A/B − H·B, which is exact for the textbook's items, and leaves a kink or a jump to Brent's method.
Response JointOrder::withBestCycle(Response best) const {
    constexpr double step = 1e-4;
    for (int round = 0; round < mostRounds; ++round) {
        const double cycle = best.cycle;
        const double value = valueOf(best);
        const double below = valueOf(at(cycle * std::exp(-step), best)) - value;
        const double above = valueOf(at(cycle * std::exp(step), best)) - value;
        const double slope = (above - below) / (2 * step);
        const double bend = -(above + below) / (step * step);
        const bool isPeak = std::max(above, below) <= 0;
        double factor = above > below ? 2 : 0.5;
        if (std::isfinite(bend) && bend > std::abs(slope)) {
            factor = std::clamp(std::sqrt((bend + slope) / (bend - slope)), 0.5, 2.0);
        } else if (isPeak) {
            break;
        }
        std::optional<Response> moved = at(cycle * factor, best);
        if (valueOf(moved) < value + std::max({0.0, above, below}) - roundingOf(best)) {
            return isPeak ? best
                          : bestUpTo(cycle * (above > below ? std::max(factor, 1.001) : std::min(factor, 0.999)), best);
        }
        best = std::move(*moved);
        if (isPeak) {
            break;
        }
    }
    return best;
}

std::optional<Response> JointOrder::stretched(Response response) const {
    for (int round = 0; round < mostRounds && !reachesMinValue(response); ++round) {
        // A longer cycle may raise prices or reach a break, so later rounds aim a little further.
        const double cycle = supplier().minValue / response.tally.purchases * (1 + 1e-9 * std::pow(round, 8));
        std::optional<Response> longer = std::isfinite(cycle) ? at(cycle, response) : std::nullopt;
        if (!longer) {
            return std::nullopt;
        }
        response = std::move(*longer);
    }
    return reachesMinValue(response) ? std::optional(std::move(response)) : std::nullopt;
}

/// A credit on purchases both lowers the prices and lengthens the cycle, each by as much as is best.
std::optional<Response> JointOrder::withMinValue(Response best, double lastCredit) const {
    const auto probeOf = [&](const Response& response) {
        return Probe<Response>{response.terms.credit, supplier().minValue / response.cycle, response.tally.purchases,
                               response.tally.valueAt(charges_), response};
    };
    const double cost = best.tally.costAt(charges_);
    const double usual = cost / std::max(best.tally.purchases, supplier().minValue / best.cycle);
    const Bracket<Response> bracket =
        findMultiplier(probeOf(best), {lastCredit > 0 ? lastCredit : usual / 2, 1e3 * (1 + usual), 1e-7 * cost},
                       [&](double credit) -> std::optional<Probe<Response>> {
                           best.terms.credit = credit;
                           const std::optional<Response> there = at(best.cycle, best);
                           if (!there) {
                               return std::nullopt;
                           }
                           best = withBestCycle(*there);
                           return probeOf(best);
                       });
    std::optional<Response> found;
    if (bracket.within) {
        found = bracket.within->answer;
    }
    if (bracket.over) {
        std::optional<Response> longer = stretched(bracket.over->answer);
        if (longer && (!found || longer->tally.valueAt(charges_) > found->tally.valueAt(charges_))) {
            found = std::move(longer);
        }
    }
    return found;
}

std::optional<Response> JointOrder::improved(Response start) const {
    std::optional<Response> best;
    for (int round = 0; round < mostRounds && !members().front().effort->progress.isCancelled(); ++round) {
        const double lastCredit = std::exchange(start.terms.credit, leastCredit());
        std::optional<Response> found = at(start.cycle, start);
        if (found) {
            found = withBestCycle(std::move(*found));
        }
        if (found && !reachesMinValue(*found)) {
            found = withMinValue(std::move(*found), lastCredit);
        }
        if (!found || (best && found->tally.valueAt(charges_) <= best->tally.valueAt(charges_))) {
            break;
        }
        start = *found;
        best = std::move(found);
        if (!improveMultiples(start)) {
            break;
        }
    }
    const std::optional<Response> nothing = nothingStocked();
    return nothing && (!best || nothing->tally.profit >= best->tally.valueAt(charges_)) ? nothing : best;
}

} // namespace pricelot::detail::planning
