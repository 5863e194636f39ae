#pragma once

#include "core/numeric/days.h"
#include "core/table/file_options.h"

#include <bitset>
#include <span>
#include <vector>

namespace pricelot::detail {

// What single cells of a stock list say.

/// The parts between any of the separators, without their spaces and without the empty ones.
std::vector<std::string_view> partsOf(std::string_view text, std::string_view separators);

/// "Tea - Small / Green". The options that a web shop gives a product without any are left out.
std::string withOptions(std::string_view name, std::span<const std::string_view> options);

/// 12 for "Box of 12", "12-pack", "12 x 1 l" or "Dozen"; 1 for "Each". Empty if it does not say.
std::optional<double> unitsInPack(std::string_view unit);

/// Whether it is a weight, a volume or a length.
bool allowsFractions(std::string_view unit);

/// "Mon, Thu", "Mon-Fri", "daily". Empty if it is none of these.
std::optional<std::bitset<7>> weekdaysIn(std::string_view text);

/// "10, 20, 30%" or "0.1 0.2", as rising shares. Empty if they are not all above 0 and below 100%.
std::optional<std::vector<double>> markdownStepsIn(std::string_view text);

/// The order that a column of dates shows, or else the chosen one. Throws `SheetError` if it could be either.
DateOrder dateOrderOf(std::span<const std::string_view> cells, std::string_view header,
                      std::optional<DateOrder> chosen);

} // namespace pricelot::detail
