#pragma once

#include "core/sales/sales.h"
#include "core/table/detail/dates.h"

namespace pricelot::detail {

/// How a file's dates fall into periods.
struct Spacing {
    std::optional<Period> timeUnit{}; ///< Empty for plain numbers.
    Calendar calendar{};
    std::string_view name{}; ///< "2 weeks"
    bool countsDays = true;  ///< If not, the dates are the periods' numbers.
    bool followsMonths = false;

    /// `origin` is a date that starts a period, or is near its start.
    [[nodiscard]] std::int64_t periodOf(std::int32_t day, std::int32_t origin) const;
    [[nodiscard]] double daysIn(std::int32_t day) const;
};

/// How often each number of days lies between one date and the next.
using GapCounts = std::map<std::int32_t, std::size_t>;

/// Transactions are summed by the day, unless their dates are evenly spaced.
Spacing spacingOf(const GapCounts& gaps, DateUnit unit, std::optional<DateUnit> named, bool areTransactions);

/// The same from the dates themselves, each once and in order. A single one counts as `loneDate`, unless more is known.
Spacing spacingOfDays(std::span<const std::int32_t> days, DateUnit unit, std::optional<DateUnit> named,
                      bool areTransactions, DateUnit loneDate);

} // namespace pricelot::detail
