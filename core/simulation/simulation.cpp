#include "core/simulation/simulation.h"

#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/model/uncertainty.h"
#include "core/numeric/bisection.h"
#include "core/simulation/detail/stock_run.h"

namespace pricelot {
namespace {

using detail::Review;
using detail::Tally;

constexpr std::size_t spans = 100;
/// Neighbouring spans share their stock, so the standard error comes from fewer and longer batches.
constexpr std::size_t spansInBatch = 5;
constexpr double mostSteps = 1e9;
constexpr double tracedCycles = 12;
constexpr double mostTracedSteps = 1000;

/// The figures between two tallies that are `duration` apart.
Simulation figuresBetween(const Tally& start, const Tally& end, double duration) {
    const auto shareMet = [](double missed, double all) { return all > 0 ? std::max(0.0, 1 - missed / all) : 1; };
    return {
        .profit = {(end.books.profit - start.books.profit) / duration},
        .fillRate = {shareMet(end.books.unserved - start.books.unserved, end.books.demanded - start.books.demanded)},
        .serviceLevel = {shareMet(end.lateDeliveries - start.lateDeliveries, end.deliveries - start.deliveries)},
        .meanStock = (end.books.stockTime - start.books.stockTime) / duration,
        .periods = duration};
}

void addStandardErrors(Simulation& whole, const std::vector<Tally>& tallies) {
    constexpr double batches = double{spans} / spansInBatch;
    for (const auto figure : {&Simulation::profit, &Simulation::fillRate, &Simulation::serviceLevel}) {
        double squares = 0;
        for (std::size_t start = 0; start < spans; start += spansInBatch) {
            const Simulation batch =
                figuresBetween(tallies[start], tallies[start + spansInBatch], whole.periods / batches);
            squares += std::pow((batch.*figure).value - (whole.*figure).value, 2);
        }
        (whole.*figure).standardError = std::sqrt(squares / (batches * (batches - 1)));
    }
}

double plannedReorderPoint(const Item& item, const Outcome& plan) {
    return reorderPoint(item, plan, item.leadTime.value_or(0));
}

Review reviewByStock(const Item& item) {
    if (isScheduled(item)) {
        return Review::Schedule;
    }
    return Review::ReorderPoint;
}

} // namespace

std::optional<Simulation> simulate(const Item& item, const Outcome& plan, const SimulationOptions& options,
                                   Progress& progress) {
    const double cycle = plan.policy.timing.cycle;
    const bool hasChance = item.demandSd > 0 || item.leadTimeSd > 0;
    const Review review =
        (hasChance || options.reorderPoint) && plan.orderQuantity > 0 ? reviewByStock(item) : Review::FixedLot;
    const Item selling = advertised(item, plan.policy.advertising);
    detail::DemandSource demand(selling, plan.policy, options.seed);
    const bool isInWholeUnits = demand.isInWholeUnits();
    const double step = demand.meanStep();
    // Whole cycles and batches, from the middle of one, so that a run without chance has no edge to blur its figures.
    const double warmUp = cycle * (10.5 + std::ceil(3 * item.leadTime.value_or(0) / cycle));
    const double wanted = options.periods.value_or(std::min(2000 * cycle, mostSimulatedPeriods));
    const double batchCycle = cycle * plan.policy.deliveries.value_or(1);
    const double periods = batchCycle * std::max(1.0, std::round(wanted / batchCycle));
    if (!((warmUp + periods) / step <= mostSteps && warmUp / cycle < 1e6)) {
        return std::nullopt;
    }
    detail::StockRun run(item, plan, options.reorderPoint.value_or(plannedReorderPoint(item, plan)), review,
                         std::move(demand), options.seed);
    run.runUntil(warmUp);
    std::vector<Tally> tallies{run.tally()};
    Polyline trace;
    const double traceEnd = warmUp + std::min(tracedCycles * cycle, mostTracedSteps * step);
    for (std::size_t span = 1; span <= spans; ++span) {
        const double end = warmUp + periods * static_cast<double>(span) / spans;
        if (trace.empty() || trace.back().x < traceEnd) {
            run.runUntil(std::min(end, traceEnd), &trace);
        }
        run.runUntil(end);
        tallies.push_back(run.tally());
        progress.report(static_cast<double>(span) / spans);
        if (progress.isCancelled()) {
            return std::nullopt;
        }
    }
    Simulation simulation = figuresBetween(tallies.front(), tallies.back(), periods);
    simulation.profit.standardError = simulation.fillRate.standardError = simulation.serviceLevel.standardError = 0;
    if (hasChance) {
        addStandardErrors(simulation, tallies);
    }
    for (std::size_t span = 0; span < spans; ++span) {
        simulation.spanProfits.push_back(
            figuresBetween(tallies[span], tallies[span + 1], periods / spans).profit.value);
    }
    for (const Point& point : trace) {
        simulation.netStock.push_back({point.x - warmUp, point.y});
    }
    simulation.isInWholeUnits = isInWholeUnits;
    return simulation;
}

std::optional<Simulation> replay(const Item& item, const Outcome& plan, const SalesHistory& history,
                                 double periodLength, std::uint64_t seed) {
    std::vector<detail::DemandStep> steps;
    for (const SalesPeriod& period : history.periods) {
        if (!period.isOutOfStock && !std::isnan(period.price) && meanDemand(item, period.price) > 0) {
            const double scale = demandLift(item, plan.policy.advertising) * meanDemand(item, plan.policy.price) /
                                 meanDemand(item, period.price);
            steps.push_back({periodLength, std::max(0.0, period.units) * scale});
        }
    }
    const double periods = periodLength * static_cast<double>(steps.size());
    double demanded = 0;
    for (const detail::DemandStep& step : steps) {
        demanded += step.units;
    }
    const double mostOrders =
        std::max(demanded / plan.orderQuantity, (periods + item.leadTime.value_or(0)) / plan.policy.timing.cycle);
    if (steps.empty() || !(mostOrders < 1e6)) {
        return std::nullopt;
    }
    detail::StockRun run(item, plan, plannedReorderPoint(item, plan), reviewByStock(item),
                         detail::DemandSource(std::move(steps)), seed);
    Polyline trace;
    run.runUntil(periods, &trace);
    Simulation simulation = figuresBetween({}, run.tally(), periods);
    simulation.netStock = std::move(trace);
    return simulation;
}

std::optional<double> reorderPointForTargets(const Item& item, const Outcome& plan, SimulationOptions options,
                                             Progress& progress) {
    const double serviceLevel = assumesServiceLevel(item) ? assumedServiceLevel : item.serviceLevel.value_or(0);
    if (!isRandom(item) || (serviceLevel == 0 && !item.fillRate)) {
        return std::nullopt;
    }
    const auto meetsTargets = [&](double level) {
        options.reorderPoint = level;
        const std::optional<Simulation> run = simulate(item, plan, options, progress);
        return run && run->serviceLevel.value >= serviceLevel && run->fillRate.value >= item.fillRate.value_or(0);
    };
    const double planned = plannedReorderPoint(item, plan);
    const double deviation = demandDeviation(advertised(item, plan.policy.advertising), plan.policy.price);
    Interval levels{planned - 3 * deviation, planned + 2 * deviation};
    for (int widenings = 0; !meetsTargets(levels.high); ++widenings) {
        if (widenings == 6 || progress.isCancelled()) {
            return std::nullopt;
        }
        levels = {levels.high, levels.high + 2 * levels.width()};
    }
    return bisect(levels, 0.005 * deviation, meetsTargets).high;
}

} // namespace pricelot
