#include "core/lists/order_report.h"

#include "core/calendar/order_reason.h"
#include "core/calendar/schedule.h"
#include "core/calendar/stock_ahead.h"
#include "core/items/stock_columns.h"
#include "core/lists/detail/list_results.h"
#include "core/model/effects.h"
#include "core/model/wording.h"
#include "core/plan/ordering.h"
#include "core/table/date_text.h"
#include "core/table/sheet_output.h"

#include <cmath>

namespace pricelot {
namespace {

using namespace detail;

std::vector<Phrase> reasonOfRow(const Stocktake& stock, std::span<const LineOrder> orders, std::size_t row) {
    const ListedItem& item = stock.items[row];
    const std::size_t owner = item.line ? stock.rowOfLine[*item.line] : row;
    switch (item.standing) {
    case Standing::Invalid:
        return item.remarks;
    case Standing::Discontinued:
        return {{translatable("it is discontinued, or its stock is not tracked")}};
    case Standing::LongOutOfStock:
        return {{translatable("it has been out of stock for 13 weeks or more, so decide whether to sell it again")}};
    case Standing::AddedToAnother:
        return {{translatable("its stock is added to that of line %1, since only the item's sales are known"),
                 {std::to_string(stock.list.rows[owner].line)}}};
    case Standing::DearerOffer:
        return {{translatable("it is ordered from %1, which is cheaper in all"),
                 {std::string(stock.list.text(owner, Field{Role::Supplier}))}}};
    case Standing::Ordered:
        break;
    }
    return reasonFor(*stock.lineOf(row), orders[item.line.value()], stock.today());
}

/// Until the last chance whose delivery comes before the stock has run out, with a margin for chance.
std::optional<double> daysUntilOrder(const StockLine& line, const LineOrder& order, Day today) {
    if (order.quantity > 0) {
        return momentOf(order.placedOn) - momentOf(today);
    }
    const double margin = 1.65 * line.demand.over(today, line.arrivalOf(line.chances.after(today))).deviation();
    const double latest =
        momentOf(today) + daysToSell(line, today, freeStock(line.item) + line.onTheWay() - margin) - line.leadDays();
    Day chance = line.chances.after(order.placedOn);
    if (latest > momentOf(today) + meanYearDays || line.demand.periods.empty() || line.orderable(1e-6) == 0 ||
        momentOf(line.arrivalOf(chance)) >= line.end()) {
        return std::nullopt;
    }
    while (momentOf(line.chances.after(chance)) <= latest + 1e-6) {
        chance = line.chances.after(chance);
    }
    return momentOf(chance) - momentOf(today);
}

std::vector<Table::Cell> orderCellsOf(const Stocktake& stock, std::span<const LineOrder> orders, std::size_t row) {
    const OrderFacts facts = factsOf(stock, orders, row);
    const bool isToday = facts.placedOn == stock.today();
    std::vector<Table::Cell> cells(orderColumns.size() + calendarColumns.size());
    const StockLine* line = stock.lineOf(row);
    if (line == nullptr) {
        cells[0] = cells[2] = 0.0;
        cells.back() = sentenceIn(facts.reason);
        return cells;
    }
    const LineOrder& order = orders[stock.items[row].line.value()];
    const auto inPeriods = [&](std::optional<double> days) {
        return roundedCell(days ? std::optional(*days / line->periodDays) : std::nullopt);
    };
    const auto ifKnown = [&](double figure) {
        return roundedCell(line->demand.periods.empty() ? std::nullopt : std::optional(figure));
    };
    const double quantity = order.on(stock.today());
    return {quantity,
            line->item.packSize ? std::optional(std::round(quantity / *line->item.packSize)) : std::nullopt,
            isToday ? facts.value : 0,
            inPeriods(daysUntilOrder(*line, order, stock.today())),
            inPeriods(daysToSell(*line, stock.today(), freeStock(line->item))),
            dateCell(line->arrivalOf(order.placedOn)),
            dateCell(facts.runsOutOn),
            ifKnown(demandCovered(*line, order, stock.today())),
            ifKnown(order.risk),
            ifKnown(facts.overstock.value_or(0)),
            ifKnown(facts.overstock.value_or(0) * line->item.unitCost),
            sentenceIn(facts.reason)};
}

} // namespace

double invoiceOf(const StockLine& line, double quantity) {
    return quantity > 0 ? roundToDigits(orderValue(line.item, quantity) / line.item.exchangeRate.value_or(1), 12) : 0;
}

std::string_view invoiceCurrencyOf(const Stocktake& stock, std::size_t row) {
    const std::string_view own = stock.list.text(row, Attribute::CostCurrency);
    return own.empty() && stock.list.number(row, Parameter::ExchangeRate).value_or(1) == 1
               ? stock.list.text(row, Field{Role::Currency})
               : own;
}

OrderFacts factsOf(const Stocktake& stock, std::span<const LineOrder> orders, std::size_t row) {
    OrderFacts facts{.reason = reasonOfRow(stock, orders, row)};
    if (const StockLine* line = stock.lineOf(row)) {
        const LineOrder& order = orders[stock.items[row].line.value()];
        facts.quantity = order.quantity;
        facts.value = invoiceOf(*line, order.quantity);
        facts.placedOn = order.placedOn;
        if (!line->demand.periods.empty()) {
            facts.runsOutOn = runsOutOn(*line, stock.today());
            facts.overstock = std::round(100 * overstockOf(*line, stock.today())) / 100;
        }
    }
    return facts;
}

void writeOrders(const Stocktake& stock, std::span<const LineOrder> orders, const QString& path, CsvStyle style) {
    std::vector<std::string_view> columns(orderColumns.begin(), orderColumns.end());
    std::ranges::copy(calendarColumns, std::back_inserter(columns));
    writeListResults(
        stock, columns, [&](std::size_t row) { return orderCellsOf(stock, orders, row); }, path, style);
}

void writeSchedule(const Stocktake& stock, const QString& path, CsvStyle style) {
    Progress progress;
    Table table{{"item", "date", "quantity", "value"}};
    for (const ScheduledOrder& order : scheduleOrders(stock.assortment, progress)) {
        table.rows.push_back({std::string(stock.list.name(stock.rowOfLine[order.line])), isoText(order.placedOn),
                              order.quantity, invoiceOf(stock.assortment.lines[order.line], order.quantity)});
    }
    writeTable(path, table, style);
}

} // namespace pricelot
