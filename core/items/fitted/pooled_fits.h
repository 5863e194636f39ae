#pragma once

#include "core/items/item_reader.h"
#include "core/sales/sales.h"

namespace pricelot {

/// Gives rows of `curveLayout` their pooled elasticities, from the same sales, and says which items had none of their
/// own. Throws `SheetError`.
std::vector<std::string> poolElasticities(ItemBatch& fitted, QIODevice& sales, const SalesOptions& options);

} // namespace pricelot
