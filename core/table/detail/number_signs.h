#pragma once

#include <string>
#include <string_view>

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

} // namespace pricelot::detail
