#pragma once

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>

namespace pricelot::test {

template <typename Work> double secondsFor(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The quickest of a few runs, which is the one least disturbed by other programs.
template <typename Work> double bestSecondsFor(int runs, Work work) {
    double best = secondsFor(work);
    for (int run = 1; run < runs; ++run) {
        best = std::min(best, secondsFor(work));
    }
    return best;
}

/// Registers a comparison that times both sides itself, in one run, and reports them as counters.
inline bool compare(const char* name, void (*measure)(benchmark::UserCounters&)) {
    const auto once = [measure](benchmark::State& state) {
        while (state.KeepRunning()) {
            measure(state.counters);
        }
    };
    return benchmark::RegisterBenchmark(name, once)->Iterations(1)->Unit(benchmark::kSecond) != nullptr;
}

} // namespace pricelot::test
