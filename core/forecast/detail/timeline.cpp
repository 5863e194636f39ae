#include "core/forecast/detail/timeline.h"

#include <algorithm>
#include <cmath>

namespace pricelot::detail::forecasting {
namespace {

/// Years further off say little about this one's seasons.
constexpr int mostYears = 6;
constexpr double yearlyDiscount = 0.65;

struct Buckets {
    std::int64_t first = 0;
    std::int64_t last = 0;

    [[nodiscard]] bool contains(std::int64_t bucket) const { return first <= bucket && bucket <= last; }
};

/// The week of Good Friday, and the one before it.
Buckets easterWeeks(const PeriodGrid& grid, int year) {
    const std::int64_t week = grid.periodOf(plusDays(easterOf(year), -2));
    return {week - 1, week};
}

} // namespace

Day easterOf(int year) {
    // The anonymous Gregorian rule.
    const int golden = year % 19;
    const int century = year / 100;
    const int moon = (19 * golden + century - century / 4 - (century - (century + 8) / 25 + 1) / 3 + 15) % 30;
    const int toSunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - moon - year % 4) % 7;
    const int late = (golden + 11 * moon + 22 * toSunday) / 451;
    return plusDays(std::chrono::year(year) / 3 / 22, moon + toSunday - 7 * late);
}

Timeline::Timeline(const ShopSales& sales, Day until) : grid_(sales.grid), past_(sales.periods) {
    if (grid_.isDaily()) {
        // The last week is whole.
        periodsInBucket_ = 7;
        past_ = (sales.periods + 6) / 7;
        daysBefore_ = 7 * past_ - sales.periods;
        grid_ = {plusDays(grid_.origin, -static_cast<std::int64_t>(daysBefore_)), 7};
    }
    const std::int64_t count = std::max(grid_.periodOf(until), static_cast<std::int64_t>(past_)) + 1;
    for (std::int64_t bucket = 0; bucket < count; ++bucket) {
        lengths_.push_back(
            static_cast<float>((momentOf(grid_.startOf(bucket + 1)) - momentOf(grid_.startOf(bucket))) / grid_.days));
    }
    counterparts_.resize(size());
    for (std::size_t bucket = 0; bucket < size(); ++bucket) {
        const auto yearsAfterEnd = static_cast<int>(bucket < past_ ? 0 : (bucket - past_) / year());
        for (int years = -mostYears - yearsAfterEnd; years <= mostYears; ++years) {
            if (years != 0) {
                addCounterparts(bucket, years);
            }
        }
    }
}

std::size_t Timeline::bucketsIn(double days) const {
    return static_cast<std::size_t>(std::max(1.0, std::round(days / grid_.days)));
}

float Timeline::discount(double halfLifeDays) const {
    return static_cast<float>(std::exp2(-grid_.days / halfLifeDays));
}

float Timeline::scaledDiscount(double halfLifeDays) const { return discount(halfLifeDays * std::sqrt(grid_.days / 7)); }

void Timeline::addCounterparts(std::size_t bucket, int years) {
    const auto here = static_cast<std::int64_t>(bucket);
    const double exact = static_cast<double>(here) + years * meanYearDays / grid_.days;
    auto lower = static_cast<std::int64_t>(std::floor(exact + 1e-6));
    double upperShare = std::max(0.0, exact - static_cast<double>(lower));
    // Some peaks keep to a date and some to a weekday, so this leans towards the nearest week.
    upperShare = std::clamp(1.5 * upperShare - 0.25, 0.0, 1.0);
    Buckets theirEaster{1, 0};
    if (grid_.days == 7) {
        const int year = static_cast<int>(std::chrono::year_month_day(grid_.startOf(here)).year());
        const Buckets ourEaster = easterWeeks(grid_, year);
        theirEaster = easterWeeks(grid_, year + years);
        if (ourEaster.contains(here)) {
            lower = here - ourEaster.first + theirEaster.first;
            upperShare = 0;
            theirEaster = {1, 0};
        }
    }
    const auto add = [&](std::int64_t other, double share) {
        if (theirEaster.contains(other)) {
            other = other - theirEaster.first < theirEaster.last - other ? theirEaster.first - 1 : theirEaster.last + 1;
        }
        if (share > 0.01 && other >= 0 && other < static_cast<std::int64_t>(past_)) {
            const double weight = share * std::pow(yearlyDiscount, std::abs(years) - 1);
            counterparts_[bucket].push_back({static_cast<std::size_t>(other), static_cast<float>(weight)});
        }
    };
    add(lower, 1 - upperShare);
    add(lower + 1, upperShare);
}

} // namespace pricelot::detail::forecasting
