#include "core/forecast/demand_ahead.h"

#include <algorithm>
#include <cmath>

namespace pricelot {
namespace {

/// The days between two moments, each counted with its weight.
double openDays(const WeekdayWeights& weights, double from, double to) {
    if (weights == evenWeek) {
        return to - from;
    }
    const double weeks = std::floor((to - from) / 7);
    double days = 7 * weeks;
    for (double now = from + 7 * weeks; now < to;) {
        const Day day = dayAt(now);
        const double until = std::min(to, momentOf(day) + 1);
        days += (until - now) * weights[weekdayOf(day)];
        now = until;
    }
    return days;
}

} // namespace

DemandAhead DemandAhead::steady(double from, double days, DemandDistribution each) {
    return {.edges = std::make_shared<std::vector<double>>(std::vector{from, from + days}),
            .periods = {{each.mean, each.variance}},
            .isWhole = each.isWhole};
}

DemandDistribution DemandAhead::over(double from, double to) const {
    DemandDistribution sum{.isWhole = isWhole};
    if (periods.empty()) {
        return sum;
    }
    const std::vector<double>& starts = *edges;
    double sharedSoFar = 0;
    for (double now = from; now < to;) {
        // Whole years back, by date.
        const double back = repeatsYear && now >= starts.back()
                                ? std::round(std::ceil((now - starts.back() + 1) / meanYearDays) * meanYearDays)
                                : 0;
        const auto next = std::upper_bound(starts.begin() + 1, starts.end() - 1, now - back);
        const double start = *(next - 1) + back;
        const double end = *next + back;
        const double until = end > now && (repeatsYear || next + 1 != starts.end()) ? std::min(to, end) : to;
        const Period& period = periods[static_cast<std::size_t>(next - starts.begin()) - 1];
        const double share = openDays(weekdays, now, until) / openDays(weekdays, start, end);
        const double mean = period.mean * share;
        // Two moments share the drift up to the earlier.
        const double shared = levelVariance + levelDrift * std::max(0.0, (2 * now + until) / 3 - starts.front());
        const double sharedWithLater = levelVariance + levelDrift * std::max(0.0, (now + until) / 2 - starts.front());
        sum.mean += mean;
        sum.variance += period.noise * share + mean * (mean * shared + 2 * sharedSoFar);
        sharedSoFar += mean * sharedWithLater;
        now = until;
    }
    return sum;
}

void DemandAhead::scale(double factor) {
    for (Period& period : periods) {
        const DemandDistribution own = DemandDistribution{period.mean, period.noise, isWhole}.scaled(factor);
        period = {own.mean, own.variance};
    }
}

} // namespace pricelot
