#pragma once

#include "core/sales/dated_sales.h"
#include "core/shop/contents.h"

namespace pricelot::detail {

/// All sources' sales before today, added up under the names of the list, in the longest of their periods. Empty if
/// there are none.
std::optional<DatedSales> historyOf(const ShopContents& shop,
                                    const std::map<std::string, std::vector<std::size_t>, std::less<>>& salesOfItems,
                                    Day today);

} // namespace pricelot::detail
