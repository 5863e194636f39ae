#pragma once

#include "core/sheet/item_reader.h"

namespace pricelot::detail {

bool isResultHeader(std::string_view header);

/// The layout of a file's own columns. Results are left out, to be recomputed.
Layout matchHeaders(TableReader& table, const std::vector<ColumnChoice>& choices);

/// One notice for each text column whose header may be a slip for a field that has no column.
std::vector<std::string> nearMisses(const Layout& layout);

/// Throws, naming the columns and their flags, unless every required input has a column.
void requireInputs(const Layout& layout, const std::vector<std::string>& hints);

/// The place of a header that the user named. Throws if the file has none such.
std::size_t findHeader(const Record& header, std::string_view wanted);

/// The headers, as a list for a message.
std::string headersInWords(const Record& header);

} // namespace pricelot::detail
