#pragma once

#include <atomic>
#include <cstddef>
#include <deque>
#include <functional>
#include <future>

namespace pricelot {

/// Shared between long work and whoever waits for it. Cancelled work returns early, with an unfinished result.
class Progress {
public:
    void cancel() { cancelled_ = true; }
    [[nodiscard]] bool isCancelled() const { return cancelled_; }

    void report(double fraction) { fraction_ = fraction; }
    /// From 0 to 1.
    [[nodiscard]] double fraction() const { return fraction_; }

private:
    std::atomic<bool> cancelled_ = false;
    std::atomic<double> fraction_ = 0;
};

/// The number of threads worth running.
std::size_t coreCount();

/// Calls `work` for every index below `count`, on all cores. The first exception ends the work, and is passed on.
void parallelFor(std::size_t count, Progress& progress, const std::function<void(std::size_t)>& work);

/// Runs `transform` on all cores over the batches that `produce` gives, until it gives an empty optional.
/// `consume` gets the results in order. Only a few batches exist at a time, so memory does not grow with the input.
template <typename Produce, typename Transform, typename Consume>
void streamInOrder(Produce produce, Transform transform, Consume consume) {
    using Batch = typename std::invoke_result_t<Produce>::value_type;
    std::deque<std::future<std::invoke_result_t<Transform, Batch>>> running;
    const std::size_t mostRunning = coreCount() + 2;
    while (auto batch = produce()) {
        running.push_back(std::async(std::launch::async | std::launch::deferred, transform, std::move(*batch)));
        if (running.size() == mostRunning) {
            consume(running.front().get());
            running.pop_front();
        }
    }
    for (auto& result : running) {
        consume(result.get());
    }
}

} // namespace pricelot
