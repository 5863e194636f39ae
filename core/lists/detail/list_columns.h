#pragma once

#include "core/lists/stock_list.h"
#include "core/table/table_reader.h"

namespace pricelot::detail {

/// A column that says whether an item is still ordered.
struct StatusColumn {
    enum class Kind { YesIsOver, NoIsOver, Word };

    std::size_t cell = 0;
    Kind kind = Kind::Word;

    [[nodiscard]] bool endsItem(std::string_view text) const;
};

/// The columns of a stock list that hold no input of the model.
struct ListColumns {
    std::optional<std::size_t> item{};
    std::map<Attribute, std::size_t> attributes{};
    std::vector<std::size_t> options{}; ///< Sizes and colours.
    std::vector<StatusColumn> statuses{};

    /// These columns, as choices for the item reader.
    [[nodiscard]] std::vector<ColumnChoice> choices(const Record& header) const;
};

/// Throws `SheetError` if a column must be asked about.
ListColumns findListColumns(TableReader& table, const ListOptions& options);

bool isListHeader(std::string_view header);

} // namespace pricelot::detail
