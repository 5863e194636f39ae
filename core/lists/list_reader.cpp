#include "core/lists/list_reader.h"

#include "core/items/detail/aliases.h"
#include "core/items/item_reader.h"
#include "core/items/sheet_reading.h"
#include "core/lists/detail/list_formats.h"
#include "core/lists/detail/list_tidying.h"
#include "core/lists/open_orders.h"
#include "core/sales/recognition.h"
#include "core/table/detail/text.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QIODevice>

namespace pricelot {
namespace {

using namespace detail;

bool hasStockColumn(const Record& header) {
    for (std::size_t i = 0; i < header.size(); ++i) {
        const Wording wording = fullWordingOf(header[i]);
        if (inputsNamed(wording) == std::vector{Parameter::StockOnHand} || namesAvailableStock(wording)) {
            return true;
        }
    }
    return isKnownExport(header);
}

void giveAttributesTheirNames(StockList& list, const ListColumns& columns, const Record& header) {
    std::vector<Phrase> readings;
    for (Column& column : list.layout.columns) {
        const auto attribute =
            std::ranges::find(columns.attributes, column.cell, [](const auto& each) { return each.second; });
        if (attribute != columns.attributes.end()) {
            column.header = describe(attribute->first).column;
            if (keyOf(header[column.cell]) != keyOf(column.header)) {
                readings.push_back({translatable("%1 as %2"), {inQuotes(header[column.cell]), column.header}});
            }
        } else if (column.field.role == Role::Text && attributeNamed(column.header) &&
                   std::ranges::count(columns.statuses, column.cell, &StatusColumn::cell) == 0) {
            column.header = "unused " + column.header;
        } else if (column.field.role == Role::Supplier) {
            column.header = columnOf(column.field);
        }
    }
    if (!readings.empty()) {
        list.notices.push_back(Notice::of({translatable("read %1"), {readings}}, "--column changes that"));
    }
}

/// A limit holds for the whole sheet, so its flag takes the place of the sheet's own.
void clearReplacedLimits(StockList& list, const std::vector<FillIn>& fillIns) {
    for (const Parameter limit : {Parameter::OrderBudget, Parameter::SpaceLimit}) {
        for (std::size_t row = 0;
             row < list.rows.size() && std::ranges::count(fillIns, Field::of(limit), &FillIn::field) > 0; ++row) {
            list.set(row, limit, {});
        }
    }
}

StockList readPlainList(const QByteArray& bytes, const ListOptions& options) {
    ImportOptions import = options.import;
    import.isStockList = true;
    const std::unique_ptr<QIODevice> first = openBytes(bytes);
    TableReader table = itemTable(*first, import);
    if (!hasStockColumn(table.header()) && !listsItems(table.header()) && isDatedSales(table.header())) {
        throw SheetError({say("it looks like a sales history, and not a list of items"),
                          "give the stock list first, and this file after --sales"},
                         Remedy::None);
    }
    const ListColumns columns = findListColumns(table, options);
    std::ranges::move(columns.choices(table.header()), std::back_inserter(import.columns));

    const std::unique_ptr<QIODevice> second = openBytes(bytes);
    ItemReader reader(*second, import);
    StockList list;
    while (std::optional<ItemBatch> batch = reader.nextAsWritten()) {
        std::ranges::move(batch->rows, std::back_inserter(list.rows));
        if (list.rows.size() > 1'000'000) {
            throw SheetError(say("the list has more than 1 million rows, which is the limit"));
        }
    }
    list.layout = reader.layout();
    list.notices = reader.table().noticeList();
    list.tab = reader.table().form().tab;
    const Column* price = list.layout.find(Field::of(Parameter::CurrentPrice));
    list.priceCells.assign(list.rows.size(), price != nullptr && price->cell < table.header().size()
                                                 ? std::optional(price->cell)
                                                 : std::nullopt);

    giveAttributesTheirNames(list, columns, table.header());
    list.fillIn(options.fillIns);
    nameItems(list, columns);
    markDiscontinued(list, columns);
    clearPlaceholders(list);
    settleCurrencies(list, reader.reading(), list.layout.find(Field::of(Parameter::ExchangeRate)) != nullptr);
    clearReplacedLimits(list, import.fillIns);
    std::vector<FillIn> fillIns = reader.fillIns();
    // A currency that the first cells only imply may be the supplier's.
    if (std::ranges::count(import.fillIns, Field{Role::Currency}, &FillIn::field) == 0) {
        std::erase_if(fillIns, [](const FillIn& each) { return each.field.role == Role::Currency; });
    }
    list.fillIn(fillIns);
    applyPurchaseUnits(list);
    spellDates(list, options.dateOrder);
    return list;
}

} // namespace

StockList readStockList(const QByteArray& bytes, const ListOptions& options) {
    const std::unique_ptr<QIODevice> file = openBytes(bytes);
    TableReader table(*file, options.import.file, isListHeader, hasStockColumn);
    const bool choosesItems = std::ranges::count(options.import.columns, Field{Role::Name}, &ColumnChoice::field) > 0;
    std::optional<RewrittenList> known = choosesItems ? std::nullopt : rewriteKnownExport(table);
    if (!known) {
        ListOptions onTab = options;
        const bool hasTab = options.import.file.tab.empty() && hasStockColumn(table.header());
        onTab.import.file.tab = hasTab ? table.form().tab : options.import.file.tab;
        StockList list = readPlainList(bytes, onTab);
        std::ranges::copy_if(table.noticeList(), std::back_inserter(list.notices), [&](const Notice& notice) {
            return hasTab && std::ranges::count(list.notices, notice) == 0;
        });
        return list;
    }
    ListOptions plain = options;
    plain.import.file = {.encoding = "UTF-8", .decimalMark = options.import.file.decimalMark};
    std::ranges::copy_if(known->unused, std::back_inserter(plain.import.columns), [&](const ColumnChoice& unused) {
        const auto isChosen = [&](const auto& each) { return keyOf(each.second) == keyOf(unused.header); };
        return std::ranges::count(options.import.columns, keyOf(unused.header),
                                  [](const ColumnChoice& each) { return keyOf(each.header); }) == 0 &&
               std::ranges::none_of(options.columns, isChosen);
    });
    StockList list = readPlainList(known->csv, plain);
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        // Below the header, each row is one line.
        const std::size_t place = list.rows[row].line - 2;
        const Row& source = known->sources.at(place);
        list.rows[row].line = source.line;
        list.priceCells[row] = known->priceCells[place];
        if (!source.damage.empty()) {
            list.rows[row].markDamaged(source.damageFacts);
        }
    }
    list.notices.insert(list.notices.begin(), table.noticeList().begin(), table.noticeList().end());
    list.isExport = true;
    list.tab = table.form().tab;
    list.notices.push_back({say("it is read as an export from %1", known->format)});
    return list;
}

bool needsCalendar(QIODevice& device, const ImportOptions& options) {
    constexpr auto columns = std::to_array<std::string_view>(
        {"order_every", "order_days", "on_order_date", "sell_by", "salvage_value", "order_budget", "stock_unit"});
    TableReader table = itemTable(device, options);
    for (std::size_t i = 0; i < table.header().size(); ++i) {
        if (std::ranges::count(columns, trimmed(table.header()[i])) > 0) {
            return true;
        }
    }
    const auto isOfCalendar = [&](Field field) { return std::ranges::count(columns, columnOf(field)) > 0; };
    return std::ranges::any_of(options.fillIns, isOfCalendar, &FillIn::field) ||
           std::ranges::any_of(options.columns, isOfCalendar, &ColumnChoice::field) ||
           !readColumns(table, options).isSecondFormat;
}

FileKind kindOfFile(QIODevice& file, const FileOptions& options) {
    FileOptions wide = options;
    wide.mostColumns = mostWideColumns;
    const auto isKnown = [](std::string_view header) {
        return isListHeader(header) || isSalesHeader(header) || isPeriodHeader(header);
    };
    const auto isUsable = [](const Record& header) {
        return hasStockColumn(header) || isDatedSales(header) || listsOpenOrders(header);
    };
    TableReader table(file, wide, isKnown, isUsable);
    const Record& header = table.header();
    if (hasStockColumn(header) && (isKnownExport(header) || !isDatedSales(header) ||
                                   (!holdsSales(table) && !hasDatesAcross(header) && listsItems(header)))) {
        return FileKind::StockList;
    }
    if (listsOpenOrders(header)) {
        return FileKind::OpenOrders;
    }
    if (isDatedSales(header)) {
        return FileKind::Sales;
    }
    return listsItems(header) ? FileKind::StockList : FileKind::Unknown;
}

} // namespace pricelot
