#include "core/items/item_reader.h"

#include "core/items/detail/aliases.h"
#include "core/items/detail/column_notices.h"
#include "core/items/detail/column_units.h"
#include "core/items/detail/columns.h"
#include "core/items/detail/item_rows.h"
#include "core/items/detail/quantity.h"
#include "core/items/detail/result_columns.h"
#include "core/items/sheet_reading.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

namespace pricelot {
namespace {

using namespace detail;

void requireSettled(const SheetReading& sheet) {
    if (const std::optional<Notice> obstacle = obstacleTo(sheet)) {
        throw SheetError(*obstacle, Remedy::Columns);
    }
}

/// Gives each fill-in a column. A holding cost in % gets that of the rate, unless it fills gaps in its own.
void addColumns(Layout& layout, std::vector<FillIn>& fillIns) {
    layout.ensure({Role::Name});
    for (FillIn& each : fillIns) {
        const std::optional<WrittenQuantity> written = quantityIn(each.text);
        if (each.field.role == Role::Input && layout.find(each.field) == nullptr && written && written->unit.days) {
            each.field.parameter = inputTaking(written->unit, each.field.parameter).value_or(each.field.parameter);
        }
        layout.ensure(each.field);
    }
}

void addImplied(const SheetReading& sheet, Layout& layout, std::vector<FillIn>& fillIns) {
    for (const FillIn& each : sheet.implied) {
        if (layout.find(each.field) == nullptr) {
            layout.ensure(each.field);
            layout.columns.back().followsResults = sheet.isFirstFormat;
        }
        fillIns.push_back(each);
    }
}

Column columnFor(const SheetReading& sheet, std::size_t cell) {
    const ColumnReading& column = sheet.columns[cell];
    if (column.field.role == Role::Supplier && column.basis != ColumnReading::Basis::Choice) {
        return {column.header, column.field, cell}; // The first format carried it through, header and all.
    }
    if (column.field.role != Role::Text) {
        const bool isLabel = column.field.role == Role::TimeUnit || column.field.role == Role::Currency;
        const bool isAfterResults =
            std::ranges::any_of(std::span(sheet.columns).first(cell), &ColumnReading::isOurResult);
        return {std::string(columnOf(column.field)), column.field, cell, false, isLabel && isAfterResults};
    }
    for (const std::string_view name : statisticColumns) {
        if (keyOf(column.header) == keyOf(name)) {
            return {std::string(name), {Role::Statistic}, cell};
        }
    }
    return {carriedHeader(sheet, column), {Role::Text}, cell};
}

/// Whether numbers with decimals may be written into rows that have none of their own.
bool addsDecimals(const SheetReading& sheet, const std::vector<FillIn>& fillIns) {
    const auto hasUnit = [](const std::string& cell) {
        return quantityIn(cell).value_or(WrittenQuantity()).unit.scales();
    };
    return std::ranges::any_of(
               fillIns,
               [&](const FillIn& each) { return hasUnit(each.text) || each.text.find('.') != std::string::npos; }) ||
           std::ranges::any_of(sheet.columns, [&](const ColumnReading& each) {
               return each.field.role == Role::Input &&
                      (!each.unit.empty() || std::ranges::any_of(each.samples, hasUnit));
           });
}

} // namespace

void ItemBatch::fillIn(const std::vector<FillIn>& fillIns, std::size_t firstRowNumber) {
    std::vector<FillIn> values = fillIns;
    addColumns(layout, values);
    std::vector<std::size_t> cells;
    for (FillIn& each : values) {
        cells.push_back(layout.ensure(each.field));
        if (each.field.role == Role::Input) {
            each.text = restyled(each.text, DecimalMark::Point, layout.mark);
        }
    }
    const std::size_t name = layout.ensure({Role::Name});
    for (Row& row : rows) {
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (trimmed(row.cells[cells[i]]).empty()) {
                row.cells.set(cells[i], values[i].text);
            }
        }
        if (trimmed(row.cells[name]).empty()) {
            row.cells.set(name, std::to_string(firstRowNumber));
        }
        ++firstRowNumber;
        convertUnits(layout, row.cells);
    }
}

ItemReader::ItemReader(QIODevice& device, const ImportOptions& options)
    : table_(itemTable(device, options)), fillIns_(options.fillIns), reading_(readColumns(table_, options)) {
    const SheetReading& sheet = reading_;
    if (sheet.isPriceNet) {
        std::erase_if(fillIns_, [](const FillIn& each) { return each.field == Field::of(Parameter::TaxRate); });
    }
    if (const std::optional<Notice> obstacle = obstacleTo(sheet); obstacle && holdsSales(table_)) {
        throw SheetError(Notice{say("it looks like a sales history, and not a list of items"),
                                "pricelot fit turns it into an item sheet; if it is one, " + obstacle->withAdvice()},
                         Remedy::Columns);
    }
    requireSettled(sheet);
    rows_ = std::make_unique<ItemRows>(sheet);
    layout_.cellCount = sheet.columns.size();
    std::vector<std::size_t> numberColumns;
    for (std::size_t cell = 0; cell < sheet.columns.size(); ++cell) {
        const ColumnReading& reading = sheet.columns[cell];
        const Column column = columnFor(sheet, cell);
        const bool isBlank =
            column.field.role == Role::Text && trimmed(reading.header).empty() && table_.isKnownToBeEmpty(cell);
        if (column.field.holdsNumber() || reading.isOurResult ||
            (sheet.isFirstFormat && isResultHeader(reading.header))) {
            numberColumns.push_back(cell);
        }
        if (!reading.isOurResult && !isBlank) {
            layout_.columns.push_back(column);
        }
        changesHeaders_ = changesHeaders_ || (!reading.isOurResult && (isBlank || column.header != reading.header));
    }
    table_.setNumberColumns(numberColumns);
    changesUnits_ = addsDecimals(sheet, {});
    if (addsDecimals(sheet, fillIns_)) {
        table_.settleMarkAtOnce();
    }
    const auto givesCurrency = [](const FillIn& each) { return each.field.role == Role::Currency; };
    takesCurrencyFromCells_ =
        std::ranges::any_of(sheet.implied, givesCurrency) && std::ranges::none_of(fillIns_, givesCurrency);
    addColumns(layout_, fillIns_);
    addImplied(sheet, layout_, fillIns_);
    for (const Notice& notice : sheet.notices) {
        table_.notify(notice);
    }
}

ItemReader::~ItemReader() = default;

std::optional<ItemBatch> ItemReader::nextAsWritten() {
    std::vector<Row> rows;
    while (rows.empty()) {
        rows = table_.nextRows();
        layout_.mark = table_.mark();
        if (rows.empty()) {
            return std::nullopt;
        }
        rows_->prepare(rows, layout_, table_);
    }
    return ItemBatch{layout_, std::move(rows)};
}

std::optional<ItemBatch> ItemReader::next() {
    std::optional<ItemBatch> batch = nextAsWritten();
    if (!batch) {
        return batch;
    }
    for (std::size_t i = 0; takesCurrencyFromCells_ && i < batch->rows.size(); ++i) {
        takeCurrencyFromCells(layout_, batch->rows[i].cells);
    }
    batch->fillIn(fillIns_, rowCount_ + 1);
    rowCount_ += batch->rows.size();
    return batch;
}

std::vector<std::string> ItemReader::lostOnSaving() const {
    const FileForm form = table_.form();
    std::vector<std::string> losses;
    const auto addIf = [&](bool isLost, const std::string& what) {
        if (isLost) {
            losses.emplace_back(what);
        }
    };
    addIf(changesHeaders_, say("its headers"));
    addIf(changesUnits_, say("its units"));
    addIf(form.hasTitleRows, say("its title rows"));
    addIf(rows_->hasLeftOutRows(), say("its rows of units or totals"));
    addIf(!form.isUtf8, say("its encoding"));
    addIf(form.hasDelimiterHint, say("its sep= line"));
    return losses;
}

ItemBatch itemFromFillIns(const std::vector<FillIn>& fillIns) {
    std::vector<Notice> unread;
    return itemFromFillIns(fillIns, unread);
}

ItemBatch itemFromFillIns(std::vector<FillIn> fillIns, std::vector<Notice>& notices) {
    SheetReading sheet{.columns = {}, .isFirstFormat = true, .isSecondFormat = true};
    ImportOptions options;
    options.fillIns = fillIns;
    settleUnits(sheet, {}, options);
    requireSettled(sheet);
    notices = sheet.notices;
    ItemBatch batch{{}, std::vector<Row>(1)};
    addColumns(batch.layout, fillIns);
    addImplied(sheet, batch.layout, fillIns);
    batch.fillIn(fillIns);
    return batch;
}

} // namespace pricelot
