#pragma once

#include "core/items/entry.h"

namespace pricelot {

/// Money per period, over the answered items that share a currency and a time unit.
struct Total {
    std::string currency;
    std::string timeUnit;
    std::size_t items = 0;
    double profit = 0;
    double purchases = 0;
    std::optional<double> gain{};  ///< Over today's policy, for the items that give one.
    double doubtfulGain = 0;       ///< The part of `gain` that rests on fits with a warning,
    std::size_t doubtfulItems = 0; ///< and their number.
};

struct Totals {
    static constexpr std::size_t mostGroups = 50;

    std::vector<Total> groups;
    std::size_t unanswered = 0;
    std::size_t ungrouped = 0; ///< Answered items whose units would need more than `mostGroups`.

    void add(const Layout& layout, const Entry& entry);
};

} // namespace pricelot
