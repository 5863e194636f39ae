#pragma once

#include "core/table/file_options.h"

#include <deque>

namespace pricelot::detail {

inline constexpr std::size_t mostTitleRows = 50;

/// How a file is laid out, as far as its start shows.
struct Dialect {
    char delimiter = ',';
    std::size_t hintLength = 0; ///< Of a first line such as "sep=;".
    std::size_t titleRows = 0;  ///< Rows that are not blank, above the header.
};

/// Chooses the delimiter and the row under which most headers are known. Failing that, the first full row.
Dialect findDialect(std::string_view start, const HeaderTest& isKnownHeader);

/// Where the header is among the first rows of a table.
struct HeaderPlace {
    std::size_t row = 0;
    std::size_t known = 0; ///< How many of its cells are known headers.
};

HeaderPlace findHeaderRow(const std::deque<Row>& rows, const HeaderTest& isKnownHeader);

} // namespace pricelot::detail
