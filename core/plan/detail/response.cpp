#include "core/plan/detail/response.h"

#include "core/plan/detail/cycle_search.h"
#include "core/plan/detail/joint_order.h"

namespace pricelot::detail::planning {
namespace {

// As shares of the inventory cost.
constexpr double provedGap = 1e-5;
constexpr double roughGap = 3e-3;

ResponsePtr respondSingly(const Member& member, Charges charges, Rigour rigour, const ResponsePtr& last) {
    const auto bestBy = [&](Rigour way) {
        Member::Best found = member.bestWithin({0, infinity}, {charges}, 0, member.profitIfDropped, way);
        if (!found.pick) {
            found.pick = member.dropped();
        }
        return found;
    };
    bool hasHiddenPeak = last && last->hasHiddenPeak;
    const Member::Best best = bestBy(hasHiddenPeak ? Rigour::Proof : rigour);
    if (!best.pick) {
        return nullptr;
    }
    const Tally& tally = best.pick->tally;
    if (rigour == Rigour::Proof && best.proof == Proof::Boxes && last && last->bound == infinity) {
        const std::optional<Pick> peak = bestBy(Rigour::Search).pick;
        hasHiddenPeak = !peak || peak->tally.valueAt(charges) < tally.valueAt(charges) - 1e-7 * tally.costAt(charges);
    }
    return std::make_shared<Response>(Response{.picks = {*best.pick},
                                               .tally = tally,
                                               .terms = {charges},
                                               .bound = std::max(best.bound, tally.valueAt(charges)),
                                               .hasHiddenPeak = hasHiddenPeak});
}

/// Whether the best schedule at the one may be found by local moves from that at the other.
bool areNear(const Tally& tally, Charges a, Charges b) {
    const Charges change{std::abs(a.budget - b.budget), std::abs(a.space - b.space)};
    return tally.chargeAt(change) <= 0.15 * std::min(tally.costAt(a), tally.costAt(b));
}

ResponsePtr respondJointly(const Block& block, Charges charges, Rigour rigour, const ResponsePtr& last) {
    const JointOrder order(block, charges);
    std::optional<Response> found = order.improved(last && last->cycle > 0 ? *last : order.firstGuess());
    if (found && rigour == Rigour::Search && last && last->cycle > 0 &&
        areNear(last->tally, last->searchedAt, charges)) {
        found->searchedAt = last->searchedAt;
        return std::make_shared<Response>(std::move(*found));
    }
    found = searchCycles(order, std::move(found), rigour == Rigour::Proof ? provedGap : roughGap);
    if (!found) {
        return nullptr;
    }
    found->searchedAt = charges;
    if (rigour == Rigour::Search) {
        found->bound = infinity;
    }
    return std::make_shared<Response>(std::move(*found));
}

} // namespace

ResponsePtr respond(const Block& block, Charges charges, Rigour rigour, const ResponsePtr& last) {
    if (last && last->terms.charges == charges && (rigour == Rigour::Search || last->bound < infinity)) {
        return last;
    }
    if (block.supplier) {
        return respondJointly(block, charges, rigour, last);
    }
    return respondSingly(block.members.front(), charges, rigour, last);
}

} // namespace pricelot::detail::planning
