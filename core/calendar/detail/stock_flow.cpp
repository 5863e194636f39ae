#include "core/calendar/detail/stock_flow.h"

#include "core/model/effects.h"

#include <cmath>
#include <functional>
#include <numeric>
#include <ranges>
#include <utility>

namespace pricelot::detail {
namespace {

/// Stock that spoils meanwhile must be larger by this factor, to serve the same demand.
double spoilageFactor(double kept) { return kept < 1 ? (1 - 1 / kept) / std::log(kept) : 1; }

double meanShortfall(std::span<const double> chances, double cell, double stock) {
    double sum = 0;
    for (std::size_t i = 0; i < chances.size(); ++i) {
        sum += chances[i] * std::max(static_cast<double>(i) * cell - stock, 0.0);
    }
    return sum;
}

} // namespace

StockFlow::StockFlow(const StockLine& line, const LineCosts& costs, const Horizon& horizon, Day today)
    : costs_(costs), horizon_(horizon), today_(momentOf(today)),
      isPosition_(costs.lostShare == 0 && costs.spoilageRate == 0 && costs.shelfLife == infinity && !costs.hasTarget()),
      arrivals_(arrivalsOf(line, dayAt(today_))), stock_(freeStock(line.item)) {
    const Step& first = horizon.steps().front();
    if (costs.lostShare == 1 && stock_ < 0) {
        owed_ = -std::exchange(stock_, 0);
        for (Arrival& arrival : arrivals_) {
            const double served = arrival.moment < first.end ? std::min(owed_, arrival.units) : 0;
            arrival.units -= served;
            owed_ -= served;
        }
    }
    grid_ = horizon.grid(std::max(stock_, 0.0) + arrivingIn(today_, first.end));
    start_ = {grid_};
    if (isPosition_) {
        start_.add(stock_ + arrivingIn(today_, first.end), 1);
    } else {
        carryToFirstDelivery();
        double lasts = 0;
        start_.forEach(
            [&](double stock, double chance) { lasts += stock > 0 ? chance : (1 - costs.lostShare) * chance; });
        const auto variance = [&](double from, double to) { return line.demand.over(from, to).variance; };
        const double shared =
            variance(today_, first.end) - variance(today_, first.start) - variance(first.start, first.end);
        sharedVariance_ = shared > 1e-9 * variance(today_, first.end) ? lasts * shared : 0;
    }
    for (std::size_t step = 0; step < horizon.steps().size(); ++step) {
        stretches_.push_back(stretchesOf(step));
    }
}

double StockFlow::arrivingIn(double from, double to) const {
    double units = 0;
    for (const Arrival& arrival : arrivals_) {
        units += from <= arrival.moment && arrival.moment < to ? arrival.units : 0;
    }
    return units;
}

std::vector<StockFlow::Stretch> StockFlow::stretchesOf(double from, double to, double lifeEnd,
                                                       double moreVariance) const {
    std::vector<Stretch> stretches;
    for (double now = from; now < to;) {
        const auto next = std::ranges::upper_bound(arrivals_, now, {}, &Arrival::moment);
        const double until = std::min({to, next == arrivals_.end() ? to : next->moment, lifeEnd > now ? lifeEnd : to});
        const double kept = std::exp(-std::min(costs_.spoilageRate * (until - now), 5.0));
        DemandDistribution demand = horizon_.demand(now, until);
        demand.variance += moreVariance * (until - now) / (to - from);
        stretches.push_back({arrivingIn(now, until), demand.onGrid(grid_.cell / spoilageFactor(kept)), demand.mean,
                             kept, until == lifeEnd});
        now = until;
    }
    return stretches;
}

std::vector<StockFlow::Stretch> StockFlow::stretchesOf(std::size_t step) const {
    const Step& span = horizon_.steps()[step];
    if (!isPosition_) {
        return stretchesOf(span.start, span.end, span.start + std::max(costs_.shelfLife, 1e-3),
                           step == 0 ? sharedVariance_ : 0);
    }
    // Until the step's end, and until the next order.
    const double from = step == 0 ? today_ : span.chance;
    std::vector<Stretch> spans{{.chances = horizon_.demand(from, span.end).onGrid(grid_.cell)}};
    if (step + 1 < horizon_.steps().size()) {
        const Step& next = horizon_.steps()[step + 1];
        spans.push_back({arrivingIn(next.start, next.end), horizon_.demand(from, next.chance).onGrid(grid_.cell)});
    }
    return spans;
}

/// For each stock, the part that is expected to sell before its life ends.
StockCurve StockFlow::usable(double from, double lifeEnd) const {
    const DemandDistribution demand = horizon_.demand(from, lifeEnd);
    if (demand.mean - 6 * demand.deviation() > grid_.top()) {
        return StockCurve::of(grid_, [](double stock) { return stock; });
    }
    const std::vector<double> chances = demand.onGrid(grid_.cell);
    StockCurve curve = StockCurve::of(grid_, [](double stock) { return stock; });
    double beyond = 1;
    for (std::size_t i = 0; grid_.below + i + 1 < grid_.size; ++i) {
        beyond = std::max(beyond - (i < chances.size() ? chances[i] : 0), 0.0);
        curve.values[grid_.below + i + 1] = curve.values[grid_.below + i] + grid_.cell * beyond;
    }
    return curve;
}

void StockFlow::carryToFirstDelivery() {
    const Step& first = horizon_.steps().front();
    const double lifeEnd = today_ + costs_.shelfLife;
    start_.add(stock_, 1);
    double arrived = 0;
    for (const Stretch& stretch : stretchesOf(today_, first.start, lifeEnd, 0)) {
        StockChances after{grid_};
        arrived += stretch.arriving;
        const double factor = spoilageFactor(stretch.kept);
        start_.forEach([&](double before, double chance) {
            const double stock = before + stretch.arriving;
            for (std::size_t i = 0; i < stretch.chances.size(); ++i) {
                const double left = std::max(stock, 0.0) - static_cast<double>(i) * grid_.cell;
                const double unserved = std::max(-left, 0.0) / factor;
                const double kept = std::min(std::max(left, 0.0) * stretch.kept, stretch.endsLife ? arrived : infinity);
                costSoFar_ += chance * stretch.chances[i] * costs_.lostShare * unserved *
                              (costs_.ofLostSale + costs_.worthOfSale);
                after.add(std::min(stock, 0.0) + kept - (1 - costs_.lostShare) * unserved, chance * stretch.chances[i]);
            }
        });
        start_ = std::move(after);
    }
    if (first.start < lifeEnd && lifeEnd < first.end) {
        const StockCurve sold = usable(first.start, lifeEnd);
        StockChances after{grid_};
        start_.forEach([&](double stock, double chance) { after.add(std::min(stock, sold(stock) + arrived), chance); });
        start_ = std::move(after);
    }
}

/// `ofShortage` gives the figure of a stretch with so many customers unserved, from that of the state after it.
template <typename Short>
StockCurve StockFlow::back(const Stretch& stretch, const StockCurve& after, double ofWaste, Short ofShortage) const {
    const double factor = spoilageFactor(stretch.kept);
    const double kept = stretch.endsLife ? 0 : stretch.kept;
    const double waits = 1 - costs_.lostShare;
    StockCurve before = StockCurve::afterDemand(grid_, stretch.chances, [&](double left) {
        if (left >= 0) {
            return after(left * kept) + ofWaste * left * (1 - kept);
        }
        return ofShortage(-left / factor, after(waits * left / factor));
    });
    for (std::size_t i = 0; i < grid_.below && (costs_.lostShare > 0 || factor != 1); ++i) {
        before.values[i] = ofShortage(stretch.mean, after(grid_.level(i) - waits * stretch.mean));
    }
    if (stretch.arriving == 0) {
        return before;
    }
    return StockCurve::of(grid_, [&](double stock) { return before(stock + stretch.arriving); });
}

StockCurve StockFlow::costThrough(std::size_t step, const StockCurve& next, bool isFresh) const {
    const Step& span = horizon_.steps()[step];
    const std::vector<Stretch>& stretches = stretches_[step];
    const auto atEnd = [&](double stock) {
        return (span.end - span.start) * stock * (stock > 0 ? costs_.holding : -costs_.waiting);
    };
    if (isPosition_ && stretches.size() == 1) {
        return StockCurve::afterDemand(grid_, stretches[0].chances,
                                       [&](double stock) { return atEnd(stock) + next(stock); });
    }
    if (isPosition_) {
        StockCurve cost = StockCurve::afterDemand(grid_, stretches[1].chances,
                                                  [&](double stock) { return next(stock + stretches[1].arriving); });
        std::ranges::transform(cost.values, StockCurve::afterDemand(grid_, stretches[0].chances, atEnd).values,
                               cost.values.begin(), std::plus());
        return cost;
    }
    StockCurve cost = StockCurve::of(grid_, [&](double stock) { return atEnd(stock) + next(stock); });
    if (const double lifeEnd = span.start + costs_.shelfLife; isFresh && span.end < lifeEnd && lifeEnd < infinity) {
        const StockCurve sold = usable(span.end, lifeEnd);
        cost = StockCurve::of(grid_, [&](double stock) {
            return atEnd(stock) + next(sold(stock)) + costs_.disposal * (stock - sold(stock));
        });
    }
    for (const Stretch& stretch : stretches | std::views::reverse) {
        cost = back(stretch, cost, costs_.disposal, [&](double unserved, double after) {
            return after + costs_.lostShare * costs_.ofLostSale * unserved;
        });
    }
    return cost;
}

StockCurve StockFlow::risk() const {
    if (isPosition_) {
        return StockCurve::afterDemand(grid_, stretches_[0][0].chances,
                                       [](double stock) { return stock < 0 ? 1.0 : 0.0; });
    }
    StockCurve risk = StockCurve::of(grid_, [](double) { return 0.0; });
    for (const Stretch& stretch : stretches_[0] | std::views::reverse) {
        risk = back(stretch, risk, 0, [](double, double) { return 1.0; });
    }
    return risk;
}

StockCurve StockFlow::shortage() const {
    StockCurve units = StockCurve::of(grid_, [](double) { return 0.0; });
    for (const Stretch& stretch : stretches_[0] | std::views::reverse) {
        units = back(stretch, units, 0, [](double unserved, double after) { return unserved + after; });
    }
    return units;
}

double StockFlow::targetLevel(std::size_t step) const {
    const Step& span = horizon_.steps()[step];
    const DemandDistribution demand = horizon_.demand(span.start, std::min(span.end, span.start + costs_.shelfLife));
    double level = costs_.serviceLevel ? demand.quantile(*costs_.serviceLevel) : 0;
    if (costs_.fillRate) {
        const std::vector<double> chances = demand.onGrid(grid_.cell);
        const auto isShort = [&](std::size_t cells) {
            return meanShortfall(chances, grid_.cell, static_cast<double>(cells) * grid_.cell) >
                   (1 - *costs_.fillRate) * demand.mean;
        };
        std::vector<std::size_t> cells(chances.size());
        std::iota(cells.begin(), cells.end(), 0);
        level = std::max(level, grid_.cell *
                                    static_cast<double>(std::ranges::partition_point(cells, isShort) - cells.begin()));
    }
    return level - arrivingIn(span.start, span.end);
}

} // namespace pricelot::detail
