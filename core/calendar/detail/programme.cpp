#include "core/calendar/detail/programme.h"

#include "core/calendar/detail/stock_flow.h"
#include "core/model/wording.h"

#include <cmath>

namespace pricelot::detail {
namespace {

/// Lowers each value to the least of `count` that follow each other at this stride, itself the first.
void takeLeastAhead(std::vector<double>& values, std::size_t stride, double count) {
    const auto lookAhead = [&](std::size_t distance) {
        for (std::size_t i = 0; i + distance < values.size(); ++i) {
            values[i] = std::min(values[i], values[i + distance]);
        }
    };
    if (count * static_cast<double>(stride) >= static_cast<double>(values.size())) {
        for (std::size_t i = values.size(); i-- > stride;) {
            values[i - stride] = std::min(values[i - stride], values[i]);
        }
        return;
    }
    const auto wanted = static_cast<std::size_t>(count);
    std::size_t covered = 1;
    for (; 2 * covered <= wanted; covered *= 2) {
        lookAhead(covered * stride);
    }
    lookAhead((wanted - covered) * stride);
}

/// The cost of each state before a later order, from those of the states without one and after one.
StockCurve withBestOrder(StockCurve cost, const StockCurve& afterOrder, const StockLine& line, const LineCosts& costs,
                         const Outlook& outlook) {
    const StockGrid& grid = cost.grid;
    const double unitsInCell = grid.cell / costs.sound;
    const double stride = std::max(std::round(line.pack() / unitsInCell), 1.0);
    const double most = std::max(std::floor(line.item.maxOrder.value_or(infinity) / unitsInCell / stride + 1e-9), 1.0);
    std::vector<double> reached(grid.size);
    for (const Tier& tier : costs.tiers) {
        const double smallest = line.orderable(std::max({tier.quantity.low, outlook.laterMinimum, 1e-6}));
        const double least = std::clamp(std::round(smallest / unitsInCell / stride), 1.0, most);
        if (smallest == 0 || smallest < tier.quantity.low || least * stride >= static_cast<double>(grid.size)) {
            continue;
        }
        const double ofCell = tier.unitCost * unitsInCell;
        for (std::size_t i = 0; i < grid.size; ++i) {
            reached[i] = afterOrder.values[i] + ofCell * static_cast<double>(i);
        }
        takeLeastAhead(reached, static_cast<std::size_t>(stride), most - least + 1);
        const auto skip = static_cast<std::size_t>(least * stride);
        const double fixed = costs.perOrder + outlook.laterOrderCost + tier.surcharge;
        for (std::size_t i = 0; i + skip < grid.size; ++i) {
            cost.values[i] = std::min(cost.values[i], fixed + reached[i + skip] - ofCell * static_cast<double>(i));
        }
    }
    return cost;
}

void penaliseBelow(StockCurve& cost, double level, double penalty) {
    for (std::size_t i = 0; i < cost.grid.size && cost.grid.level(i) < level - 1e-9; ++i) {
        cost.values[i] += penalty * (1 + (level - cost.grid.level(i)) / (std::abs(level) + cost.grid.cell));
    }
}

/// Beyond the grid, a unit saves no more than it costs, however steep the last cell happens to be.
StockCurve withSafeEnd(StockCurve cost, const LineCosts& costs) {
    const double mostSaved = cost.grid.cell * costs.tiers.back().unitCost / costs.sound;
    cost.values.push_back(std::max(cost(cost.grid.top() + cost.grid.cell), cost.values.back() - mostSaved));
    ++cost.grid.size;
    return cost;
}

StockCurve flatCurve(double slope) { return {{}, {0, slope}}; }

} // namespace

OrderCosts::OrderCosts(const StockLine& line, Day today, const Outlook& outlook)
    : line_(&line), costs_(line), later_(flatCurve(-costs_.salvage)), risk_(flatCurve(0)), shortage_(flatCurve(0)) {
    const Horizon horizon(line, costs_, today, outlook);
    if (horizon.steps().empty()) {
        return;
    }
    const StockFlow flow(line, costs_, horizon, today);
    StockCurve next = horizon.finalCosts(flow.grid());
    for (std::size_t step = horizon.steps().size() - 1; step > 0; --step) {
        StockCurve without = flow.costThrough(step, next, false);
        StockCurve fresh = costs_.shelfLife < infinity ? flow.costThrough(step, next, true) : without;
        if (costs_.hasTarget()) {
            const double level = flow.targetLevel(step);
            penaliseBelow(without, level, horizon.penalty());
            penaliseBelow(fresh, level, horizon.penalty());
        }
        next = withBestOrder(std::move(without), fresh, line, costs_, outlook);
    }
    later_ = flow.start().meanAfterAdding(withSafeEnd(flow.costThrough(0, next, true), costs_));
    if (costs_.shelfLife < infinity) {
        // The stock that is there already has been charged with its waste, whether or not more is ordered.
        const double charged =
            later_.values.front() - flow.start().meanAfterAdding(flow.costThrough(0, next, false)).values.front();
        std::ranges::for_each(later_.values, [&](double& cost) { cost -= charged; });
    }
    std::ranges::for_each(later_.values, [&](double& cost) { cost += flow.costSoFar(); });
    risk_ = flow.start().meanAfterAdding(flow.risk());
    if (costs_.hasTarget()) {
        shortage_ = flow.start().meanAfterAdding(flow.shortage());
    }
    owed_ = flow.owed();
    choose(line.demand.over(horizon.steps().front().start, horizon.steps().front().end).mean);
}

std::vector<double> OrderCosts::quantities() const {
    const double top = (later_.grid.top() + owed_) / costs_.sound;
    const double stride = std::max(later_.grid.cell / costs_.sound, line_->pack());
    std::vector<double> found;
    const auto add = [&](double wanted) {
        // Fractions get no more digits than the grid can tell apart.
        const double quantity = line_->orderable(line_->pack() > 0 ? wanted : roundToDigits(wanted, 3));
        if (quantity > 0 && (quantity <= top || found.empty())) {
            found.push_back(quantity);
        }
    };
    for (double count = 1; count * stride <= later_.grid.top() / costs_.sound || count == 1; ++count) {
        add(count * stride + owed_ / costs_.sound);
    }
    add(std::max(owed_ / costs_.sound, line_->item.minOrder.value_or(0)));
    for (const Tier& tier : costs_.tiers) {
        add(tier.quantity.low);
    }
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

void OrderCosts::choose(double demand) {
    std::vector<double> orders = quantities();
    orders.insert(orders.begin(), 0);
    // What no order can mend, such as the time after a short life, is no breach of a target.
    const double leastRisk = risk(orders.back());
    const double leastShortage = shortage(orders.back());
    const auto suffices = [&](double quantity) {
        return costs_.sound * quantity >= std::min(owed_, costs_.sound * orders.back()) - 1e-9 &&
               (!costs_.serviceLevel || risk(quantity) <= std::max(1 - *costs_.serviceLevel, leastRisk) + 1e-9) &&
               (!costs_.fillRate ||
                shortage(quantity) <= std::max((1 - *costs_.fillRate) * demand, leastShortage) + 1e-9);
    };
    const auto first = std::ranges::find_if(orders, suffices);
    double lowest = infinity;
    for (const double quantity : std::span(first, orders.end())) {
        if (const double cost = of(quantity); cost < lowest - 1e-11 * std::abs(cost) - 1e-12) {
            lowest = cost;
            best_ = quantity;
        }
    }
    least_ = *first;
}

double OrderCosts::of(double quantity) const {
    if (quantity < least_) {
        const double worth = costs_.hasTarget() ? costs_.worthOfSale : std::max(costs_.ofLostSale, 1e-3);
        return of(best_) + worth * (shortage(quantity) - shortage(least_) + 1e-3 * (least_ - quantity));
    }
    return costs_.ofOrder(quantity) + later_(delivered(quantity));
}

double OrderCosts::shortage(double quantity) const {
    return std::max(shortage_(delivered(quantity)), 0.0) + std::max(owed_ - costs_.sound * quantity, 0.0);
}

double OrderCosts::risk(double quantity) const {
    return costs_.sound * quantity < owed_ - 1e-9 ? 1 : std::clamp(risk_(delivered(quantity)), 0.0, 1.0);
}

} // namespace pricelot::detail
