#pragma once

#include <string>

namespace pricelot {

/// Something to tell the user about a file. The window has no flags, so the advice on them stands apart.
struct Notice {
    std::string fact;
    std::string advice{}; ///< What to type on the command line; empty if no choice would change the fact.

    [[nodiscard]] std::string withAdvice() const { return advice.empty() ? fact : fact + "; " + advice; }

    bool operator==(const Notice&) const = default;
};

} // namespace pricelot
