#include "core/calendar/prices.h"

#include "core/calendar/detail/markdown.h"
#include "core/calendar/detail/steady_price.h"
#include "core/forecast/review.h"

#include <map>

namespace pricelot {
namespace {

using namespace detail;

/// Lets each item answer to the others' latest prices, until none moves.
void priceTogether(std::span<SteadyPrice> items, std::span<const double> diversions,
                   std::span<const double> periodDays) {
    double total = 0;
    double margins = 0;
    for (const SteadyPrice& item : items) {
        total += item.dailyDemand();
        margins += item.dailyDemand() * item.margin();
    }
    const auto others = [&](std::size_t i) { return std::max(total - items[i].dailyDemand(), 1e-12); };
    const auto costOf = [&](std::size_t i) {
        return others(i) > 1e-9 * total
                   ? diversions[i] * (margins - items[i].dailyDemand() * items[i].margin()) / others(i)
                   : 0;
    };
    // For each unit that another item sells.
    const auto turnedAwayBy = [&](std::size_t i) {
        return diversions[i] * items[i].dailyDemand() * items[i].lostShare() / others(i);
    };
    std::vector<double> todaysCosts;
    for (std::size_t i = 0; i < items.size(); ++i) {
        todaysCosts.push_back(costOf(i));
    }
    double turnedAway = 0;
    double moved = 1;
    for (int round = 0; round < 40 && moved > 2e-4; ++round) {
        moved = 0;
        for (std::size_t i = 0; i < items.size(); ++i) {
            const double cost = costOf(i);
            turnedAway -= turnedAwayBy(i);
            margins -= items[i].dailyDemand() * items[i].margin();
            moved = std::max(
                moved, items[i].respondTo({cost, turnedAway * items[i].dailyDemand() * periodDays[i]}, todaysCosts[i]));
            turnedAway += turnedAwayBy(i);
            margins += items[i].dailyDemand() * items[i].margin();
        }
    }
}

} // namespace

Item steadyItemOf(const PricedLine& priced, Day today) {
    const StockLine& line = *priced.line;
    Item item = line.item;
    const double periods = 91 / line.periodDays;
    const double demand = line.demand.over(today, plusDays(today, 91)).mean / periods;
    item.currentDemand = demand > 1e-9 ? std::optional(demand) : std::nullopt;
    item.currentPrice = priced.price > 0 ? std::optional(priced.price) : std::nullopt;
    item.elasticity.reset();
    if (priced.knowsResponse() && priced.price > 0) {
        item.demandCurve = priced.curve().curve;
        item.elasticity = std::max(priced.elasticity(), 0.01);
        item.maxPriceChange = item.maxPriceChange.value_or(0.1);
    }
    item.baseDemand = item.priceSensitivity = item.patternDemand = 0;
    item.patternIndex = 1;
    item.exchangeRate.reset();
    if (item.holdingCost == 0 && !(item.holdingRate > 0)) {
        item.holdingRate = usualHoldingRate * line.periodDays / 365;
    }
    if (item.orderCost == 0) {
        // With nothing to save by larger orders, each chance is used. Packs then only round what is ordered.
        item.orderCost = 1e-9;
        item.minCycle = item.maxCycle =
            std::min(line.chances.meanStep() / line.periodDays, item.shelfLife > 0 ? *item.shelfLife : infinity);
        item.packSize = item.minOrder = item.maxOrder = std::nullopt;
    }
    return item;
}

std::vector<PriceAdvice> advisePrices(std::span<const PricedLine> lines, Day today, Progress& progress) {
    std::vector<PriceAdvice> advice(lines.size());
    std::vector<std::vector<std::size_t>> groups;
    std::map<std::size_t, std::vector<std::size_t>> categories;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const PricedLine& priced = lines[i];
        if (!(priced.price > 0)) {
            advice[i].reason = {{translatable("its %1 is unknown"), {Parameter::CurrentPrice}}};
        } else if (priced.line->end() <= momentOf(today)) {
            advice[i] = {
                .price = priced.price,
                .reason = {{translatable("its last day was %1"), {dateTerm(priced.line->sellBy.value(), today)}}}};
        } else if (priced.category && !priced.line->sellBy) {
            categories[*priced.category].push_back(i);
        } else {
            groups.push_back({i});
        }
    }
    for (const auto& [category, items] : categories) {
        if (std::ranges::any_of(items, [&](std::size_t i) { return lines[i].diversion > 0; })) {
            groups.push_back(items);
        } else {
            std::ranges::transform(items, std::back_inserter(groups), [](std::size_t i) { return std::vector{i}; });
        }
    }
    parallelFor(groups.size(), progress, [&](std::size_t place) {
        const std::vector<std::size_t>& group = groups[place];
        if (const PricedLine& first = lines[group.front()]; first.line->sellBy && !first.line->demand.periods.empty()) {
            advice[group.front()] = markDown(first, today);
            return;
        }
        std::vector<SteadyPrice> items;
        std::vector<double> diversions;
        std::vector<double> periodDays;
        for (const std::size_t i : group) {
            items.emplace_back(lines[i], steadyItemOf(lines[i], today), today);
            diversions.push_back(lines[i].diversion);
            periodDays.push_back(lines[i].line->periodDays);
        }
        if (items.size() > 1) {
            priceTogether(items, diversions, periodDays);
        } else {
            items.front().respondTo({}, 0);
        }
        for (std::size_t i = 0; i < group.size(); ++i) {
            advice[group[i]] = items[i].advice();
        }
    });
    return advice;
}

} // namespace pricelot
