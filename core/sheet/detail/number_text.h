#pragma once

#include "core/sheet/numbers.h"

// What may stand round the digits of a cell.
namespace pricelot::detail {

/// Removes a currency sign from either end, and returns it; empty if there is none.
std::string_view takeCurrency(std::string_view& text);
/// The same, for a cell that is to stay as it is.
std::string_view currencyIn(std::string_view cell);
/// The sign or code that this word is; empty for any other.
std::string_view currencyNamed(std::string_view word);

/// The text with the digits and marks of other scripts, such as full-width ones, as ASCII.
std::string withPlainDigits(std::string_view text);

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
