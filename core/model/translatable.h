#pragma once

#include <string_view>

namespace pricelot {

/// Marks a text for translation where it is written; it is translated where it is used.
constexpr std::string_view translatable(std::string_view english) { return english; }

} // namespace pricelot
