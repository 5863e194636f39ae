#pragma once

#include "core/numeric/parallel.h"
#include "core/sales/detail/rows.h"

namespace pricelot::detail {

/// Opens a file at the header, and the tab, that look most like a sales history's.
TableReader salesTable(QIODevice& device, const SalesOptions& options);

/// A history with a row for each sale, or for each item and period.
struct LongTable {
    /// Throws `SheetError`. If it is cancelled, it is left unfinished.
    LongTable(TableReader& table, const SalesOptions& options, Purpose purpose, Progress& progress);

    /// How it was read and what was left out, and then `later`.
    [[nodiscard]] std::vector<Notice> noticesBefore(const std::vector<Notice>& later) const;

    SalesLayout layout;
    SalesRows rows;

private:
    std::vector<Notice> notices_;
    std::vector<Notice> conversions_;
};

} // namespace pricelot::detail
