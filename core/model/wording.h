#pragma once

#include <span>
#include <string>

namespace pricelot {

/// The shortest digits that read back exactly, with an exponent only for very large or very small numbers.
std::string exactText(double value);
void appendExactText(std::string& out, double value);

/// Six significant digits, for a computed figure inside a sentence.
std::string roundedText(double value);

/// The nearest number that has only so many significant digits.
double roundToDigits(double value, int digits);

/// "a", "a and b", "a, b and c".
std::string listInWords(std::span<const std::string> parts);

} // namespace pricelot
