#pragma once

#include "core/items/item_reader.h"

namespace pricelot {

enum class SharedFill { Filled, Replaced, NoSupplier };

/// Rows that share a value must agree on it. So a limit replaces the sheet's own, and a supplier's term goes only to
/// the suppliers that have none.
SharedFill fillInShared(ItemBatch& sheet, const FillIn& fillIn);

} // namespace pricelot
