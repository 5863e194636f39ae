#include "app/item_source.h"
#include "app/result_stream.h"
#include "core/sheet/item_writer.h"
#include "core/sheet/stock_columns.h"

namespace pricelot {

ExitCode runOrder(const QStringList& arguments) {
    CommandLine commandLine("order SHEET [options]",
                            "Writes the columns of solve, and what to order today from each item's stock_on_hand\n"
                            "and on_order.",
                            ItemSource::optionsWith({}));
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    ItemSource source(commandLine);
    const auto writeEntry = [](CsvWriter& csv, const Layout& layout, Entry& entry) {
        if (isAnswered(entry.advice.solution.status) && !entry.item.stockOnHand) {
            refuse(entry, stockIsNeeded());
        }
        writeResultsWith(csv, layout, entry, figuresOf(orderToday(entry.item, entry.advice)));
    };
    return run({.nextBatch = [&] { return source.next(); },
                .fractionDone = [&] { return source.fractionRead(); },
                .writeHeader = [&](CsvWriter& csv) { writeHeaderWith(csv, source.layout(), orderColumns); },
                .writeEntry = writeEntry},
               commandLine);
}

} // namespace pricelot
