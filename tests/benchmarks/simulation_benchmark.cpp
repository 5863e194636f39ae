#include "core/model/formulas.h"
#include "core/simulation/simulation.h"
#include "core/solver/solve.h"
#include "tests/benchmarks/peer.h"

#include <QProcess>

namespace pricelot::test {
namespace {

/// The same steps and events for a reorder point, with lots sold first in, first out. It prints its profit and time.
constexpr const char* simulateInPython = R"(
import heapq, random, sys, time
periods, level, lot, step = map(float, sys.argv[1:])
mean, deviation, lead, price, cost, order_cost, holding = 100, 30, 2, 9, 3, 80, 0.1
scale = deviation ** 2 / mean
lots, orders, backlog, on_order, profit, now = [lot], [], 0, 0, 0, 0
start = time.perf_counter()
while now < periods:
    rate, step_end = random.gammavariate(mean * step / scale, scale) / step, now + step
    while now < step_end:
        position = sum(lots) - backlog + on_order
        if position <= level + 1e-5 * lot:
            heapq.heappush(orders, now + lead)
            on_order, position, profit = on_order + lot, position + lot, profit - order_cost
        while orders and orders[0] <= now:
            heapq.heappop(orders)
            served = min(lot, backlog)
            backlog, on_order, profit = backlog - served, on_order - lot, profit + (price - cost) * served
            if lot > served:
                lots.append(lot - served)
        end = min(step_end, now + (position - level) / rate, orders[0] if orders else step_end)
        left = end - now
        while left > 0 and lots:
            span = min(left, lots[0] / rate)
            for place, units in enumerate(lots):
                sold = rate * span if place == 0 else 0
                profit += (price - cost) * sold - holding * (units - sold / 2) * span
                lots[place] = units - sold
            if span < left:
                lots.pop(0)
            left -= span
        backlog += rate * left
        now = end
print(profit / periods, time.perf_counter() - start)
)";

void simulationAgainstPython(benchmark::UserCounters& figures) {
    const Item item{.orderCost = 80,
                    .unitCost = 3,
                    .holdingCost = 0.1,
                    .leadTime = 2,
                    .currentPrice = 9,
                    .currentDemand = 100,
                    .demandSd = 30};
    const Outcome best = solve(item).best.value();
    constexpr double periods = 500'000;
    Progress progress;
    double profit = 0;
    const auto secondsOver = [&](double length) {
        return bestSecondsFor(3, [&] { profit = simulate(item, best, {length}, progress).value().profit.value; });
    };
    const double tenTimes = secondsOver(10 * periods);
    const double ours = secondsOver(periods);
    QProcess python;
    python.start("python3",
                 {"-c", simulateInPython, QString::number(periods), QString::number(reorderPoint(item, best, 2)),
                  QString::number(best.orderQuantity), "0.25"});
    python.waitForFinished(-1);
    const QList<QByteArray> printed = python.readAllStandardOutput().trimmed().split(' ');
    if (printed.size() != 2 || std::abs(printed[0].toDouble() / profit - 1) > 0.01) {
        qFatal("the Python loop disagrees: %s", python.readAllStandardError().constData());
    }
    figures["million_periods_s"] = ours * 1e6 / periods;
    figures["times_python"] = printed[1].toDouble() / ours;
    figures["ten_times_the_periods"] = tenTimes / ours;
}

const bool simulationBenchmarksAreRegistered = compare("simulation", simulationAgainstPython);

} // namespace
} // namespace pricelot::test
