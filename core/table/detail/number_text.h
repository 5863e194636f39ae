#pragma once

#include "core/table/detail/number_signs.h"
#include "core/table/numbers.h"

namespace pricelot::detail {

/// A cell cut after its number: "$2.50" and "per case".
struct NumberAndWords {
    std::string number;
    std::string words;
};

NumberAndWords splitAfterNumber(std::string_view cell);

/// A number, with any words after it, in another decimal mark. A cell that has none stays as it is.
std::string restyled(std::string_view cell, DecimalMark from, DecimalMark to);

/// The number with its decimal point moved to the right: exact where a product with 100 would not be.
double withPointMoved(double value, int places);

} // namespace pricelot::detail
