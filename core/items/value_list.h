#pragma once

#include "core/table/numbers.h"

#include <vector>

namespace pricelot {

/// The values of a sweep: a list such as "1000,1500", or a range "from:to:count". With a decimal comma a list
/// is separated by semicolons. Throws `SheetError` for anything else, or for more than `most` values.
std::vector<double> parseValues(std::string_view text, DecimalMark mark, std::size_t most);

/// A list that `parseValues` reads back.
std::string valuesText(const std::vector<double>& values, DecimalMark mark);

/// "10,000,000"
std::string countInWords(std::size_t count);

} // namespace pricelot
