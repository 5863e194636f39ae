#include "core/lists/price_report.h"

#include "core/calendar/prices.h"
#include "core/forecast/diversion.h"
#include "core/items/stock_columns.h"
#include "core/lists/detail/list_cells.h"
#include "core/lists/detail/list_columns.h"
#include "core/lists/detail/list_results.h"
#include "core/lists/list_reader.h"
#include "core/model/wording.h"
#include "core/table/detail/number_text.h"
#include "core/table/detail/text.h"
#include "core/table/files.h"
#include "core/table/table_edits.h"

#include <QIODevice>

#include <cmath>
#include <set>

namespace pricelot {
namespace {

using namespace detail;

PricedLine pricedLineOf(const Stocktake& stock, std::size_t row) {
    const StockLine& line = *stock.lineOf(row);
    PricedLine priced{&line, line.item.currentPrice.value_or(0)};
    if (const std::optional<std::size_t> history = stock.items[row].history) {
        const ItemForecast& forecast = stock.forecast->items[*history];
        priced.response = forecast.response;
        priced.price = line.item.currentPrice ? priced.price : roundToDigits(forecast.price.value_or(0), 6);
    }
    priced.markdownSteps =
        markdownStepsIn(stock.list.text(row, Attribute::MarkdownSteps)).value_or(priced.markdownSteps);
    priced.lastChange = stock.items[row].lastPriceChange;
    return priced;
}

} // namespace

std::vector<PricedLine> pricedLinesOf(const Stocktake& stock) {
    std::vector<PricedLine> lines;
    std::map<std::string, std::vector<std::size_t>> categories;
    for (const std::size_t row : stock.rowOfLine) {
        const std::optional<std::size_t> history = stock.items[row].history;
        std::string category = foldedName(stock.list.text(row, Attribute::Category));
        category =
            category.empty() && history ? foldedName(stock.forecast->history.sales.items[*history].category) : category;
        if (!category.empty() && stock.items[row].standing == Standing::Ordered) {
            categories[category].push_back(lines.size());
        }
        lines.push_back(pricedLineOf(stock, row));
    }
    for (const auto& [name, members] : categories) {
        std::vector<std::size_t> histories;
        for (const std::size_t line : members) {
            if (const std::optional<std::size_t> history = stock.items[stock.rowOfLine[line]].history) {
                histories.push_back(*history);
            }
        }
        const bool pricesMoved = std::ranges::any_of(
            members, [&](std::size_t line) { return lines[line].response.source == SalesResponse::Source::Item; });
        const double estimate = histories.size() > 1 && pricesMoved
                                    ? estimateDiversion(stock.forecast->history.sales, stock.forecast->items, histories)
                                    : 0;
        for (const std::size_t line : members) {
            lines[line].category = members.front();
            lines[line].diversion = lines[line].line->item.diversion.value_or(estimate);
        }
    }
    return lines;
}

std::vector<PriceAdvice> priceRows(const Stocktake& stock, Progress& progress) {
    const std::vector<PricedLine> lines = pricedLinesOf(stock);
    const std::vector<PriceAdvice> ofLines = advisePrices(lines, stock.today(), progress);
    std::vector<PriceAdvice> advice(stock.items.size());
    for (std::size_t row = 0; row < advice.size(); ++row) {
        const ListedItem& item = stock.items[row];
        const StockLine* line = stock.lineOf(row);
        if (line != nullptr && line->sellBy && !line->item.stockOnHand) {
            advice[row] = {.price = line->item.currentPrice,
                           .reason = {{translatable("a markdown needs its %1"), {Parameter::StockOnHand}}}};
        } else if (item.standing != Standing::Ordered && item.ownsLine() && !line->sellBy) {
            advice[row] = {
                .price = line->item.currentPrice,
                .reason = {{translatable("leave it")},
                           {translatable("it is no longer ordered; give it a last day on sale to clear its stock")}}};
        } else if (item.ownsLine()) {
            advice[row] = ofLines[item.line.value()];
        } else if (item.line) {
            advice[row] = {.price = ofLines[*item.line].price,
                           .reason = {{translatable("it is priced with line %1"),
                                       {std::to_string(stock.list.rows[stock.rowOfLine[*item.line]].line)}}}};
        }
    }
    return advice;
}

void writePrices(const Stocktake& stock, std::span<const PriceAdvice> advice, const QString& path, CsvStyle style) {
    writeListResults(
        stock, priceColumns,
        [&](std::size_t row) {
            const PriceAdvice& each = advice[row];
            std::vector<Table::Cell> cells{each.price, roundedCell(each.gain), roundedCell(each.gainLow),
                                           roundedCell(each.gainHigh), sentenceIn(each.reason)};
            if (each.markdown) {
                cells.insert(cells.end(), {roundedCell(each.markdown->takings), roundedCell(each.markdown->leftover),
                                           dateCell(each.markdown->nextOn)});
            }
            return cells;
        },
        path, style);
}

std::vector<std::string> writePricesInto(const QByteArray& ownExport, const ListOptions& options,
                                         const std::map<std::string, double>& prices, const QString& path) {
    const StockList list = readStockList(ownExport, options);
    FileOptions file = options.import.file;
    file.tab = list.tab;
    const std::unique_ptr<QIODevice> device = openBytes(ownExport);
    TableReader table(*device, file, isListHeader);
    std::map<std::size_t, Record> own;
    for (std::vector<Row> rows; !(rows = table.nextRows()).empty();) {
        std::ranges::for_each(rows, [&](Row& row) { own[row.line] = std::move(row.cells); });
    }
    TableEdits edits;
    std::map<std::string, double> left = prices;
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        const auto price = prices.find(std::string(list.name(row)));
        const std::optional<double> old = list.number(row, Parameter::CurrentPrice);
        if (price == prices.end() || !list.priceCells[row] || !(old > 0) || !list.rows[row].damage.empty()) {
            continue;
        }
        left.erase(price->first);
        const std::string_view cell = own[list.rows[row].line][*list.priceCells[row]];
        // The cell may be the price of a pack.
        const double written = parseNumber(splitAfterNumber(cell).number, list.layout.mark).value_or(*old);
        if (price->second != *old) {
            edits.cells[list.rows[row].line][*list.priceCells[row]] =
                withNumber(cell, price->second * written / *old, list.layout.mark);
        }
    }
    writeEdited(ownExport, file, isListHeader, edits, list.layout.mark, path);
    std::vector<std::string> names;
    std::ranges::transform(left, std::back_inserter(names), [](const auto& each) { return each.first; });
    return names;
}

ItemBatch steadySheetOf(const Stocktake& stock, std::span<const std::size_t> rows) {
    ItemBatch sheet{{}, {}};
    sheet.layout.addSpares();
    // What items share must not fall on some of them alone.
    const std::set<std::size_t> chosen(rows.begin(), rows.end());
    std::set<std::optional<std::size_t>> leftOut; // By supplier.
    for (const std::size_t row : stock.rowOfLine) {
        if (!chosen.contains(row) && stock.items[row].standing == Standing::Ordered) {
            leftOut.insert(stock.lineOf(row)->supplier);
        }
    }
    for (const std::size_t row : rows) {
        Record cells{stock.list.name(row)};
        if (stock.lineOf(row) != nullptr) {
            const PricedLine priced = pricedLineOf(stock, row);
            Item item = steadyItemOf(priced, stock.today());
            const DemandDistribution demand = priced.line->demand.over(stock.today(), plusDays(stock.today(), 14));
            if (stock.items[row].history) {
                item.demandSd = roundToDigits(std::sqrt(demand.variance * priced.line->periodDays / 14), 4);
            }
            for (const Parameter figure : {Parameter::CurrentDemand, Parameter::Elasticity, Parameter::HoldingRate}) {
                setValue(item, figure,
                         valueOf(item, figure) ? std::optional(roundToDigits(*valueOf(item, figure), 6))
                                               : std::nullopt);
            }
            if (priced.line->item.orderCost == 0) {
                item.orderCost = Amount::smallest; // The model needs one, and the form shows it.
            }
            item.leadTime = priced.line->leadDays() / priced.line->periodDays;
            // Today's order is the shop's to give. A steady sheet with the stock would give another.
            item.stockOnHand = item.reserved = item.onOrder = std::nullopt;
            if (leftOut.contains(priced.line->supplier)) {
                item.supplierOrderCost = item.supplierMinValue = std::nullopt;
            }
            if (!leftOut.empty()) {
                item.stockBudget = item.spaceLimit = std::nullopt;
            }
            cells = sheet.layout.recordOf(stock.list.name(row), item);
        }
        for (const Role role : {Role::TimeUnit, Role::Currency, Role::Supplier}) {
            cells.set(sheet.layout.ensure({role}), stock.list.text(row, Field{role}));
        }
        sheet.rows.push_back({std::move(cells)});
    }
    for (Column& column : sheet.layout.columns) {
        const bool isRequired = column.field == Field::of(Parameter::CurrentDemand) ||
                                column.field == Field::of(Parameter::CurrentPrice) ||
                                column.field == Field::of(Parameter::UnitCost);
        column.isSpare = !isRequired && std::ranges::all_of(
                                            sheet.rows, [&](const Row& row) { return row.cells[column.cell].empty(); });
    }
    return sheet;
}

} // namespace pricelot
