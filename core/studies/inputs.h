#pragma once

#include "core/model/parameters.h"

#include <vector>

// Which inputs an item has, could take on, or could do without.
namespace pricelot {

/// The input that `parameter` comes and goes with; often itself.
inline Parameter leadOf(Parameter parameter) { return describe(parameter).partOf.value_or(parameter); }

/// The inputs of the demand and the costs that the item uses. For an item that has only the paper's, all nine.
std::vector<Parameter> usedInputs(const Item& item);

/// Those that can be varied on their own and would then bear on the best policy, rules included.
std::vector<Parameter> variableInputs(const Item& item);

/// A new value for an input, or none.
struct InputChange {
    Parameter parameter{};
    std::optional<double> value{};
};

/// Gives the item an input and those that go with it, with sensible values. Taking on the other form of the demand
/// replaces the present one by its equivalent.
std::vector<InputChange> changesToAdd(const Item& item, Parameter lead);

/// Empty if the item cannot do without the input.
std::vector<InputChange> changesToRemove(const Item& item, Parameter lead);

/// One more price break, larger and cheaper than the last. Empty if there is no room for it.
std::vector<InputChange> changesToAddBreak(const Item& item);

} // namespace pricelot
