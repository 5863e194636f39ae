#include "app/commands.h"
#include "app/console.h"
#include "app/item_source.h"
#include "app/sales_source.h"
#include "core/demand/curve_fit.h"
#include "core/demand/line_fit.h"
#include "core/items/fitted/demand_update.h"
#include "core/items/fitted/fitted_sheet.h"
#include "core/items/item_writer.h"
#include "core/model/wording.h"
#include "core/sales/sales_reader.h"
#include "core/table/sheet_output.h"

#include <QBuffer>
#include <QFileInfo>

namespace pricelot {
namespace {

QStringList curveWords() { return wordsOf(Option::DemandCurve) << "best"; }

QList<QCommandLineOption> fitOptions() {
    const QList<QCommandLineOption> options{
        {"curve", "The curve to fit through today's price and sales; best is the one that forecasts best.",
         curveWords().join('|')},
        {"into", "Write this item sheet with the new demand, and its own costs and rules.", "SHEET"}};
    return withSalesFlags(options);
}

/// What is kept of an item's fit, which is far less than its observations.
struct FittedItem {
    Record cells;
    std::vector<std::string> remarks;
    std::size_t usablePeriods = 0;
    PatternFinding pattern = PatternFinding::NoDeliveries;
};

struct Method {
    bool fitsCurve = false;
    std::optional<DemandCurve> curve{};
    bool controlsPromotions = false;
};

Method methodOf(const CommandLine& commandLine) {
    const QStringList words = curveWords();
    const std::optional<qsizetype> place = commandLine.choice("curve", words);
    Method method{.fitsCurve = place.has_value()};
    if (place && *place < words.size() - 1) {
        method.curve = static_cast<DemandCurve>(*place);
    }
    method.controlsPromotions = place || !commandLine.value("promotion-column").value_or("").isEmpty();
    return method;
}

FittedItem fitItem(const SalesHistory& history, std::optional<Period> period, const Method& method,
                   const Layout& layout) {
    if (method.fitsCurve) {
        const CurveFit fit = fitCurve(history, method.curve);
        return {curveRecord(layout, history, fit, period), remarksOn(history, fit), fit.demand ? fit.observations : 0,
                fit.pattern};
    }
    const CurveFit fit = method.controlsPromotions ? fitPaperLineBesidePromotions(history) : fitPaperLine(history);
    FittedItem item{lineRecord(layout, history, fit, period), remarksOn(history, fit), fit.observations, fit.pattern};
    if (!method.controlsPromotions) {
        return item;
    }
    if (const double plain = fitPaperLine(history).line->demand.sensitivity; plain != fit.line->demand.sensitivity) {
        item.remarks.push_back("controlled for promotions, which moved price_sensitivity from " + roundedText(plain) +
                               " to " + roundedText(fit.line->demand.sensitivity));
    }
    return item;
}

ItemBatch readStockList(QByteArray bytes, const ImportOptions& options, const std::string& name) {
    QBuffer file(&bytes);
    file.open(QIODevice::ReadOnly);
    ItemReader reader(file, options);
    ItemBatch list;
    while (std::optional<ItemBatch> batch = reader.next()) {
        std::ranges::move(batch->rows, std::back_inserter(list.rows));
    }
    // Written out again, such a row could pass for a sound one.
    if (const auto row = std::ranges::find_if(list.rows, [](const Row& each) { return !each.damage.empty(); });
        row != list.rows.end()) {
        throw SheetError(row->damage);
    }
    list.layout = reader.layout();
    for (Column& column : list.layout.columns) {
        column.isSpare = column.field.role != Role::Name && column.cell >= reader.table().header().size();
    }
    for (const std::string& notice : reader.table().notices()) {
        tell(name, notice);
    }
    return list;
}

/// A stock list need not have any demand yet, and its costs may be left to the flags of `solve`.
ItemBatch readStockList(const QString& path) {
    using enum Parameter;
    const std::string name = nameOfInput(path);
    return naming(name, [&] {
        const QByteArray bytes = openToRead(path)->readAll();
        try {
            return readStockList(bytes, {}, name);
        } catch (const SheetError& error) {
            if (error.remedy() != Remedy::Columns) {
                throw;
            }
        }
        ImportOptions options;
        for (const Parameter parameter : {CurrentDemand, CurrentPrice, OrderCost, UnitCost, HoldingRate}) {
            options.fillIns.push_back({Field::of(parameter), ""});
        }
        return readStockList(bytes, options, name);
    });
}

/// Returns whether any item matched.
bool updateStockList(ItemBatch& list, const ItemBatch& fitted, const std::string& name) {
    std::vector<const Record*> rows;
    rows.reserve(list.rows.size());
    for (const Row& row : list.rows) {
        rows.push_back(&row.cells);
    }
    DemandUpdate update = updateDemand(list.layout, rows, fitted);
    list.layout = update.layout;
    for (UpdatedRow& updated : update.rows) {
        list.rows[updated.row].cells = std::move(updated.cells);
    }
    for (const std::string& notice : update.notices) {
        tell(name, notice);
    }
    return !update.rows.empty();
}

void writeSheet(ItemBatch sheet, const CommandLine& commandLine) {
    for (Column& column : sheet.layout.columns) {
        column.isSpare = column.isSpare && std::ranges::all_of(sheet.rows, [&](const Row& row) {
                             return row.cells[column.cell].empty();
                         });
    }
    SheetOutput output(commandLine.outputPath(), commandLine.outputStyle());
    RowWriter csv = output.writer();
    writeInputHeader(csv, sheet.layout);
    for (const Row& row : sheet.rows) {
        writeInputs(csv, sheet.layout, row.cells);
    }
    output.write(csv.take());
    output.commit();
}

} // namespace

ExitCode runFit(const QStringList& arguments) {
    CommandLine commandLine("fit SALES [options]",
                            "Fits the demand of each item in a sales history or an export of orders, and writes\n"
                            "an item sheet for solve. An input flag adds that value to every item without one.",
                            fitOptions());
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    const std::optional<QString> path = commandLine.inputPath();
    if (!path) {
        throw UsageError("give a sales file, or - for standard input");
    }
    const std::optional<QString> listPath = commandLine.value("into");
    if (listPath == path) {
        throw UsageError("--into takes an item sheet, and not the sales file");
    }
    commandLine.protect(*path);
    const std::vector<FillIn> fillIns = commandLine.fillIns();
    const SalesOptions options = salesOptions(commandLine);
    const Method method = methodOf(commandLine);
    std::optional<ItemBatch> list = listPath ? std::optional(readStockList(*listPath)) : std::nullopt;
    const std::string name = nameOfInput(*path);
    Progress progress;
    const Sales sales = naming(name, [&] { return readSales(*openToRead(*path), options, progress); });
    for (const std::string& notice : sales.notices) {
        tell(name, notice);
    }
    if (sales.columns.contains(SalesField::Promotion) && !method.controlsPromotions) {
        tell(name, "the line does not control for promotions; give --curve or --promotion-column to do so");
    }

    ItemBatch fitted{method.fitsCurve ? curveLayout() : fittedLayout(), {}};
    std::vector<FittedItem> items(sales.items.size());
    parallelFor(items.size(), progress,
                [&](std::size_t i) { items[i] = fitItem(sales.items[i], sales.period, method, fitted.layout); });
    for (FittedItem& item : items) {
        fitted.rows.push_back({std::move(item.cells)});
    }
    fitted.fillIn({{{Role::Name}, *path == "-" ? "" : QFileInfo(*path).completeBaseName().toStdString()}});
    if (std::ranges::all_of(items,
                            [](const FittedItem& item) { return item.pattern == PatternFinding::NoDeliveries; })) {
        tell(name, inWords(PatternFinding::NoDeliveries));
    }
    for (std::size_t i = 0; i < items.size(); ++i) {
        for (const std::string& remark : items[i].remarks) {
            tell(fitted.layout.text(fitted.rows[i].cells, {Role::Name}), remark);
        }
    }
    bool isWhole = sales.unreadableRows == 0 && std::ranges::count(items, 0U, &FittedItem::usablePeriods) == 0;
    if (std::ranges::all_of(items, [](const FittedItem& item) { return item.usablePeriods < 2; })) {
        tell(name, "no item can be fitted, as none has two usable periods; check the item and date columns");
        isWhole = false;
    }
    if (list) {
        isWhole = updateStockList(*list, fitted, nameOfInput(*listPath)) && isWhole;
    }
    ItemBatch sheet = std::move(list).value_or(std::move(fitted));
    sheet.fillIn(fillIns);
    writeSheet(std::move(sheet), commandLine);
    if (isWhole) {
        return ExitCode::AllAnswered;
    }
    return ExitCode::SomeUnanswered;
}

} // namespace pricelot
