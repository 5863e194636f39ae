#include "app/console.h"
#include "app/planned_sheet.h"
#include "app/result_stream.h"
#include "app/sales_source.h"
#include "core/items/catalogue/plan_report.h"
#include "core/items/result_file.h"
#include "core/table/sheet_output.h"

namespace pricelot {

ExitCode runPlan(const QStringList& arguments) {
    CommandLine commandLine(
        "plan SHEET [--summary FILE] [options]",
        "Writes the columns of solve for items that share a supplier's orders, a --stock-budget\n"
        "or a --space-limit. With nothing shared, it is the same as solve.",
        ItemSource::optionsWith(
            {{"summary", "Write the plan's totals, its bound and what it means, as one row.", "FILE"}, todayFlag()}));
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    const std::optional<QString> summaryPath = commandLine.value("summary");
    ItemSource source(commandLine, {}, linkingInputs);
    const PlannedSheet sheet = readAndPlan(source, commandLine);
    const Layout& layout = sheet.layout;
    const SheetPlan& plan = sheet.plan;

    // Opened first, so that a summary that cannot be written leaves no plan without one.
    std::optional<SheetOutput> summary;
    if (summaryPath) {
        summary.emplace(*summaryPath, commandLine.outputStyle());
    }
    ResultFile file(commandLine.outputPath(), commandLine.outputStyle(), layout, planColumnsFor(layout));
    AnswerCount count;
    for (const PlannedRow& row : plan.rows) {
        file.write(*row.entry, planFiguresOf(layout, plan, row));
        count.add(layout, *row.entry);
    }
    file.commit();
    const ExitCode code = count.report();
    if (summary) {
        summary->write(toCsv(summaryTable(layout, plan), summary->writer().style()));
        summary->commit();
    }
    if (const std::vector<Phrase> findings = findingsOf(layout, plan); mayLinkRows(layout) && !findings.empty()) {
        tell(messageOf(findings));
    }
    return code;
}

} // namespace pricelot
