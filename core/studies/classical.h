#pragma once

#include "core/model/item.h"

#include <string_view>

namespace pricelot {

/// An older model that this one contains (the paper's Table 3).
struct ClassicalModel {
    std::string_view name;
    std::string_view formula; ///< For its best policy; empty if it has no closed form.
};

/// The simplest such model that describes the item, leaving aside any rule but a fixed price.
std::optional<ClassicalModel> classicalModelOf(const Item& item);

} // namespace pricelot
