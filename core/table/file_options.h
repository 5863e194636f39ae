#pragma once

#include "core/table/numbers.h"
#include "core/table/record.h"

#include <functional>

namespace pricelot {

/// The limit of a table that has a column for each date.
inline constexpr std::size_t mostWideColumns = 5000;

/// What the user says about a file, where its contents may not settle it.
struct FileOptions {
    std::string encoding{};
    std::optional<DecimalMark> decimalMark{};
    std::string tab{}; ///< Of a workbook.
    std::size_t mostColumns = 1000;
};

/// How a file is written, apart from its contents.
struct FileForm {
    char delimiter = ',';
    bool isUtf8 = true;
    bool hasTitleRows = false;
    bool hasDelimiterHint = false;
    bool isWorkbook = false;
    std::string tab{}; ///< The one that is read.
};

using HeaderTest = std::function<bool(std::string_view)>;
/// Whether a table with these headers is what the reader looks for.
using TableTest = std::function<bool(const Record&)>;

enum class DateOrder { DayFirst, MonthFirst, YearFirst };

} // namespace pricelot
