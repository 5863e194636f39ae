#pragma once

#include "core/model/phrase.h"

namespace pricelot {

/// Something to tell the user about a file. The window has no flags, so the advice on them stands apart.
struct Notice {
    std::string fact;
    std::string advice{}; ///< What to type on the command line; empty if no choice would change the fact.
    Phrase phrase{};      ///< The fact again, if it names inputs, which the window calls otherwise.

    static Notice of(Phrase phrase, std::string advice = {}) {
        return {inWords(phrase), std::move(advice), std::move(phrase)};
    }

    [[nodiscard]] std::string withAdvice() const { return advice.empty() ? fact : fact + "; " + advice; }

    bool operator==(const Notice& other) const { return fact == other.fact && advice == other.advice; }
};

} // namespace pricelot
