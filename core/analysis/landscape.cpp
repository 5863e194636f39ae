#include "core/analysis/landscape.h"

#include "core/analysis/detail/policy_finder.h"
#include "core/model/formulas.h"

#include <boost/math/tools/minima.hpp>

namespace pricelot {

using detail::PolicyFinder;
using detail::Spot;

namespace {

/// Forbids the cells that have no rung of the ladder within a cell's distance. Rungs that are too close to
/// tell apart forbid none, or they would show as speckle.
void maskBetweenRungs(Surface& surface, const detail::Ladder& ladder, const Grid& values) {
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
void maskLadders(Surface& surface, const Item& item, const Plane& plane) {
    const detail::Region region = detail::regionOf(item);
    const Choice given = plane.choiceAt({});
    const bool masksPrices = region.prices && given.price;
    const bool masksPacks = region.packs && given.cycle && (given.price || item.fixedPrice);
    if (!masksPrices && !masksPacks) {
        return;
    }
    Grid prices = surface.profit;
    Grid quantities = surface.profit;
    const std::vector<double> xs = prices.x.values();
    const std::vector<double> ys = prices.y.values();
    for (std::size_t index = 0; index < prices.values.size(); ++index) {
        const Choice choice = plane.choiceAt({xs[index % xs.size()], ys[index / xs.size()]});
        prices.values[index] = choice.price.value_or(item.fixedPrice.value_or(0));
        quantities.values[index] = detail::salesAt(item, prices.values[index]) * choice.cycle.value_or(0);
    }
    if (masksPrices) {
        maskBetweenRungs(surface, *region.prices, prices);
    }
    if (masksPacks) {
        maskBetweenRungs(surface, *region.packs, quantities);
    }
}

} // namespace

Result resultOf(Decision decision) {
    if (decision == Decision::Price) {
        return Result::Price;
    }
    return decision == Decision::Stockout ? Result::StockoutTime : Result::CycleTime;
}

Choice Choice::with(Decision decision, double value) const {
    return {decision == Decision::Price ? value : price, decision == Decision::Stockout ? value : stockout,
            decision == Decision::Cycle ? value : cycle};
}

Decision Plane::third() const {
    if (x != Decision::Price && y != Decision::Price) {
        return Decision::Price;
    }
    return x != Decision::Cycle && y != Decision::Cycle ? Decision::Cycle : Decision::Stockout;
}

std::optional<Outcome> complete(const Item& item, const Choice& choice) {
    const std::optional<Spot> spot = PolicyFinder(item).spot(choice);
    return spot && std::isfinite(spot->profit) ? std::optional(evaluate(item, spot->policy)) : std::nullopt;
}

Surface profitSurface(const Item& item, const Plane& plane, const Axis& x, const Axis& y) {
    const PolicyFinder finder(item);
    Surface surface{Grid::empty(x, y), std::vector<bool>(x.count * y.count)};
    // The price varies innermost, because a whole run of prices shares one timing.
    const bool priceIsX = plane.x == Decision::Price;
    const std::vector<double> inner = (priceIsX ? x : y).values();
    const std::vector<double> outer = (priceIsX ? y : x).values();
    for (std::size_t i = 0; i < outer.size(); ++i) {
        const Choice shared = plane.held.with(priceIsX ? plane.y : plane.x, outer[i]);
        const auto fill = [&](const auto& spotAt) {
            for (std::size_t j = 0; j < inner.size(); ++j) {
                const std::size_t index = priceIsX ? i * x.count + j : j * x.count + i;
                if (const std::optional<Spot> spot = spotAt(inner[j]); spot && std::isfinite(spot->profit)) {
                    surface.profit.values[index] = spot->profit;
                    surface.forbidden[index] = !spot->isAllowed;
                }
            }
        };
        if (plane.third() == Decision::Price) {
            fill([&](double value) { return finder.spot(shared.with(plane.y, value)); });
        } else if (!shared.cycle) {
            const detail::WaitScan scan = finder.scanWaits(outer[i]);
            fill([&](double price) { return finder.spot(scan, price); });
        } else if (const auto schedule = finder.schedule(*shared.cycle, shared.stockout)) {
            fill([&](double price) { return finder.spot(*schedule, price); });
        }
    }
    maskLadders(surface, item, plane);
    return surface;
}

Polyline profitCurve(const Item& item, Decision decision, const Axis& axis) {
    const PolicyFinder finder(item);
    Polyline curve;
    for (const double value : axis.values()) {
        const std::optional<Spot> spot = finder.spot(Choice{}.with(decision, value));
        curve.push_back({value, spot && spot->isAllowed && std::isfinite(spot->profit) ? spot->profit : noValue});
    }
    return curve;
}

bool isPriceGiven(const Item& item) { return item.fixedPrice || item.priceSensitivity == 0; }

std::vector<Outcome> lesserPeaks(const Item& item, const Outcome& best) {
    const double bestCycle = best.policy.timing.cycle;
    const Polyline ridge =
        profitCurve(item, Decision::Cycle, {{bestCycle / 1000, bestCycle * 1000}, Scale::Logarithmic, 161});
    const double noise = 1e-12 * (best.cash.revenue + std::abs(best.cash.profit));
    const PolicyFinder finder(item);
    const auto loss = [&](double cycle) { return -finder.spot(Choice{.cycle = cycle}).value_or(Spot{}).profit; };
    std::vector<Outcome> peaks;
    for (std::size_t i = 1; i + 1 < ridge.size(); ++i) {
        const Interval around{ridge[i - 1].x, ridge[i + 1].x};
        if (ridge[i].y > ridge[i - 1].y + noise && ridge[i].y > ridge[i + 1].y + noise && !around.contains(bestCycle)) {
            const double share =
                boost::math::tools::brent_find_minima([&](double t) { return loss(around.at(t)); }, 0.0, 1.0, 24).first;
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
    const Interval prices = range.including(item.unitCost).including(std::min(chokePrice(item), reach));
    const double border = prices.width() > 0 ? 0.04 * prices.width() : reach / 20;
    return {std::max(0.0, prices.low - border), prices.high + border};
}

} // namespace pricelot
