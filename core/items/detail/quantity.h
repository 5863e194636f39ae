#pragma once

#include "core/items/layout.h"
#include "core/model/phrase.h"
#include "core/table/detail/written_quantity.h"

namespace pricelot::detail {

/// What a cell says in its row's own units.
struct Quantity {
    Parameter parameter{};         ///< Another than the column's if the unit says so: a holding cost in % is a rate.
    std::optional<double> value{}; ///< Empty, with no problem, for "no limit".
    std::optional<Phrase> problem{};
};

/// Reads the text for an input, with the time unit and the pack size of these cells.
Quantity readQuantity(Parameter parameter, std::string_view text, const Layout& layout, const Record& cells);

/// Whether a cell is a dash or a word that says the input has no value.
bool meansNone(std::string_view text, Parameter parameter);
/// Whether 0 is no value that the input can have, and so stands for no limit.
bool hasNoLimitAtZero(Parameter parameter);

} // namespace pricelot::detail
