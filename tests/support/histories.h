#pragma once

#include "core/numeric/days.h"
#include "tests/support/items.h"

#include <QByteArrayList>

namespace pricelot::test {

/// By counting arrivals with exponential gaps.
int poissonDraw(const Uniform& uniform, double mean);

/// Made-up weekly sales, with a season that the items share. The items are called i0, i1, ...
struct MadeUpSales {
    MadeUpSales(const Uniform& uniform, std::size_t items, std::size_t weeks,
                Day firstDay = std::chrono::year(2023) / 1 / 2);

    [[nodiscard]] Day week(std::size_t number) const { return plusDays(first, 7 * static_cast<std::int64_t>(number)); }
    /// "date,item,units", without the header.
    [[nodiscard]] QByteArrayList rows(std::size_t weeks) const;
    [[nodiscard]] QByteArray asLong(std::size_t weeks) const { return "date,item,units\n" + rows(weeks).join(); }
    [[nodiscard]] QByteArray asWide(std::size_t weeks) const;

    Day first;
    std::vector<std::vector<int>> units; ///< By item and week.
};

} // namespace pricelot::test
