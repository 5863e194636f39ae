#pragma once

#include "core/items/item_reader.h"
#include "core/table/table_edits.h"

namespace pricelot {

/// The edits that turn a user's own table from `before` into `after`, in its units and style. `before` is what the
/// reader gave for it, and `after` has the same rows. Throws `SheetError`.
TableEdits editsBetween(const QByteArray& bytes, const ImportOptions& options, const ItemBatch& before,
                        const ItemBatch& after);

} // namespace pricelot
