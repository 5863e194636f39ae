#pragma once

#include "core/model/parameters.h"

#include <string>
#include <vector>

namespace pricelot {

struct Problem {
    Parameter parameter;
    std::string message; ///< Names the column, the value and what is allowed.
};

bool isAllowed(Parameter parameter, double value);

/// What `isAllowed` accepts, in words: "above 0". The limits on size are added if they are why a value was refused.
std::string allowedValues(Parameter parameter, double refused = 0);

/// Every value that is not allowed. Rules that merely contradict each other are left to the solver.
std::vector<Problem> validate(const Item& item);

} // namespace pricelot
