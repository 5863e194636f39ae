#include "core/sales/detail/gaps.h"

#include "core/table/translation.h"

#include <algorithm>

namespace pricelot::detail {

GapMeanings meaningsOf(ItemGaps item, const GapRules& rules) {
    if (rules.chosen) {
        return {*rules.chosen, *rules.chosen};
    }
    if (rules.writesZeros()) {
        return {};
    }
    if (rules.areTransactions || rules.isWide || item.sold.empty()) {
        return {Gaps::Zero, Gaps::Zero};
    }
    const auto middle = item.sold.begin() + std::ssize(item.sold) / 2;
    std::nth_element(item.sold.begin(), middle, item.sold.end());
    const bool staysAboveZero = std::ranges::min(item.sold) >= std::max(3.0, 0.05 * *middle);
    if (!staysAboveZero || item.between > std::max<std::size_t>(item.sold.size() / 5, 1)) {
        return {Gaps::Zero, Gaps::Zero};
    }
    // One row may be late, but a run of them up to the end means that the item has stopped.
    return {Gaps::Missing, item.atEnd > 1 ? Gaps::Zero : Gaps::Missing};
}

void noticeGaps(GapTally tally, const GapRules& rules, std::vector<Notice>& notices) {
    const auto tell = [&](std::int64_t count, const std::string& fact, const char* advice) {
        if (count > 0) {
            notices.push_back(
                {fact + ": " + sayCount("%n period(s)", static_cast<std::size_t>(count)), rules.chosen ? "" : advice});
        }
    };
    tell(tally.filled, say("an item without a figure sold none, at its last price"),
         "give --gaps missing to leave them out");
    std::string missing = say("a rare gap in an item that never sells near zero is missing data");
    if (rules.chosen) {
        missing = say("a gap is missing data");
    } else if (rules.writesZeros()) {
        missing = say("the table writes its zeros, so a gap is missing data");
    }
    tell(tally.missing, missing, "give --gaps zero if none was sold");
    tell(tally.shut, say("when nothing at all was sold, the shop counts as closed"), "give --gaps zero if it was open");
}

std::vector<bool> quietDaysOf(const std::vector<bool>& isOpen) {
    const auto days = static_cast<double>(isOpen.size());
    const double shutShare = static_cast<double>(std::ranges::count(isOpen, false)) / days;
    // A run that is too long for chance is a holiday, or a hole in the export.
    std::vector<bool> isQuiet(isOpen.size());
    std::array<double, 7> quiet{};
    std::array<double, 7> all{};
    for (std::size_t start = 0, end = 0; start < isOpen.size(); start = end) {
        while (end < isOpen.size() && isOpen[end] == isOpen[start]) {
            ++end;
        }
        const auto length = static_cast<double>(end - start);
        if (isOpen[start] || length < 7 || days * std::pow(shutShare, length) > 0.01) {
            for (std::size_t day = start; day < end; ++day) {
                isQuiet[day] = !isOpen[day];
                quiet[day % 7] += static_cast<double>(isQuiet[day]);
                ++all[day % 7];
            }
        }
    }
    for (std::size_t day = 0; day < isOpen.size(); ++day) {
        isQuiet[day] = isQuiet[day] && quiet[day % 7] >= 2 && 4 * quiet[day % 7] >= all[day % 7];
    }
    return isQuiet;
}

} // namespace pricelot::detail
