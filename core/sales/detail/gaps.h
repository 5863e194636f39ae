#pragma once

#include "core/sales/sales.h"

#include <array>

namespace pricelot::detail {

/// What a history shows of the periods for which an item has no figure. docs/sales.md has the rules.
struct GapRules {
    std::optional<Gaps> chosen{};
    bool areTransactions = false;
    bool isWide = false;
    double writtenZeros = 0;
    double gaps = 0; ///< In periods in which something else sold.

    /// One stray zero among thousands of gaps is a sale and its return.
    [[nodiscard]] bool writesZeros() const {
        return !areTransactions && writtenZeros > 0 && writtenZeros >= 0.02 * gaps;
    }
};

/// Of one item, from its first sale to the end of the history, in the periods in which the shop sold anything.
struct ItemGaps {
    std::vector<double> sold{};
    std::size_t between = 0;
    std::size_t atEnd = 0;
};

struct GapMeanings {
    Gaps between = Gaps::Missing;
    Gaps atEnd = Gaps::Missing;
};

GapMeanings meaningsOf(ItemGaps item, const GapRules& rules);

struct GapTally {
    std::int64_t filled = 0;
    std::int64_t missing = 0;
    std::int64_t shut = 0; ///< Periods in which nothing at all sold.

    GapTally operator+(const GapTally& other) const {
        return {filled + other.filled, missing + other.missing, shut + other.shut};
    }
};

void noticeGaps(GapTally tally, const GapRules& rules, std::vector<Notice>& notices);

/// For each day of a daily history, whether it had no demand though nothing at all sold: its weekday is closed, or
/// such days are common. Any other such day is unknown.
std::vector<bool> quietDaysOf(const std::vector<bool>& isOpen);

} // namespace pricelot::detail
