#pragma once

#include "core/items/import_options.h"

// What a user types for an input, in a flag or a field: a number, with a unit if they like, as in "10 days".
namespace pricelot {

/// Empty if the text is no number, or has a unit that the input cannot have.
std::optional<FillIn> typedFillIn(Parameter parameter, std::string_view typed, DecimalMark preferred);

/// Whether it has a comma that may be either mark, as in 1,250.
bool isAmbiguous(std::string_view typed);

/// The text for the input's cell in this row: a plain number in the row's units, if it can be. Otherwise it keeps its
/// unit, and `solveRow` reads it or says why not.
std::string typedCell(Parameter parameter, std::string_view typed, DecimalMark preferred, const Layout& layout,
                      const Record& cells);

/// The length of a time unit such as "week" or "semana"; empty if it is not known.
std::optional<double> daysInTimeUnit(std::string_view timeUnit);

} // namespace pricelot
