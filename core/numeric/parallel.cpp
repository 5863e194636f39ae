#include "core/numeric/parallel.h"

#include <algorithm>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace pricelot {

std::size_t coreCount() { return std::max(1U, std::thread::hardware_concurrency()); }

void parallelFor(std::size_t count, Progress& progress, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::mutex guard;
    std::exception_ptr failure;
    const auto takeTurns = [&] {
        try {
            for (std::size_t index = next++; index < count && !progress.isCancelled(); index = next++) {
                work(index);
                progress.report(static_cast<double>(index + 1) / static_cast<double>(count));
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(guard);
            failure = failure ? failure : std::current_exception();
        }
    };
    std::vector<std::jthread> helpers;
    try {
        while (helpers.size() + 1 < std::min(coreCount(), count)) {
            helpers.emplace_back(takeTurns);
        }
    } catch (const std::exception&) {
        // There is no memory for another thread, so this one does its work.
    }
    takeTurns();
    helpers.clear();
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace pricelot
