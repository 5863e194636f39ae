#include "core/calendar/backtest.h"

#include "core/calendar/detail/played_line.h"
#include "core/calendar/orders.h"
#include "core/forecast/forecast.h"
#include "core/plan/ordering.h"

#include <array>
#include <cmath>
#include <functional>
#include <map>
#include <utility>

namespace pricelot {
namespace {

using detail::PlayedLine;

/// The sales of each line on each day. A longer period's are spread evenly, and what is unknown is none.
class DailySales {
public:
    DailySales(const ShopSales& sales, std::span<const std::size_t> items) : sales_(sales), items_(items) {}

    [[nodiscard]] double on(std::size_t line, Day day) const {
        const std::int64_t period = sales_.grid.periodOf(day);
        return std::max(unitsIn(line, period).value_or(0), 0.0) / daysIn(period);
    }

    /// A day, in the whole periods of the eight weeks before this one.
    [[nodiscard]] double recentRate(std::size_t line, Day day) const {
        double units = 0;
        double days = 0;
        const std::int64_t last = sales_.grid.periodOf(day) - 1;
        for (std::int64_t period = last + 1 - std::max(std::llround(56 / sales_.grid.days), 1LL); period <= last;
             ++period) {
            if (const std::optional<double> sold = unitsIn(line, period)) {
                units += *sold;
                days += daysIn(period);
            }
        }
        return days > 0 ? std::max(units, 0.0) / days : 0;
    }

private:
    [[nodiscard]] double daysIn(std::int64_t period) const {
        return momentOf(sales_.grid.startOf(period + 1)) - momentOf(sales_.grid.startOf(period));
    }

    [[nodiscard]] std::optional<double> unitsIn(std::size_t line, std::int64_t period) const {
        const ItemSales& item = sales_.items[items_[line]];
        const std::int64_t place = period - static_cast<std::int64_t>(item.first);
        if (place < 0 || place >= std::ssize(item.units) || std::isnan(item.units[static_cast<std::size_t>(place)])) {
            return std::nullopt;
        }
        return item.units[static_cast<std::size_t>(place)];
    }

    const ShopSales& sales_;
    std::span<const std::size_t> items_;
};

/// Gives the quantity of each line that may order on a day.
using OrderRule = std::function<std::vector<double>(Day, std::span<const PlayedLine>, std::span<const std::size_t>)>;

/// As the programme counts it: holding and waiting just before each delivery.
double costOfDay(const PlayedLine& played, const detail::ShelfDay& outcome, double daysCharged) {
    const detail::LineCosts& costs = played.costs();
    const double unitCost = played.line().item.unitCost;
    const double margin = costs.hasTarget() ? costs.worthOfSale : costs.ofLostSale - unitCost;
    const double waiting = costs.hasTarget() ? costs.worthOfSale / played.line().chances.meanStep() : costs.waiting;
    return margin * outcome.lost + (unitCost + costs.disposal) * outcome.wasted +
           daysCharged * played.stock() * (played.stock() > 0 ? costs.holding : -waiting);
}

TrackedPolicy play(const Assortment& assortment, const DailySales& sales, Day until, const OrderRule& rule,
                   const Progress& progress) {
    std::vector<PlayedLine> lines;
    std::vector<Day> stepStarts;
    for (const StockLine& line : assortment.lines) {
        lines.emplace_back(line, assortment.today);
        stepStarts.push_back(line.chances.first(assortment.today));
    }
    TrackedPolicy policy{std::vector<TrackedCosts>(lines.size())};
    const double days = momentOf(until) - momentOf(assortment.today);
    for (Day day = assortment.today; day < until && !progress.isCancelled(); day = plusDays(day, 1)) {
        std::vector<std::size_t> due;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            if (lines[i].mayOrderOn(day)) {
                due.push_back(i);
            }
        }
        std::map<std::size_t, std::vector<std::size_t>> ofSuppliers;
        const std::vector<double> quantities = due.empty() ? std::vector<double>() : rule(day, lines, due);
        for (std::size_t place = 0; place < due.size(); ++place) {
            PlayedLine& played = lines[due[place]];
            if (const double quantity = quantities[place]; quantity > 0) {
                played.order(day, quantity);
                policy.lines[due[place]].cost +=
                    played.costs().ofOrder(quantity) - played.line().item.unitCost * played.costs().sound * quantity;
                if (played.line().supplier) {
                    ofSuppliers[*played.line().supplier].push_back(due[place]);
                }
            }
        }
        for (const auto& [supplier, ordered] : ofSuppliers) {
            for (const std::size_t i : ordered) {
                policy.lines[i].cost += assortment.suppliers[supplier].orderCost / static_cast<double>(ordered.size());
            }
        }
        double costSoFar = 0;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const StockLine& line = lines[i].line();
            const double demand = momentOf(day) < line.end() ? sales.on(i, day) : 0;
            const detail::ShelfDay outcome = lines[i].pass(day, demand);
            double daysCharged = 0;
            if (const Day next = line.chances.after(stepStarts[i]); line.arrivalOf(next) == plusDays(day, 1)) {
                daysCharged = momentOf(next) - momentOf(std::exchange(stepStarts[i], next));
            }
            policy.lines[i] += {costOfDay(lines[i], outcome, daysCharged), demand, outcome.sold, outcome.lost,
                                std::max(lines[i].stock(), 0.0) / days};
            costSoFar += policy.lines[i].cost;
        }
        policy.costSoFar.push_back(costSoFar);
    }
    for (const TrackedCosts& line : policy.lines) {
        policy.total += line;
    }
    return policy;
}

OrderRule keepingWeeks(double weeks, const Assortment& assortment, const DailySales& sales) {
    return [weeks, &assortment, &sales](Day day, std::span<const PlayedLine> lines, std::span<const std::size_t> due) {
        std::vector<double> quantities;
        std::vector<double> values(assortment.suppliers.size());
        for (const std::size_t i : due) {
            const StockLine& line = lines[i].line();
            const double needed = 7 * weeks * sales.recentRate(i, day) - lines[i].stock() - line.onTheWay();
            const bool comesInTime = momentOf(line.arrivalOf(day)) < line.end();
            quantities.push_back(comesInTime ? line.orderable(line.isWhole ? std::round(needed) : needed) : 0);
            if (line.supplier) {
                values[*line.supplier] += orderValue(line.item, quantities.back());
            }
        }
        for (std::size_t place = 0; place < due.size(); ++place) {
            const std::optional<std::size_t> supplier = lines[due[place]].line().supplier;
            quantities[place] =
                supplier && values[*supplier] < assortment.suppliers[*supplier].minValue ? 0 : quantities[place];
        }
        return quantities;
    };
}

} // namespace

TrackedCosts& TrackedCosts::operator+=(const TrackedCosts& other) {
    return *this = {cost + other.cost, demand + other.demand, sold + other.sold, lost + other.lost,
                    meanStock + other.meanStock};
}

Day usualBacktestStart(const ShopSales& sales) {
    const auto periods = static_cast<std::int64_t>(sales.periods);
    return sales.grid.startOf(std::max(periods - std::llround(182 / sales.grid.days), (periods + 1LL) / 2));
}

Backtest backtest(Assortment assortment, std::span<const std::size_t> items, const ShopSales& sales, Day from,
                  Progress& progress) {
    const DailySales daily(sales, items);
    assortment.today = from;
    for (std::size_t i = 0; i < assortment.lines.size(); ++i) {
        StockLine& line = assortment.lines[i];
        line.chances.last.reset();
        const double days = momentOf(line.arrivalOf(line.chances.after(line.chances.first(from)))) - momentOf(from);
        line.item.stockOnHand =
            line.isWhole ? std::round(days * daily.recentRate(i, from)) : days * daily.recentRate(i, from);
        line.item.reserved.reset();
        line.open.clear();
        line.demand = {};
    }
    Backtest result{from, sales.end()};

    std::vector<ItemForecast> forecasts;
    std::optional<Day> forecastOn;
    const OrderRule ours = [&](Day day, std::span<const PlayedLine> lines, std::span<const std::size_t> due) {
        Progress unwatched;
        if (!forecastOn || day >= plusDays(*forecastOn, 7)) {
            forecasts = forecastShop(sales.before(day), plusDays(day, 370), unwatched);
            forecastOn = day;
        }
        Assortment now{day, {}, assortment.suppliers};
        for (const std::size_t i : due) {
            now.lines.push_back(lines[i].now());
            now.lines.back().demand = forecasts[items[i]].demand;
        }
        std::vector<double> quantities;
        std::ranges::transform(planOrders(now, unwatched), std::back_inserter(quantities), &LineOrder::quantity);
        progress.report(0.9 * (momentOf(day) - momentOf(from)) / (momentOf(result.until) - momentOf(from)));
        return quantities;
    };
    result.pricelot = play(assortment, daily, result.until, ours, progress);

    constexpr std::array weeks{0.5, 1.0, 1.5, 2.0, 2.5,  3.0,  3.5,  4.0,  4.5,
                               5.0, 6.0, 7.0, 8.0, 10.0, 12.0, 16.0, 20.0, 26.0};
    std::vector<TrackedPolicy> rules(weeks.size());
    Progress unwatched;
    parallelFor(weeks.size(), unwatched, [&](std::size_t i) {
        rules[i] = play(assortment, daily, result.until, keepingWeeks(weeks.at(i), assortment, daily), progress);
    });
    const auto best = std::ranges::min_element(rules, {}, [](const TrackedPolicy& rule) { return rule.total.cost; });
    result.ruleWeeks = weeks.at(static_cast<std::size_t>(best - rules.begin()));
    result.rule = std::move(*best);
    return result;
}

} // namespace pricelot
