#pragma once

#include "core/items/catalogue/planned_rows.h"

namespace pricelot::detail {

/// How one row takes part in a plan.
struct RowLink {
    std::optional<std::size_t> supplier{}; ///< Its place in `SharedInputs::suppliers`.
    std::optional<std::size_t> item{};     ///< Its place in the catalogue, if it shares something.
    std::optional<Phrase> problem{};       ///< Why a row that has an answer alone cannot be planned.
    std::optional<double> periodLength{};  ///< In the plan's periods; empty if that is unknown.
    bool hasPlansCurrency = true;
};

/// What the rows of a sheet share.
struct SharedInputs {
    std::string timeUnit{};
    std::string currency{};
    std::vector<SheetSupplier> suppliers{}; ///< By name, and in the same places as the catalogue's.
    std::vector<RowLink> links{};
    Catalogue catalogue{}; ///< Its order depends on what the rows hold, and not on where they stand.
};

SharedInputs readSharedInputs(const Layout& layout, std::span<const EntryPtr> entries);

} // namespace pricelot::detail
