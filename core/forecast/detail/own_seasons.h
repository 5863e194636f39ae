#pragma once

#include "core/forecast/detail/group_index.h"

namespace pricelot::detail::forecasting {

/// An item's seasons, in each bucket from its first on, as far as its sales support more than its group's.
struct OwnSeasons {
    std::vector<float> scaled{}; ///< The group's, with swings as large as the item's.
    std::vector<float> smooth{}; ///< The same, with the item's own slow rise and fall.
    std::vector<float> sharp{};  ///< The item's own, bucket by bucket.
};

OwnSeasons ownSeasonsOf(const Series& series, const GroupIndex& group, const Timeline& timeline);

} // namespace pricelot::detail::forecasting
