#pragma once

#include "core/model/phrase.h"

#include <functional>
#include <string>
#include <vector>

namespace pricelot {

struct Problem {
    Parameter parameter;
    std::string message; ///< Names the column, the value and what is allowed.
    Phrase phrase{};     ///< The same as facts.

    static Problem of(Parameter parameter, Phrase phrase) { return {parameter, inWords(phrase), std::move(phrase)}; }
};

bool isAllowed(Parameter parameter, double value);

/// What `isAllowed` accepts, in words: "above 0". The limits on size are added if they are why a value was refused.
std::string allowedValues(Parameter parameter, double refused = 0);
Phrase allowedValuesPhrase(Parameter parameter, double refused = 0);

/// An input that must be given, or else some others in its place.
struct MissingInput {
    Parameter parameter{};
    std::vector<Parameter> alternative{};
};

/// What is lacking for an item of which these inputs are given. Demand and holding each have two forms, and the
/// paper's is asked for only where a part of it is there.
std::vector<MissingInput> missingInputs(const std::function<bool(Parameter)>& isGiven);
/// Every value that is not allowed. Rules that merely contradict each other are left to the solver.
std::vector<Problem> validate(const Item& item);

/// The same for the calendar, which needs no input and takes a cost or a demand of 0.
std::vector<Problem> validateGiven(const Item& item);

} // namespace pricelot
