#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pricelot {

enum class DecimalMark { Point, Comma };

/// Reads a number as a spreadsheet shows it: with thousands separators, a currency sign or an exponent, or "inf".
/// Separators must group the digits properly, so that with a decimal point "4,20" is refused and never 420.
std::optional<double> parseNumber(std::string_view text, DecimalMark mark);

/// For a number typed alone: with the preferred mark if that can read it, or else with the other.
std::optional<double> parseTypedNumber(std::string_view text, DecimalMark preferred);

/// The shortest digits that read back exactly.
std::string numberText(double value, DecimalMark mark);
void appendNumberText(std::string& out, double value, DecimalMark mark);

} // namespace pricelot
