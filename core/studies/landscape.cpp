#include "core/studies/landscape.h"

#include "core/model/breaks.h"
#include "core/model/demand.h"
#include "core/model/formulas.h"
#include "core/model/rules.h"
#include "core/solver/paper.h"

#include <boost/math/tools/minima.hpp>

namespace pricelot {
namespace {

/// Forbids the cells that have no rung of the ladder within a cell's distance. Rungs that are too close to
/// tell apart forbid none, or they would show as speckle.
void maskBetweenRungs(Surface& surface, const Ladder& ladder, const Grid& values) {
    for (std::size_t row = 0; row < values.y.count; ++row) {
        for (std::size_t column = 0; column < values.x.count; ++column) {
            const double value = values.at(column, row);
            const std::size_t otherColumn = column > 0 ? column - 1 : 1;
            const std::size_t otherRow = row > 0 ? row - 1 : 1;
            const double reach =
                std::abs(values.at(otherColumn, row) - value) + std::abs(values.at(column, otherRow) - value);
            const bool isCoarse = ladder.atOrAbove(value) - ladder.atOrBelow(value) > 3.5 * reach;
            if (reach > 0 && isCoarse && std::abs(ladder.nearest(value) - value) > reach) {
                surface.forbidden[row * values.x.count + column] = true;
            }
        }
    }
}

/// A decision that is left at its best can always move to a rung, so only given ones are masked.
void maskLadders(Surface& surface, const Item& item, const Plane& plane, const std::vector<Policy>& policies) {
    const Choice given = plane.choiceAt({});
    const auto mask = [&](const Ladder& ladder, auto figureOf) {
        Grid figures = surface.profit;
        for (std::size_t index = 0; index < policies.size(); ++index) {
            if (!std::isnan(figures.values[index])) {
                figures.values[index] = figureOf(policies[index]);
            }
        }
        maskBetweenRungs(surface, ladder, figures);
    };
    if (const std::optional<Ladder> prices = priceLadder(item); prices && given.price) {
        mask(*prices, [](const Policy& policy) { return policy.price; });
    }
    if (const std::optional<Ladder> packs = packLadder(item);
        packs && given.cycle && (given.price || isPriceGiven(item))) {
        mask(*packs, [&](const Policy& policy) { return evaluate(item, policy).orderQuantity; });
    }
}

std::optional<double>& givenIn(Choice& choice, Decision decision) {
    if (decision == Decision::Price) {
        return choice.price;
    }
    if (decision == Decision::Stockout) {
        return choice.stockout;
    }
    return choice.cycle;
}

std::optional<CompletedPolicy> finitePolicy(Completion& completion, const Choice& choice) {
    std::optional<CompletedPolicy> found = completion.complete(choice);
    if (found && !std::isfinite(found->profit)) {
        found.reset();
    }
    return found;
}

} // namespace

Result resultOf(Decision decision) {
    if (decision == Decision::Price) {
        return Result::Price;
    }
    if (decision == Decision::Stockout) {
        return Result::StockoutTime;
    }
    return Result::CycleTime;
}

Decision Plane::third() const {
    if (x != Decision::Price && y != Decision::Price) {
        return Decision::Price;
    }
    if (x != Decision::Cycle && y != Decision::Cycle) {
        return Decision::Cycle;
    }
    return Decision::Stockout;
}

std::optional<Outcome> complete(const Item& item, const Choice& choice) {
    const std::optional<CompletedPolicy> found = finitePolicy(*Completion::of(item), choice);
    if (!found) {
        return std::nullopt;
    }
    return evaluate(item, found->policy);
}

Surface profitSurface(const Item& item, const Plane& plane, const Axis& x, const Axis& y) {
    const std::unique_ptr<Completion> completion = Completion::of(item);
    Surface surface{Grid::empty(x, y), std::vector<bool>(x.count * y.count)};
    std::vector<Policy> policies(withoutLadders(item) == item ? 0 : x.count * y.count);
    // The price varies innermost, because a whole run of prices shares one timing.
    const bool priceIsX = plane.x == Decision::Price;
    const std::vector<double> runs = (priceIsX ? y : x).values();
    const std::vector<double> steps = (priceIsX ? x : y).values();
    Choice choice = plane.held;
    std::optional<double>& ofRun = givenIn(choice, priceIsX ? plane.y : plane.x);
    std::optional<double>& ofStep = givenIn(choice, priceIsX ? plane.x : plane.y);
    for (std::size_t run = 0; run < runs.size(); ++run) {
        ofRun = runs[run];
        for (std::size_t step = 0; step < steps.size(); ++step) {
            ofStep = steps[step];
            const std::optional<CompletedPolicy> found = finitePolicy(*completion, choice);
            if (!found) {
                continue;
            }
            const std::size_t index = priceIsX ? run * x.count + step : step * x.count + run;
            surface.profit.values[index] = found->profit;
            surface.forbidden[index] = !found->isAllowed;
            if (!policies.empty()) {
                policies[index] = found->policy;
            }
        }
    }
    maskLadders(surface, item, plane, policies);
    return surface;
}

Polyline profitCurve(const Item& item, Decision decision, const Axis& axis) {
    const std::unique_ptr<Completion> completion = Completion::of(item);
    Polyline curve;
    for (const double value : axis.values()) {
        const std::optional<CompletedPolicy> found = finitePolicy(*completion, Choice{}.with(decision, value));
        curve.push_back({value, found && found->isAllowed ? found->profit : noValue});
    }
    return curve;
}

bool isPriceGiven(const Item& item) {
    return item.fixedPrice || item.maxPriceChange == 0 || priceResponseOf(item).ignoresPrice();
}

std::vector<Outcome> lesserPeaks(const Item& item, const Outcome& best) {
    const double bestCycle = best.policy.timing.cycle;
    // The paper's second peak may lie far away. Those of price breaks lie near, and each point costs a local search.
    Axis cycles{{bestCycle / 1000, bestCycle * 1000}, Scale::Logarithmic, 161};
    if (!paperItemOf(item)) {
        cycles = {{bestCycle / 6, bestCycle * 6}, Scale::Logarithmic, 41};
    }
    const Polyline ridge = profitCurve(item, Decision::Cycle, cycles);
    const double noise = 1e-12 * (best.cash.revenue + std::abs(best.cash.profit));
    const std::unique_ptr<Completion> completion = Completion::of(item);
    const auto loss = [&](double cycle) {
        return -completion->complete({.cycle = cycle}).value_or(CompletedPolicy{}).profit;
    };
    std::vector<Outcome> peaks;
    for (std::size_t i = 1; i + 1 < ridge.size(); ++i) {
        const Interval around{ridge[i - 1].x, ridge[i + 1].x};
        if (ridge[i].y > ridge[i - 1].y + noise && ridge[i].y > ridge[i + 1].y + noise && !around.contains(bestCycle)) {
            const double share =
                boost::math::tools::brent_find_minima([&](double t) { return loss(around.at(t)); }, 0.0, 1.0, 16).first;
            // A higher peak is one that only a price step or a pack keeps from being the best.
            if (const auto peak = complete(item, {.cycle = around.at(share)});
                peak && peak->cash.profit < best.cash.profit) {
                peaks.push_back(*peak);
            }
        }
    }
    return peaks;
}

Interval rangeAround(const Item& item, Decision decision, const std::vector<Policy>& policies) {
    Interval range{infinity, 0};
    for (const Policy& policy : policies) {
        const double value = valueOf(Outcome{.policy = policy, .cash = {}}, resultOf(decision));
        // Making to order has τ = 0, which a logarithmic axis cannot show.
        range = range.including(value > 0 || decision == Decision::Price ? value : policy.timing.cycle / 10);
    }
    if (decision != Decision::Price) {
        return {range.low / 6, range.high * 6};
    }
    const double reach = range.high > 0 ? 2 * range.high : 1;
    Interval prices = range.including(lowestUnitCost(item)).including(std::min(chokePrice(item), reach));
    if (item.maxPriceChange > 0) {
        // Little is known of the demand beyond the prices that are trusted.
        const Interval trusted = priceRange(item);
        prices = range.including(prices.clamp(trusted.at(-0.2))).including(prices.clamp(trusted.at(1.2)));
    }
    const double border = prices.width() > 0 ? 0.04 * prices.width() : reach / 20;
    return {std::max(0.0, prices.low - border), prices.high + border};
}

} // namespace pricelot
