#include "app/commands.h"
#include "app/console.h"
#include "app/fit_into.h"
#include "app/item_source.h"
#include "app/sales_source.h"
#include "core/demand/curve_fit.h"
#include "core/demand/line_fit.h"
#include "core/items/fitted/fitted_sheet.h"
#include "core/items/fitted/pooled_fits.h"
#include "core/items/item_writer.h"
#include "core/model/wording.h"
#include "core/sales/sales_reader.h"
#include "core/table/sheet_output.h"

#include <QFileInfo>

namespace pricelot {
namespace {

QStringList curveWords() { return wordsOf(Option::DemandCurve) << "best"; }

QList<QCommandLineOption> fitOptions() {
    const QList<QCommandLineOption> options{
        {"curve", "The curve to fit through today's price and sales; best is the one that forecasts best.",
         curveWords().join('|')},
        {"into",
         "Write this item sheet with the new demand, and its own costs and rules. With -o to the same file, only those "
         "cells change.",
         "SHEET"},
        {"pool", "Shrink each elasticity towards its category's and the shop's, by how well each is known."}};
    return ItemSource::optionsWith(withSalesFlags(options));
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
    if (commandLine.has("pool") && !place) {
        return {true, DemandCurve::ConstantElasticity, true};
    }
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
    if (listPath == path || (listPath && isSameFile(*listPath, *path))) {
        throw UsageError("--into takes an item sheet, and not the sales file");
    }
    commandLine.protect(*path);
    const std::vector<FillIn> fillIns = commandLine.fillIns();
    const SalesOptions options = salesOptions(commandLine);
    const Method method = methodOf(commandLine);
    if (!listPath && (commandLine.has("column") || commandLine.has("column-unit"))) {
        throw UsageError(
            "--column and --column-unit are for the sheet of --into; the sales have flags such as --price-column");
    }
    std::optional<SheetToUpdate> list;
    if (listPath) {
        list.emplace(*listPath, commandLine);
    }
    const std::string name = nameOfInput(*path);
    Progress progress;
    const Sales sales = naming(name, [&] {
        if (commandLine.has("pool")) {
            keepIfPiped(*path);
        }
        return readSales(*openInput(*path), options, progress);
    });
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
    if (commandLine.has("pool")) {
        for (const std::string& remark :
             naming(name, [&] { return poolElasticities(fitted, *openInput(*path), options); })) {
            tell(name, remark);
        }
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
        isWhole = list->takeDemand(fitted) && isWhole;
    }
    ItemBatch& sheet = list ? list->sheet() : fitted;
    sheet.fillIn(fillIns);
    if (list && isSameFile(*listPath, commandLine.outputPath())) {
        list->writeBack();
    } else {
        writeSheet(std::move(sheet), commandLine);
    }
    if (isWhole) {
        return ExitCode::AllAnswered;
    }
    return ExitCode::SomeUnanswered;
}

} // namespace pricelot
