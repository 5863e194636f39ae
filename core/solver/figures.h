#pragma once

#include "core/solver/advice.h"

namespace pricelot {

/// A result beyond the paper's seven, which only some items have. The sheet and the window list them from here.
struct FigureInfo {
    std::string_view column;
    std::string_view label;
    Dimension dimension{};
    std::vector<Parameter> inputs; ///< A sheet has this result if it has any of these.
    std::optional<double> (*of)(const Advice&) = nullptr;
};

/// In the order of their columns.
std::span<const FigureInfo> furtherFigures();

} // namespace pricelot
