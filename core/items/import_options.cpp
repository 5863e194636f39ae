#include "core/items/import_options.h"

#include <algorithm>

namespace pricelot {

std::string flagOf(Field field) {
    std::string flag(columnOf(field));
    std::ranges::replace(flag, '_', '-');
    return flag;
}

} // namespace pricelot
