#pragma once

#include "core/items/item_reader.h"

// What the user said in the import dialog, kept for the next file with the same headers.
namespace pricelot {

/// Keeps the columns, the units and the values. The encoding and the decimal mark belong to the one file.
void rememberChoices(const Record& header, const ImportOptions& options);
/// Empty if nothing was chosen for these headers.
std::optional<ImportOptions> rememberedChoices(const Record& header);

} // namespace pricelot
