#pragma once

#include "core/sales/dated_sales.h"
#include "core/sales/detail/date_column.h"
#include "core/sales/detail/spacing.h"

namespace pricelot::detail {

/// The dates of a history, as they were read.
struct HistoryDates {
    std::vector<std::int32_t> days{}; ///< Each once, in order.
    DateUnit unit = DateUnit::Number;
    std::optional<DateUnit> named{};
    bool haveYears = true;
    bool endPeriods = false;
};

/// Where a history's dates fall on the calendar, and which of them lie in whole periods before today.
class Placement {
public:
    /// `spacingBefore` gives the spacing of the dates before one, since later ones may have no say.
    Placement(const HistoryDates& dates, Today today, const std::function<Spacing(std::int32_t)>& spacingBefore,
              std::vector<Notice>& notices);

    [[nodiscard]] Day today() const { return today_; }
    [[nodiscard]] const Spacing& spacing() const { return spacing_; }
    /// With its periods, but no items.
    [[nodiscard]] const ShopSales& shop() const { return shop_; }
    /// Empty for a date that is not used.
    [[nodiscard]] std::optional<std::size_t> periodOf(std::int32_t date) const;

private:
    void lay(const HistoryDates& dates, std::span<const std::int32_t> days);
    [[nodiscard]] Day dayOf(std::int32_t date) const;
    [[nodiscard]] std::int64_t numberOf(std::int32_t date) const;

    Day today_;
    Spacing spacing_;
    ShopSales shop_;
    std::int64_t shift_ = 0; ///< From a date as it was read to days since 1970.
    double stride_ = 1;      ///< The days in one step of a date that only counts periods.
    std::int32_t limit_ = std::numeric_limits<std::int32_t>::max();
    int slack_ = 0;
};

/// Throws if a date is outside 1900 to 2200.
void refuseDistantDates(const DateColumn& dates);
/// Throws if a history has over 100 million of them.
void limitCells(double cells);

} // namespace pricelot::detail
