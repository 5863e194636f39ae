#include "core/lists/open_orders.h"

#include "core/items/detail/aliases.h"
#include "core/lists/detail/list_cells.h"
#include "core/table/date_text.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/table_reader.h"
#include "core/table/translation.h"

namespace pricelot {
namespace {

using namespace detail;

// Within each, the earlier names win.
using Names = std::vector<std::string_view>;
const Names& itemNames() {
    static const Names names{"sku, code, article number, part number, ref, reference, internal reference",
                             "item, product, article, name", "barcode, ean, upc, description"};
    return names;
}

std::optional<std::size_t> columnNamed(const Record& header, const Names& names) {
    for (const std::string_view each : names) {
        for (std::size_t i = 0; i < header.size(); ++i) {
            const Words words = fullWordingOf(header[i]).words;
            if (matchesAny(words, each) && words.contains("supplier") == each.starts_with("supplier")) {
                return i;
            }
        }
    }
    return std::nullopt;
}

struct OpenOrderColumns {
    explicit OpenOrderColumns(const Record& header)
        : item(columnNamed(header, itemNames())),
          outstanding(columnNamed(
              header, {"outstanding, remaining, open, pending, balance, to receive, quantity due, on order"})),
          quantity(outstanding ? outstanding : columnNamed(header, {"ordered, order quantity", "incoming, inbound"})),
          received(outstanding ? std::nullopt : columnNamed(header, {"received, delivered"})),
          due(columnNamed(header, {"due date, due on, eta, expected date, expected arrival, expected delivery date, "
                                   "delivery date, arrival date, arrives on, scheduled date, receipt date",
                                   "due, arrival, delivery"})),
          supplier(columnNamed(header, {"supplier name"})) {
        for (std::size_t i = 0; i < header.size(); ++i) {
            const Words words = fullWordingOf(header[i]).words;
            quantity = !quantity && (words == Words{"quantity"} || words == Words{"unit"}) ? i : quantity;
            number = keyOf(header[i]) == keyOf("order_number") ? i : number;
            supplier = words == Words{"supplier"} ? i : supplier;
            due = !due && words == Words{"expected"} ? i : due;
        }
        due = due == quantity ? std::nullopt : due;
    }

    std::optional<std::size_t> item;
    std::optional<std::size_t> outstanding;
    std::optional<std::size_t> quantity;
    std::optional<std::size_t> received;
    std::optional<std::size_t> due;
    std::optional<std::size_t> supplier;
    std::optional<std::size_t> number;
};

bool isOpenOrderHeader(std::string_view header) {
    const OpenOrderColumns columns({header});
    return columns.item || columns.quantity || columns.due || columns.supplier;
}

} // namespace

bool listsOpenOrders(const Record& header) {
    const OpenOrderColumns columns(header);
    return columns.item && columns.quantity && columns.due;
}

OpenOrders readOpenOrders(QIODevice& device, const FileOptions& options, std::optional<DateOrder> dateOrder) {
    TableReader table(device, options, isOpenOrderHeader, listsOpenOrders);
    OpenOrderColumns columns(table.header());
    if (!columns.item || !columns.quantity) {
        throw SheetError(say("open orders need the columns item and quantity, and may have due_date"));
    }
    OpenOrders open;
    for (std::size_t i = 0; i < table.header().size() && !columns.due; ++i) {
        if (keyOf(table.header()[i]) == "date") {
            throw SheetError(say("%1 may be the day of each order or of its delivery; call it due_date or order_date",
                                 inQuotes(table.header()[i])));
        }
    }
    table.setNumberColumns({*columns.quantity, columns.received.value_or(*columns.quantity)});
    std::vector<Row> rows;
    for (std::vector<Row> batch; !(batch = table.nextRows()).empty();) {
        std::ranges::move(batch, std::back_inserter(rows));
    }
    const auto textOf = [](const Row& row, std::optional<std::size_t> cell) {
        return cell ? trimmed(row.cells[*cell]) : std::string_view();
    };
    std::vector<std::string_view> dates;
    std::ranges::transform(rows, std::back_inserter(dates), [&](const Row& row) { return textOf(row, columns.due); });
    const DateOrder order = dateOrderOf(dates, columns.due ? table.header()[*columns.due] : "", dateOrder);

    open.notices = table.noticeList();
    for (const Row& row : rows) {
        const std::optional<double> quantity = parseNumber(textOf(row, columns.quantity), table.mark());
        const std::optional<double> received =
            textOf(row, columns.received).empty() ? 0 : parseNumber(textOf(row, columns.received), table.mark());
        const std::optional<Day> due = parseDay(textOf(row, columns.due), order);
        std::string problem = row.damage;
        if (textOf(row, columns.item).empty()) {
            problem = say("line %1: the item has no name", row.line);
        } else if (!(quantity >= 0 && quantity <= 1e15 && received >= 0)) {
            problem =
                say("line %1: the quantity is %2 but must be a number, 0 or more", row.line,
                    inQuotes(textOf(row, quantity >= 0 && !(received >= 0) ? columns.received : columns.quantity)));
        } else if (!due && !textOf(row, columns.due).empty()) {
            problem = say("line %1: %2 is no date", row.line, inQuotes(textOf(row, columns.due)));
        }
        if (!problem.empty() && open.unreadableRows++ < 20) {
            open.notices.push_back({say("%1, so that order is left out", problem)});
        } else if (problem.empty() && quantity > received) {
            open.orders.push_back({std::string(textOf(row, columns.item)), *quantity - *received, due,
                                   std::string(textOf(row, columns.supplier)),
                                   std::string(textOf(row, columns.number))});
        }
    }
    return open;
}

} // namespace pricelot
