#include "app/item_source.h"
#include "app/result_stream.h"
#include "core/sheet/item_writer.h"

namespace pricelot {

ExitCode runSolve(const QStringList& arguments) {
    CommandLine commandLine("solve [SHEET] [options]",
                            "Writes the best price, order and backorder level of each item as CSV.\n"
                            "SHEET is a CSV file, a workbook, or - for standard input. An input flag fills in for\n"
                            "the rows that have no value; with no sheet, the flags are the one item.",
                            ItemSource::optionsWith({}));
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    ItemSource source(commandLine);
    return run({.nextBatch = [&] { return source.next(); },
                .fractionDone = [&] { return source.fractionRead(); },
                .writeHeader = [&](CsvWriter& csv) { writeResultHeader(csv, source.layout()); },
                .writeEntry = writeResults},
               commandLine);
}

} // namespace pricelot
