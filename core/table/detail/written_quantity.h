#pragma once

#include "core/table/detail/number_text.h"
#include "core/table/detail/words.h"

namespace pricelot::detail {

/// A cell such as "$2.50 per case", taken apart.
struct WrittenQuantity {
    std::string number; ///< With any currency sign before it.
    Unit unit;
};

/// Empty unless the cell is a number, in either decimal mark, with at most a unit round it.
std::optional<WrittenQuantity> quantityIn(std::string_view cell);

/// The length of a `time_unit` such as "week" or "4 weeks"; empty for any other label.
std::optional<double> daysIn(std::string_view timeUnit);

} // namespace pricelot::detail
