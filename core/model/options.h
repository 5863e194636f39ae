#pragma once

#include "core/model/parameters.h"

namespace pricelot {

/// An input that is one of a few words.
enum class Option { DemandCurve, BreakType };

struct OptionValue {
    std::string_view word; ///< As it stands in a sheet.
    std::string_view label;
};

struct OptionInfo {
    Option id;
    std::string_view column;
    std::string_view label;
    std::string_view help;
    Parameter partOf;                    ///< The input that it qualifies.
    std::span<const OptionValue> values; ///< The first is the default.
    std::size_t (*chosen)(const Item&);  ///< A place among `values`.
    void (*choose)(Item&, std::size_t);
};

/// Every option, in the order of `Option`.
std::span<const OptionInfo> options();
const OptionInfo& describe(Option option);

} // namespace pricelot
