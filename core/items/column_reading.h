#pragma once

#include "core/items/import_options.h"
#include "core/model/validation.h"
#include "core/table/notice.h"

namespace pricelot {

/// How one of a file's columns is read.
struct ColumnReading {
    enum class Basis {
        None,
        ExactName, ///< "lead_time"
        Name,      ///< "Lead time", or a symbol.
        Words,     ///< "Delivery (days)"
        Choice,    ///< The user's.
    };

    std::string header{};
    std::vector<std::string> samples{}; ///< From the first rows, without the empty cells.
    Field field{};                      ///< `Role::Text` if it is only carried through.
    Basis basis = Basis::None;
    bool isOurResult = false; ///< Pricelot wrote it, and computes it again.
    std::string unit{};       ///< Of its cells that name none: "% per year". Empty if they need no conversion.
    bool needsPeriod = false; ///< The time unit cannot be assumed for a cell that names no period.

    std::optional<Notice> question{}; ///< What the user must settle before the file can be read.
    std::optional<Notice> remark{};   ///< Why it is not used, though it looks as if it should be.
    std::string currency{};           ///< As its header or its first cells show it.
};

/// How a table is read as an item sheet, as far as its header and its first rows show.
struct SheetReading {
    std::vector<ColumnReading> columns; ///< One for each header.
    /// The first release could solve it, so its answers stand: a newer name or input is read only if asked for.
    bool isFirstFormat = false;
    bool hasUnitsRow = false;
    std::string timeUnit{};        ///< Of the first row, wherever it comes from.
    std::vector<FillIn> implied{}; ///< The time unit and the currency, if headers or cells give them.
    std::vector<MissingInput> missing{};
    std::vector<Notice> questions{}; ///< About fill-ins.
    std::vector<Notice> notices{};
    /// The second release found every input that it needed, so the same holds for what is newer than that.
    bool isSecondFormat = false;
    bool isPriceNet = false; ///< Its header says that it has no tax in it.

    /// Null if no column is read as this field.
    [[nodiscard]] const ColumnReading* find(Field field) const;
};

} // namespace pricelot
