#pragma once

#include "core/plan/detail/block.h"

namespace pricelot::detail::planning {

/// Null if the block has no policy. `last`, its response to other charges, may be null.
ResponsePtr respond(const Block& block, Charges charges, Rigour rigour, const ResponsePtr& last);

} // namespace pricelot::detail::planning
