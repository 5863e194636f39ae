#pragma once

#include "core/shop/contents.h"
#include "core/table/numbers.h"

namespace pricelot {

/// The names under which the shop's own details are set, and a supplier's address.
inline constexpr std::string_view nameSetting = "name";
inline constexpr std::string_view addressSetting = "address";

/// The setting with its owner as the shop spells it, its name as a column's, and its value with a decimal point and
/// any unit. Throws `ShopError` if the owner or the name is unknown, or the value is not allowed.
Setting checkedSetting(const ShopContents& shop, Setting typed, DecimalMark mark);

} // namespace pricelot
