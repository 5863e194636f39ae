#pragma once

#include "core/model/parameters.h"
#include "core/table/detail/words.h"

#include <vector>

// Finds inputs by the words of their names and aliases in the parameter table.
namespace pricelot::detail {

/// The inputs whose name or alias has these words, in any order and but for fillers, and which the unit fits.
/// The fullest match wins, so there are several only if the words could mean either.
std::vector<Parameter> inputsNamed(const Wording& wording);

/// Whether a name or alias of the input that has at least so many words is among these.
bool mentions(const Words& words, Parameter parameter, std::size_t leastWords);

/// The input that takes this unit in place of the given one: the holding rate, for a holding cost in %.
/// It is the given one if the unit fits that, and empty if it fits neither.
std::optional<Parameter> inputTaking(const Unit& unit, Parameter parameter);

/// Whether the words could head the names or codes of items.
bool namesItems(const Wording& wording);

/// "Available", "Free stock".
bool namesAvailableStock(const Wording& wording);

/// Whether the words are those of one of the names, which commas separate, and otherwise only fillers.
bool matchesAny(const Words& words, std::string_view names);

} // namespace pricelot::detail
