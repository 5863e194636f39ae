#include "ui/plots/ticks.h"

#include "ui/text/number_format.h"

#include <QLocale>

namespace pricelot {
namespace {

std::vector<double> multiplesIn(Interval range, double step) {
    // An end that is a round value stays one, whatever its last digit.
    const double first = std::ceil(range.low / step - 1e-9);
    const double last = std::floor(range.high / step + 1e-9);
    std::vector<double> ticks;
    for (int i = 0; i <= last - first && i < 100; ++i) {
        ticks.push_back((first + i) * step);
    }
    return ticks;
}

std::vector<double> evenTicks(Interval range, int wanted) {
    const double longest = 1.8 * range.width() / wanted;
    const double power = std::pow(10.0, std::floor(std::log10(longest)));
    std::vector<double> ticks;
    for (const double digit : {5.0, 2.0, 1.0, 0.5, 0.2}) {
        if (digit * power <= longest && ticks.size() < 2) {
            ticks = multiplesIn(range, digit * power);
        }
    }
    return ticks;
}

std::vector<double> powerTicks(Interval range, int stride, std::initializer_list<double> digits) {
    std::vector<double> ticks;
    for (int power = static_cast<int>(std::floor(std::log10(range.low) / stride)) * stride;
         std::pow(10.0, power) <= range.high; power += stride) {
        for (const double digit : digits) {
            if (const double tick = digit * std::pow(10.0, power); range.contains(tick)) {
                ticks.push_back(tick);
            }
        }
    }
    return ticks;
}

std::vector<double> logarithmicTicks(Interval range, double decades, int wanted) {
    std::vector<double> ticks;
    if (3 * decades > wanted + 3) {
        for (int stride = static_cast<int>(std::ceil(decades / (wanted + 1))); stride > 0 && ticks.size() < 2;
             --stride) {
            ticks = powerTicks(range, stride, {1});
        }
    }
    if (ticks.size() < 2) {
        return powerTicks(range, 1, {1, 2, 5});
    }
    return ticks;
}

} // namespace

std::vector<double> ticksIn(Interval range, Scale scale, int wanted) {
    if (!(range.width() > 0 && std::isfinite(range.width()))) {
        return {};
    }
    wanted = std::max(wanted, 2);
    if (scale == Scale::Logarithmic) {
        if (const double decades = std::log10(range.high) - std::log10(range.low); decades >= 0.9) {
            return logarithmicTicks(range, decades, wanted);
        }
    }
    return evenTicks(range, wanted);
}

QString tickText(double tick) { return numberText(tick, 12); }

std::vector<double> dateTicksIn(Interval range, int most) {
    // Zooming out may leave the calendar.
    const Interval calendar{-30'000, 90'000};
    const Day first = dayAt(std::ceil(calendar.clamp(range.low)));
    const Day last = dayAt(calendar.clamp(range.high));
    const Day monday = plusDays(first, -static_cast<std::int64_t>(weekdayOf(first)));
    const Day newYear = std::chrono::year_month_day(first).year() / 1 / 1;
    std::vector<PeriodGrid> grids{{first, 1}, {first, 2}, {monday, 7}, {monday, 14}};
    for (const int months : {1, 2, 3, 6, 12, 24, 60, 240, 1200}) {
        grids.push_back(PeriodGrid::ofMonths(newYear, months));
    }
    const auto grid = std::find_if(grids.begin(), grids.end() - 1, [&](const PeriodGrid& each) {
        return range.width() / each.days <= std::max(most, 2);
    });
    std::vector<double> ticks;
    for (std::int64_t period = grid->periodOf(plusDays(first, -1)) + 1; grid->startOf(period) <= last; ++period) {
        ticks.push_back(momentOf(grid->startOf(period)));
    }
    return ticks;
}

QString dateTickText(double tick, double daysShown) {
    return QLocale().toString(qDate(dayAt(tick)), daysShown > 200 ? "MMM yyyy" : "d MMM");
}

} // namespace pricelot
