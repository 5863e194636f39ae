#pragma once

#include "core/forecast/detail/series.h"

namespace pricelot::detail::forecasting {

/// How the sales of a shop or a category rise and fall together, as a multiple of its items' yearly levels.
struct GroupIndex {
    std::vector<float> actual{}; ///< In each past bucket.
    std::vector<float> season{}; ///< In each bucket, past or coming, from the other years alone.
    std::vector<float> course{}; ///< After each past bucket: how far the recent ones lay above their season.
};

/// A category leans on the `wider` index of its shop where it has few sales.
GroupIndex groupIndexOf(std::span<const Series* const> members, const Timeline& timeline, const GroupIndex* wider);

} // namespace pricelot::detail::forecasting
