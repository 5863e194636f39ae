#pragma once

#include "core/table/detail/workbook/workbook.h"

#include <map>

namespace pricelot::detail {

// What an .xlsx says about its parts and cells, apart from their contents.

/// Refuses a list that is too long to be real.
void limitList(std::size_t size);

struct Relationship {
    std::string type; ///< The last word of its URI, which the strict and the usual format share.
    std::string target;
};

using Relationships = std::map<std::string, Relationship, std::less<>>;

/// By id. An empty name stands for the whole package.
Relationships relationshipsOf(const Archive& archive, const std::string& part);
/// Empty if there is none.
std::string partOfType(const Relationships& relationships, std::string_view type);

/// 27 for "AB7".
std::size_t columnOfReference(std::string_view reference);
MergedCells mergedCellsIn(ArchivePart part);

} // namespace pricelot::detail
