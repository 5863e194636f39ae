#pragma once

#include "core/model/interval.h"
#include "core/model/item.h"

namespace pricelot::detail::planning {

/// Decimal inputs are not exact in binary, so whole packs that just fill a limit may pass it by this share.
inline constexpr double limitSlack = 1e-13;

/// The best answer at one multiplier of a limit.
template <typename Answer> struct Probe {
    double multiplier = 0;
    double usage = 0;
    double limit = 0;
    double worth = 0; ///< Before the charge for this limit.
    Answer answer{};

    [[nodiscard]] double excess() const { return usage - limit; }
    [[nodiscard]] bool isWithin() const { return excess() <= limitSlack * limit; }
    [[nodiscard]] double dualAt(double price) const { return worth - price * excess(); }
};

/// The closest answers on the two sides of a limit.
template <typename Answer> struct Bracket {
    std::optional<Probe<Answer>> over{};   ///< Empty if the limit does not bind.
    std::optional<Probe<Answer>> within{}; ///< Empty if it cannot be met.

    /// Where the two are equally good.
    [[nodiscard]] double crossing() const {
        return (over->worth - within->worth) / (over->excess() - within->excess());
    }

    /// The share of `over` in the mix of the two that just meets the limit.
    [[nodiscard]] double overShare() const {
        return over ? std::max(0.0, within->excess() / (within->excess() - over->excess())) : 0;
    }

    /// The multiplier at which the dual is least.
    [[nodiscard]] double multiplier() const {
        if (!over || overShare() * (over->excess() - within->excess()) <= 1e-8 * within->limit) {
            return within->multiplier;
        }
        return Interval::between(over->multiplier, within->multiplier).clamp(crossing());
    }

    /// How much lower the dual could be between the two.
    [[nodiscard]] double gap() const {
        return std::min(over->dualAt(over->multiplier), within->dualAt(within->multiplier)) - over->dualAt(crossing());
    }
};

struct MultiplierSearch {
    double guess = 0;
    double ceiling = 0;      ///< A limit that is not met at this multiplier is taken to be out of reach.
    double tolerance = 0;    ///< On the dual.
    double precision = 1e-9; ///< The share of the limit that may be left unused.
};

/// Finds the least multiplier at which a limit is met. `probe` gives an optional `Probe` for a multiplier.
///
/// The square of an economic order falls as 1/(holding cost), so the secant method on 1/usage² ends in a few steps.
/// Where packs or breaks make the usage jump, it stalls, and the dual's two tangents locate the jump.
template <typename Answer, typename Prober>
Bracket<Answer> findMultiplier(Probe<Answer> atZero, const MultiplierSearch& search, Prober probe) {
    struct Sample {
        double multiplier = 0;
        double gauge = 0;
    };
    const auto sampleOf = [&](const Probe<Answer>& each) {
        const double ratio = each.limit * (1 - search.precision / 2) / each.usage;
        return Sample{each.multiplier, ratio * ratio - 1};
    };
    if (atZero.isWithin()) {
        return {.within = std::move(atZero)};
    }
    Sample last = sampleOf(atZero);
    double nearest = std::abs(last.gauge);
    double next = std::min(search.guess, search.ceiling);
    Bracket<Answer> bracket{.over = std::move(atZero)};
    for (int count = 0; count < 50; ++count) {
        std::optional<Probe<Answer>> found = probe(next);
        if (!found) {
            break;
        }
        const Sample sample = sampleOf(*found);
        const bool hasStalled = !(std::abs(sample.gauge) < 0.5 * nearest);
        const double step = sample.multiplier - last.multiplier;
        next = sample.multiplier - sample.gauge * step / (sample.gauge - last.gauge);
        nearest = std::min(nearest, std::abs(sample.gauge));
        last = sample;
        (found->isWithin() ? bracket.within : bracket.over) = std::move(found);
        if (!bracket.within) {
            if (sample.multiplier >= search.ceiling) {
                break;
            }
            const double least = sample.multiplier + (hasStalled ? 3 * step : 0);
            next =
                std::min({next > least ? next : sample.multiplier + 10 * step, 30 * sample.multiplier, search.ceiling});
            continue;
        }
        if (-bracket.within->excess() <= search.precision * bracket.within->limit ||
            (hasStalled && bracket.gap() <= search.tolerance)) {
            break;
        }
        const auto isInside = [&](double multiplier) {
            return bracket.over->multiplier < multiplier && multiplier < bracket.within->multiplier;
        };
        if (hasStalled || !isInside(next)) {
            next = bracket.crossing();
        }
        if (!isInside(next)) {
            break;
        }
    }
    return bracket;
}

} // namespace pricelot::detail::planning
