#include "app/item_source.h"
#include "app/result_stream.h"
#include "core/items/item_writer.h"

namespace pricelot {

ExitCode runSensitivity(const QStringList& arguments) {
    CommandLine commandLine(
        "sensitivity [SHEET] [options]",
        "Writes, for each item and each of the nine inputs, the elasticity of every result,\n"
        "the break-even values, and what a change or a wrong estimate does to the profit.",
        ItemSource::optionsWith({{"percent", "The change to try in each input; 10 if not given.", "X"}}));
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    const double percent =
        parseTypedNumber(commandLine.value("percent").value_or("10").toStdString(), DecimalMark::Point).value_or(0);
    if (!(percent > 0 && percent < 100)) {
        throw UsageError("--percent must be a number above 0 and below 100");
    }
    commandLine.protect(commandLine.inputPath().value_or(""));
    ItemSource source(commandLine);
    const auto writeEntry = [&](RowWriter& csv, const Layout& layout, const Entry& entry) {
        const bool hasLevers = isAnswered(entry.advice.solution.status);
        writeLevers(csv, layout.text(entry.cells, {Role::Name}), entry.advice,
                    hasLevers ? levers(entry.item, percent / 100, Progress()) : std::vector<Lever>());
    };
    return run({.nextBatch = [&] { return source.next(); },
                .fractionDone = [&] { return source.fractionRead(); },
                .writeHeader = writeLeverHeader,
                .writeEntry = writeEntry},
               commandLine);
}

} // namespace pricelot
