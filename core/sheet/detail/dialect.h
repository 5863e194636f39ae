#pragma once

#include "core/sheet/table_reader.h"

namespace pricelot::detail {

/// How a file is laid out, as far as its start shows.
struct Dialect {
    char delimiter = ',';
    std::size_t hintLength = 0; ///< Of a first line such as "sep=;".
    std::size_t titleRows = 0;  ///< Rows that are not blank, above the header.
};

/// Chooses the delimiter and the row under which most headers are known. Failing that, the first full row.
Dialect findDialect(std::string_view start, const HeaderTest& isKnownHeader);

} // namespace pricelot::detail
