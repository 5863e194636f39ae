#include "core/sales/detail/gap_filling.h"

#include "core/sales/recognition.h"
#include "core/table/date_text.h"
#include "core/table/translation.h"

namespace pricelot::detail {
namespace {

ItemGaps datedGapsOf(const ItemSales& item, const std::vector<bool>& isOpen) {
    ItemGaps gaps;
    for (std::size_t i = 0; i < item.units.size(); ++i) {
        if (std::isnan(item.units[i])) {
            gaps.atEnd += static_cast<std::size_t>(isOpen[item.first + i]);
            continue;
        }
        gaps.between += std::exchange(gaps.atEnd, 0);
        if (!item.wasOutOfStock(i) && item.units[i] != unreadableUnits) {
            gaps.sold.push_back(item.units[i]);
        }
    }
    return gaps;
}

/// A period without a figure keeps the last empty shelf, and the promotion that went with the last price.
void carryOver(ItemSales& item, std::size_t place) {
    if (item.wasOutOfStock(place - 1)) {
        item.isOutOfStock[place] = true;
    }
    if (!item.promotions.empty() && !item.prices.empty()) {
        item.promotions[place] = item.promotions[place - 1];
    }
}

void fillDatedGaps(ShopSales& shop, GapRules rules, std::vector<Notice>& notices) {
    std::vector<bool> isOpen(shop.periods);
    for (const ItemSales& item : shop.items) {
        for (std::size_t i = 0; i < item.units.size(); ++i) {
            if (item.units[i] > 0) {
                isOpen[item.first + i] = true;
            }
            rules.writtenZeros += static_cast<double>(item.units[i] == 0 && !item.wasOutOfStock(i));
        }
    }
    for (const ItemSales& item : shop.items) {
        for (std::size_t i = 0; i < item.units.size(); ++i) {
            rules.gaps += static_cast<double>(std::isnan(item.units[i]) && isOpen[item.first + i]);
        }
    }
    const std::vector<bool> isQuiet = shop.grid.isDaily() ? quietDaysOf(isOpen) : std::vector<bool>(shop.periods);
    std::vector<bool> isShut(shop.periods);
    GapTally tally;
    for (ItemSales& item : shop.items) {
        const GapMeanings meanings = meaningsOf(datedGapsOf(item, isOpen), rules);
        const auto listed = static_cast<std::size_t>(
            item.units.rend() -
            std::find_if_not(item.units.rbegin(), item.units.rend(), [](float units) { return std::isnan(units); }));
        for (std::size_t i = 1; i < item.units.size(); ++i) {
            float& units = item.units[i];
            const std::size_t period = item.first + i;
            if (!item.prices.empty() && std::isnan(item.prices[i])) {
                item.prices[i] = item.prices[i - 1];
            }
            if (units == unreadableUnits) {
                units = static_cast<float>(noValue);
            } else if (std::isnan(units)) {
                carryOver(item, i);
                if (isQuiet[period]) {
                    units = 0;
                } else if (!isOpen[period] && rules.chosen != Gaps::Zero) {
                    isShut[period] = true;
                } else if ((i < listed ? meanings.between : meanings.atEnd) == Gaps::Zero) {
                    units = 0;
                    ++tally.filled;
                } else {
                    ++tally.missing;
                }
            }
        }
    }
    tally.shut = std::ranges::count(isShut, true);
    noticeGaps(tally, rules, notices);
}

/// An export that was made in the middle of a week or a month does not say so.
bool looksCutShort(const ShopSales& shop) {
    if (shop.grid.isDaily() || shop.periods < 6) {
        return false;
    }
    std::vector<double> totals(shop.periods);
    for (const ItemSales& item : shop.items) {
        for (std::size_t i = 0; i < item.units.size(); ++i) {
            totals[item.first + i] += item.units[i] > 0 ? item.units[i] : 0;
        }
    }
    const double last = totals.back();
    totals.pop_back();
    std::erase(totals, 0);
    const double least = totals.size() < 5 ? 0 : std::ranges::min(totals);
    return least >= 50 && last > 0 && last < 0.6 * least;
}

} // namespace

void startAtFirstSale(ItemSales& item) {
    const auto before = std::ranges::find_if(item.units, [](float units) { return units > 0; }) - item.units.begin();
    const auto drop = [&](auto& values) {
        values.erase(values.begin(), values.begin() + std::min(before, std::ssize(values)));
    };
    item.first += static_cast<std::size_t>(before);
    drop(item.units);
    drop(item.isOutOfStock);
    drop(item.prices);
    drop(item.promotions);
}

DatedSales withGapsFilled(ListedSales listed, Today today) {
    DatedSales& dated = listed.dated;
    const GapRules rules = listed.gaps;
    ShopSales& shop = dated.sales;
    std::ranges::sort(shop.items, {}, &ItemSales::name);
    std::ranges::for_each(shop.items, startAtFirstSale);
    fillDatedGaps(shop, rules, dated.notices);
    if (!today.isChosen && looksCutShort(shop)) {
        shop = shop.before(plusDays(shop.end(), -1));
        dated.notices.push_back(
            {say("the period from %1 sold far less than any before it, so it counts as cut short and is not used",
                 isoText(shop.end())),
             "give --today if it is whole"});
    }
    return std::move(dated);
}

} // namespace pricelot::detail
