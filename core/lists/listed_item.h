#pragma once

#include "core/calendar/stock_line.h"
#include "core/model/phrase.h"

namespace pricelot {

/// What becomes of a row.
enum class Standing {
    Ordered,
    Invalid,
    Discontinued,
    LongOutOfStock, ///< For so long that its demand is unknown, and the buyer must decide.
    AddedToAnother, ///< Its stock is, since only the item's demand is known.
    DearerOffer,
};

struct ListedItem {
    Standing standing = Standing::Ordered;
    /// Its own, or the one that stands for it. An invalid row has none.
    std::optional<std::size_t> line{};
    std::optional<std::size_t> history{}; ///< Its place among the sales.
    std::vector<Phrase> remarks{};        ///< Why it is invalid, or what else its buyer should know.
    std::optional<Day> lastPriceChange{};
    std::size_t inferredStockouts = 0; ///< The last periods of its history, which only its empty shelf marks as such.

    [[nodiscard]] bool ownsLine() const {
        return line && standing != Standing::AddedToAnother && standing != Standing::DearerOffer;
    }
};

} // namespace pricelot
