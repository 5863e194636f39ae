#include "core/numeric/parallel.h"

#include <algorithm>
#include <thread>
#include <vector>

namespace pricelot {

std::size_t coreCount() { return std::max(1U, std::thread::hardware_concurrency()); }

void parallelFor(std::size_t count, Progress& progress, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto takeTurns = [&] {
        for (std::size_t index = next++; index < count && !progress.isCancelled(); index = next++) {
            work(index);
            progress.report(static_cast<double>(index + 1) / static_cast<double>(count));
        }
    };
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < std::min(coreCount(), count)) {
        helpers.emplace_back(takeTurns);
    }
    takeTurns();
}

} // namespace pricelot
