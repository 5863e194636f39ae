#pragma once

#include "core/table/numbers.h"

// What single cells of a sales file say.
namespace pricelot::detail {

/// Also reads 3- and '-3, as ledgers and web shops write a return.
std::optional<double> parseSigned(std::string_view cell, DecimalMark mark);

/// The same, ignoring a closing percent sign.
std::optional<double> parseFigure(std::string_view cell, DecimalMark mark);

struct CountedUnits {
    double count = 0;
    std::string_view measure{}; ///< "dozen" in "2 dozen".
};

std::optional<CountedUnits> parseQuantity(std::string_view cell, DecimalMark mark);

/// Empty for a text that is neither a number nor a word for yes or no.
std::optional<bool> parseYesOrNo(std::string_view cell, DecimalMark mark);

bool hasCurrencySign(std::string_view cell);

enum class OrderState { Sold, Returned, Refunded, Cancelled };

OrderState orderStateOf(std::string_view cell);

enum class TotalLabel {
    None,
    Possible, ///< "Total Tea" or "Tea total", which could be a product's name.
    Certain,
};

TotalLabel totalLabelOf(std::string_view cell);

/// A name with no-break spaces from a web page, or with a Mac's loose accents, is still the same item's.
std::string plainName(std::string_view name);

} // namespace pricelot::detail
