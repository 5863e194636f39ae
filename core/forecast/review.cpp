#include "core/forecast/review.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pricelot {

std::vector<PastPeriod> pastPeriodsOf(const ItemSales& item, const ShopSales& sales, const ItemForecast& forecast) {
    using enum PastPeriod::Kind;
    const std::size_t length = sales.grid.isDaily() ? 7 : 1;
    const auto startOf = [&](std::size_t place) {
        return sales.grid.startOf(static_cast<std::int64_t>(item.first + place));
    };
    std::vector<PastPeriod> past;
    for (std::size_t end = item.units.size(); end > 0; end -= std::min(end, length)) {
        const std::size_t start = end - std::min(end, length);
        PastPeriod& period = past.emplace_back(PastPeriod{startOf(start), startOf(end)});
        bool isKnown = false;
        for (std::size_t i = start; i < end; ++i) {
            if (!std::isnan(item.units[i])) {
                isKnown = true;
                period.units += item.units[i];
            }
            if (item.wasOutOfStock(i)) {
                period.kind = OutOfStock;
            } else if (!item.promotions.empty() && item.promotions[i] > 0) {
                period.kind = std::max(period.kind, Promotion);
            }
        }
        if (!isKnown) {
            period.kind = Unknown;
        } else if (std::ranges::count(forecast.hugeOrders, length > 1 ? plusDays(period.end, -7) : period.start,
                                      &pricelot::HugeOrder::start) > 0) {
            period.kind = HugeOrder;
        }
    }
    std::ranges::reverse(past);
    return past;
}

std::size_t improbableZerosOf(const ItemSales& item) {
    const auto last = std::find_if(item.units.rbegin(), item.units.rend(), [](float units) { return units > 0; });
    const auto zeros = static_cast<double>(std::count(item.units.rbegin(), last, 0.0F));
    const auto run = static_cast<std::size_t>(last - item.units.rbegin());
    const auto start =
        last + std::min<std::ptrdiff_t>(item.units.rend() - last,
                                        std::max<std::ptrdiff_t>(26, 3 * static_cast<std::ptrdiff_t>(run)));
    // The chance of such a run, where the chance of one zero is known only from the periods before it.
    const auto zerosBefore = static_cast<double>(std::count(last, start, 0.0F)) + 0.5;
    const auto salesBefore =
        static_cast<double>(std::count_if(last, start, [](float units) { return units > 0; })) + 0.5;
    double chance = 1;
    for (int i = 0; i < zeros; ++i) {
        chance *= (zerosBefore + i) / (zerosBefore + salesBefore + i);
    }
    return chance < 0.02 ? run : 0;
}

Phrase::Term dateTerm(Day day, Day today) {
    static constexpr std::array months{translatable("Jan"), translatable("Feb"), translatable("Mar"),
                                       translatable("Apr"), translatable("May"), translatable("Jun"),
                                       translatable("Jul"), translatable("Aug"), translatable("Sep"),
                                       translatable("Oct"), translatable("Nov"), translatable("Dec")};
    const std::chrono::year_month_day date(day);
    const bool needsYear = std::abs((day - today).count()) > 300;
    return Phrase{needsYear ? "%1 %2 %3" : "%1 %2",
                  {std::to_string(static_cast<unsigned>(date.day())),
                   Phrase{months.at(static_cast<unsigned>(date.month()) - 1)}.asTerm(),
                   std::to_string(static_cast<int>(date.year()))}}
        .asTerm();
}

std::vector<Phrase> notesOn(const ItemSales& item, const ShopSales& sales, const ItemForecast& forecast, Day today) {
    if (std::ranges::none_of(item.units, [](float units) { return units > 0; })) {
        return {{translatable("it has never sold")}};
    }
    const auto dateOf = [&](std::size_t place) {
        return dateTerm(sales.grid.startOf(static_cast<std::int64_t>(item.first + place)), today);
    };
    const auto lastWhere = [&](auto test) {
        std::size_t end = item.units.size();
        while (end > 0 && !test(end - 1)) {
            --end;
        }
        return end;
    };
    const auto isRecent = [&](std::size_t end) {
        return end > 0 && static_cast<double>(item.units.size() - end) * sales.grid.days < meanYearDays;
    };
    std::vector<Phrase> notes;
    if (forecast.knownDays < 56) {
        notes.push_back({translatable("its history is short, so the range is wide")});
    }
    const std::size_t known = lastWhere([&](std::size_t i) { return !std::isnan(item.units[i]); });
    const std::size_t outOfStock = lastWhere([&](std::size_t i) { return item.wasOutOfStock(i); });
    if (static_cast<double>(item.units.size() - known) * sales.grid.days > 7) {
        notes.push_back({translatable("its sales are unknown from %1 on"), {dateOf(known)}});
    } else if (const std::size_t zeros = improbableZerosOf(item); zeros > 0 && outOfStock < known) {
        notes.push_back({translatable("it has sold nothing since %1, so it may have stopped or be out of stock"),
                         {dateOf(item.units.size() - zeros)}});
    }
    if (isRecent(outOfStock)) {
        notes.push_back(
            {translatable("time out of stock was allowed for, the latest from %1"), {dateOf(outOfStock - 1)}});
    }
    if (!forecast.hugeOrders.empty()) {
        const HugeOrder& huge = *std::ranges::max_element(forecast.hugeOrders, {}, &HugeOrder::units);
        notes.push_back({forecast.hugeOrders.size() == 1
                             ? translatable("one huge order, of %1 around %2, counts as %3")
                             : translatable("huge orders were cut down; the largest, of %1 around %2, counts as %3"),
                         {std::round(huge.units), dateTerm(huge.start, today), std::round(huge.counted)}});
    }
    if (!item.promotions.empty() && isRecent(lastWhere([&](std::size_t i) { return item.promotions[i] > 0; }))) {
        notes.push_back({translatable("promotions were taken out")});
    }
    if (forecast.response.source == SalesResponse::Source::Item && forecast.response.elasticity > 0 && forecast.price) {
        notes.push_back({translatable("changes of price were taken out, and it holds at %1"),
                         {Amount{*forecast.price, Dimension::Price}}});
    }
    if (forecast.season > 1.25) {
        notes.push_back(
            {translatable("the season ahead is %1% above its usual"), {std::round(100 * (forecast.season - 1))}});
    } else if (forecast.season < 0.8) {
        notes.push_back(
            {translatable("the season ahead is %1% below its usual"), {std::round(100 * (1 - forecast.season))}});
    }
    if (today - sales.end() > std::chrono::days(56) && momentOf(today) - momentOf(sales.end()) > 2 * sales.grid.days) {
        notes.push_back({translatable("the history ends on %1"), {dateTerm(plusDays(sales.end(), -1), today)}});
    }
    return notes;
}

} // namespace pricelot
