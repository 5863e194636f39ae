#include "app/console.h"
#include "app/item_source.h"
#include "app/result_stream.h"
#include "app/sales_source.h"
#include "core/items/catalogue/sheet_plan.h"
#include "core/items/item_writer.h"

namespace pricelot {

ExitCode runSolve(const QStringList& arguments) {
    CommandLine commandLine("solve [SHEET] [options]",
                            "Writes the best price, order and backorder level of each item as CSV.\n"
                            "SHEET is a CSV file, a workbook, or - for standard input. An input flag fills in for\n"
                            "the rows that have no value; with no sheet, the flags are the one item.",
                            ItemSource::optionsWith({todayFlag()}));
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    ItemSource source(commandLine);
    if (mayLinkRows(source.layout())) {
        tell("solve treats each row singly, and leaves out the suppliers' terms, the budget and the space; "
             "pricelot plan uses them");
    }
    return run({.nextBatch = [&] { return source.next(); },
                .fractionDone = [&] { return source.fractionRead(); },
                .writeHeader = [&](RowWriter& csv) { writeResultHeader(csv, source.layout()); },
                .writeEntry = writeResults},
               commandLine);
}

} // namespace pricelot
