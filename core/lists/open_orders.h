#pragma once

#include "core/numeric/days.h"
#include "core/table/file_options.h"
#include "core/table/notice.h"
#include "core/table/record.h"

class QIODevice;

namespace pricelot {

struct OpenOrder {
    std::string item;
    double quantity = 0;
    std::optional<Day> due{};
    std::string supplier{};
    std::string orderNumber{};
};

struct OpenOrders {
    std::vector<OpenOrder> orders{};
    std::vector<Notice> notices{};
    std::size_t unreadableRows = 0;
};

/// Whether a table has items, quantities and the dates on which they are due.
bool listsOpenOrders(const Record& header);

/// Throws `SheetError`. A row that cannot be read is left out, with a notice.
OpenOrders readOpenOrders(QIODevice& device, const FileOptions& options, std::optional<DateOrder> dateOrder);

} // namespace pricelot
