#include "app/commands.h"
#include "app/console.h"
#include "app/item_source.h"
#include "core/sheet/files.h"
#include "core/sheet/fitted_sheet.h"
#include "core/sheet/item_writer.h"

#include <QFileInfo>

namespace pricelot {
namespace {

QList<QCommandLineOption> fitOptions() {
    QList<QCommandLineOption> options;
    for (const SalesFieldInfo& field : salesFields()) {
        const QString none = field.required ? "" : "; \"\" for none";
        options.append({QString::fromUtf8(field.flag),
                        "The column of the " + QString::fromUtf8(field.label) + none + ".", "HEADER"});
    }
    options.append({"date-order", "How to read 03/04/2025.", "day-first|month-first"});
    return options;
}

SalesOptions salesOptions(const CommandLine& commandLine) {
    SalesOptions options{.file = commandLine.fileOptions()};
    for (const SalesFieldInfo& field : salesFields()) {
        if (const std::optional<QString> header = commandLine.value(QString::fromUtf8(field.flag))) {
            options.columns[field.id] = header->toStdString();
        }
    }
    if (const std::optional<qsizetype> order = commandLine.choice("date-order", {"day-first", "month-first"})) {
        options.dateOrder = static_cast<DateOrder>(*order);
    }
    return options;
}

} // namespace

ExitCode runFit(const QStringList& arguments) {
    CommandLine commandLine("fit SALES [options]",
                            "Fits the demand of each item in a file of dates, prices and units sold, and writes\n"
                            "an item sheet for solve. An input flag adds that value to every item without one.",
                            fitOptions());
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    const std::optional<QString> path = commandLine.inputPath();
    if (!path) {
        throw UsageError("give a sales file, or - for standard input");
    }
    std::vector<FillIn> fillIns = commandLine.fillIns();
    fillIns.push_back({{Role::Name}, *path == "-" ? "" : QFileInfo(*path).completeBaseName().toStdString()});
    const SalesOptions options = salesOptions(commandLine);
    const std::string name = nameOfInput(*path);
    Progress progress;
    const Sales sales = naming(name, [&] { return readSales(*openToRead(*path), options, progress); });
    for (const std::string& notice : sales.notices) {
        tell(name, notice);
    }

    const std::vector<DemandFit> fits = fitAll(sales.items, progress);
    ItemBatch sheet{fittedLayout(), {}};
    for (std::size_t i = 0; i < fits.size(); ++i) {
        sheet.rows.push_back({fittedRecord(sheet.layout, sales.items[i], fits[i], sales.period)});
    }
    sheet.fillIn(fillIns);
    if (std::ranges::all_of(fits, [](const DemandFit& fit) { return fit.pattern == PatternFinding::NoDeliveries; })) {
        tell(name, inWords(PatternFinding::NoDeliveries));
    }
    CsvWriter csv(commandLine.outputStyle());
    writeInputHeader(csv, sheet.layout);
    for (std::size_t i = 0; i < fits.size(); ++i) {
        writeInputs(csv, sheet.layout, sheet.rows[i].cells);
        for (const std::string& remark : remarksOn(sales.items[i], fits[i])) {
            tell(sheet.layout.text(sheet.rows[i].cells, {Role::Name}), remark);
        }
    }
    writeFile(commandLine.outputPath(), csv.take());
    const bool hasEmptyFit = std::ranges::any_of(fits, [](const DemandFit& fit) { return fit.observations.empty(); });
    return sales.unreadableRows > 0 || hasEmptyFit ? ExitCode::SomeUnanswered : ExitCode::AllAnswered;
}

} // namespace pricelot
