#pragma once

#include "core/model/phrase.h"
#include "core/sheet/detail/number_text.h"
#include "core/sheet/detail/words.h"
#include "core/sheet/layout.h"

namespace pricelot::detail {

/// A cell such as "$2.50 per case", taken apart.
struct WrittenQuantity {
    std::string number; ///< With any currency sign before it.
    Unit unit;
};

/// Empty unless the cell is a number, in either decimal mark, with at most a unit round it.
std::optional<WrittenQuantity> quantityIn(std::string_view cell);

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

/// The length of a `time_unit` such as "week" or "4 weeks"; empty for any other label.
std::optional<double> daysIn(std::string_view timeUnit);

} // namespace pricelot::detail
