#pragma once

#include "core/demand/history.h"
#include "core/table/file_options.h"
#include "core/table/notice.h"

#include <map>
#include <span>

namespace pricelot {

enum class SalesField {
    Price,
    Units,
    Item,
    Date,
    Cost,
    Delivered,
    OutOfStock,
    Revenue,
    Discount,
    Promotion,
    Status,
    Measure,
    ClosingStock,
    Category,
};

struct SalesFieldInfo {
    SalesField id;
    std::string_view flag; ///< "price-column"
    std::string_view label;
    bool required = false; ///< Unless the revenue stands in for it.
};

std::span<const SalesFieldInfo> salesFields();

enum class Period { Day, Week, Month };

/// "day", "week" or "month".
std::string_view nameOf(Period period);

/// The header of each field's column. An empty header means that the file has no such column.
using SalesColumns = std::map<SalesField, std::string>;

/// What a period without a row means, after an item's first.
enum class Gaps { Zero, Missing };

/// 20 or 0.2 for a fifth off; or money off the whole line, or off each unit.
enum class DiscountKind { Percent, Share, Amount, UnitAmount };

struct SalesOptions {
    FileOptions file{};
    SalesColumns columns{}; ///< A field that is not here is found by its usual names.
    std::optional<DateOrder> dateOrder{};
    std::optional<Gaps> gaps{}; ///< If not given: as docs/sales.md says.
    std::optional<DiscountKind> discountKind{};
};

struct Sales {
    std::vector<SalesHistory> items; ///< In the order in which they first appear.
    std::optional<Period> period{};  ///< Unknown without dates.
    std::size_t unreadableRows = 0;
    std::vector<std::string> notices{}; ///< What was chosen, assumed or skipped.
    std::vector<Notice> noticeList{};   ///< The same, with the advice for the command line apart.
    SalesColumns columns{};             ///< Those that were read.
};

} // namespace pricelot
