#pragma once

#include "core/items/layout.h"
#include "core/model/policy.h"

#include <QString>

namespace pricelot {

/// "Order cost K"
QString labelOf(Parameter parameter);
QString labelOf(Result result);
QString labelOf(ParameterGroup group);
/// Empty for a field without a fixed name.
QString labelOf(Field field);
/// "K", or the label of an input that has no symbol.
QString symbolOf(Parameter parameter);
/// "order cost", for the middle of a sentence.
QString wordsFor(Parameter parameter);

} // namespace pricelot
