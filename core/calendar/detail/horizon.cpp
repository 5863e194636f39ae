#include "core/calendar/detail/horizon.h"
#include "core/model/effects.h"

#include <cmath>

namespace pricelot::detail {
namespace {

constexpr std::size_t mostSteps = 120;
constexpr double longestStay = 5 * meanYearDays;
/// Up to this many units, each is a level of its own.
constexpr double mostWholeLevels = 600;

double highOf(const DemandDistribution& demand) {
    return demand.mean + 5 * demand.deviation() + (demand.isWhole && demand.variance > 0 ? 2 : 0);
}

} // namespace

std::vector<Arrival> arrivalsOf(const StockLine& line, Day today) {
    const double firstDelivery = momentOf(line.chances.first(today)) + line.leadDays();
    std::vector<Arrival> arrivals;
    arrivals.reserve(line.open.size());
    for (const Delivery& each : line.open) {
        arrivals.push_back(
            {each.due < today ? firstDelivery : momentOf(each.due), soundShare(line.item) * each.quantity});
    }
    std::ranges::sort(arrivals, {}, &Arrival::moment);
    return arrivals;
}

Horizon::Horizon(const StockLine& line, const LineCosts& costs, Day today, const Outlook& outlook)
    : line_(line), costs_(costs), outlook_(outlook), today_(momentOf(today)), stepDays_(line.chances.meanStep()) {
    Day chance = line.chances.first(today);
    const double lead = line.leadDays();
    const double end = std::min(line.end(), outlook.until.value_or(infinity));
    const bool endIsNear = outlook.until || end - momentOf(chance) - lead < mostSteps * stepDays_;
    const std::size_t count = endIsNear ? 4 * mostSteps : stepsNeeded(momentOf(chance) + lead);
    while (steps_.size() < count && momentOf(chance) + lead < end) {
        const Day next = line.chances.after(chance);
        steps_.push_back({momentOf(chance), momentOf(chance) + lead, std::min(momentOf(next) + lead, end)});
        chance = next;
    }
}

DemandDistribution Horizon::demand(double from, double to) const {
    DemandDistribution demand = line_.demand.over(from, to);
    if (line_.item.leadTimeSd > 0 && to > from) {
        demand.variance += std::pow(demand.mean / (to - from) * *line_.item.leadTimeSd * line_.periodDays, 2);
    }
    return demand;
}

Horizon::Lot Horizon::bestLot(double rate) const {
    Lot best{0, infinity};
    const double holding = costs_.holding + costs_.spoilageRate * (costs_.tiers.front().unitCost + costs_.disposal);
    const double perOrder = costs_.perOrder + outlook_.laterOrderCost;
    const double keeps = rate * costs_.shelfLife;
    for (const Tier& tier : costs_.tiers) {
        const double harris = holding > 0 ? std::sqrt(2 * (perOrder + tier.surcharge) * rate / holding) : 0;
        const double quantity = line_.orderable(
            std::max({std::min(harris, keeps), rate * stepDays_, tier.quantity.low, outlook_.laterMinimum}));
        if (quantity > 0) {
            const double sold = std::min(costs_.sound * quantity, std::max(keeps, 1e-9));
            const double unitCost = (costs_.ofOrder(quantity) + outlook_.laterOrderCost) / sold +
                                    holding * std::clamp(sold / rate - stepDays_, 0.0, longestStay) / 2;
            best = unitCost < best.unitCost ? Lot{quantity, unitCost} : best;
        }
    }
    return best;
}

std::size_t Horizon::stepsNeeded(double start) const {
    const double rate = line_.demand.over(start, start + 91).mean / 91;
    const double lotSteps = rate > 0 ? bestLot(rate).quantity / (rate * stepDays_) : 0;
    double steps = std::clamp(42 / stepDays_, 5.0, 12.0) + std::min(2.5 * lotSteps, 30.0);
    // A peak that one order cannot serve is ordered for well ahead.
    for (double from = start; line_.item.maxOrder && from < start + 26 * stepDays_; from += stepDays_) {
        steps = highOf(demand(from, from + stepDays_)) > *line_.item.maxOrder ? std::max(steps, 26.0) : steps;
    }
    return static_cast<std::size_t>(steps);
}

StockGrid Horizon::grid(double stock) const {
    const bool waits = costs_.lostShare < 1;
    double peak = 0;
    double rate = 1e-12;
    bool isCertain = true;
    for (const Step& step : steps_) {
        const DemandDistribution each = demand(waits ? step.chance : step.start, step.end);
        peak = std::max(peak, highOf(each));
        rate = std::max(rate, line_.demand.over(step.start, step.end).mean / (step.end - step.start));
        isCertain = isCertain && each.variance == 0;
    }
    const double all = highOf(demand(today_, steps_.back().end));
    const double smallest = line_.orderable(std::max(outlook_.laterMinimum, 1e-6)) + line_.pack();
    const double lot = bestLot(rate).quantity;
    double top = peak + (lot > 1.01 * rate * stepDays_ + line_.pack() || costs_.perOrder > 0 ? 2 * lot : 0);
    if (line_.item.maxOrder.value_or(infinity) < peak) {
        top = std::max(top, all);
    } else if (endsWithSales()) {
        top = std::min(top, all);
    }
    top = std::max({top, stock, peak}) + smallest;
    for (const Tier& tier : costs_.tiers) {
        top = tier.quantity.low < 3 * top ? std::max(top, stock + tier.quantity.low + line_.pack()) : top;
    }
    top = std::max(top, stock + outlook_.reach);
    const double depth = waits ? std::min(peak + lot, all) + highOf(demand(today_, steps_.front().start)) +
                                     std::max(-freeStock(line_.item), 0.0)
                               : 0;

    const double range = std::max(top + depth, 1e-6);
    double cell = range / 384;
    if (isCertain) {
        cell = std::exp2(std::ceil(std::log2(range / 2048)));
    } else if (line_.isWhole && line_.demand.isWhole) {
        cell = range <= mostWholeLevels ? 1 : std::ceil(cell);
    }
    const auto below = static_cast<std::size_t>(std::ceil(depth / cell));
    return {cell, below, below + static_cast<std::size_t>(std::ceil(top / cell)) + 2};
}

StockCurve Horizon::finalCosts(const StockGrid& grid) const {
    if (endsWithSales()) {
        return StockCurve::of(grid,
                              [&](double stock) { return -stock * (stock > 0 ? costs_.salvage : costs_.ofLostSale); });
    }
    // A unit saves what a later one would cost, but must be held until its turn comes.
    constexpr double stretch = 28;
    const double start = steps_.back().end;
    const double rate = std::max(line_.demand.over(start, start + 91).mean / 91, 1e-9);
    double saved = bestLot(rate).unitCost;
    saved = costs_.hasTarget() || costs_.lostShare < 1 ? saved : std::min(saved, costs_.ofLostSale);
    // Where hardly anything sells, a later lot is far dearer than the unit that it would replace.
    const double soonerRate = std::max(line_.demand.over(today_, start).mean / (start - today_), 1e-9);
    saved = std::min(saved, bestLot(soonerRate).unitCost);
    saved = saved < infinity ? saved : costs_.ofLostSale;

    StockCurve curve = StockCurve::of(grid, [&](double stock) { return -saved * stock; });
    double waited = 0;
    double soldBefore = 0;
    double sold = line_.demand.over(start, start + stretch).mean;
    for (std::size_t i = grid.below + 1; i < grid.size; ++i) {
        const double unit = grid.level(i) - grid.cell / 2;
        while (unit > soldBefore + sold && waited < longestStay) {
            soldBefore += sold;
            waited += stretch;
            sold = line_.demand.over(start + waited, start + waited + stretch).mean;
        }
        const double days = waited + stretch * std::min((unit - soldBefore) / std::max(sold, 1e-12), 1.0);
        const double held = std::min(days, line_.end() - start);
        const double worth = held < days ? costs_.salvage : saved;
        curve.values[i] =
            curve.values[i - 1] + grid.cell * (costs_.holding * std::max(held - stepDays_ / 2, 0.0) - worth);
    }
    return curve;
}

double Horizon::penalty() const {
    const double span = steps_.back().end - today_;
    const double units =
        highOf(demand(today_, steps_.back().end)) + line_.orderable(std::max(outlook_.laterMinimum, 1e-6));
    return costs_.ofOrder(units) + outlook_.laterOrderCost + costs_.holding * span * units;
}

} // namespace pricelot::detail
