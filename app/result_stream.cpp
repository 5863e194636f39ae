#include "app/result_stream.h"

#include "app/console.h"
#include "core/analysis/parallel.h"
#include "core/sheet/sheet_output.h"
#include "core/sheet/value_list.h"

namespace pricelot {
namespace {

struct Tally {
    std::size_t rows = 0;
    std::size_t unanswered = 0;
    std::string firstProblem{};
};

struct Piece {
    std::string csv;
    Tally tally;
};

} // namespace

void refuse(Entry& entry, const Phrase& reason) {
    entry.advice = {};
    entry.advice.solution.explain(reason);
    entry.advice.message = entry.advice.solution.message;
}

ExitCode run(const ResultStream& stream, const CommandLine& commandLine) {
    SheetOutput output(commandLine.outputPath(), commandLine.outputStyle());
    CsvWriter header = output.writer();
    stream.writeHeader(header);
    output.write(header.take());

    const auto solveBatch = [&](ItemBatch batch) {
        CsvWriter csv = output.writer();
        Tally tally{batch.rows.size()};
        for (Row& row : batch.rows) {
            Entry entry = solveRow(batch.layout, std::move(row.cells), row.damage);
            stream.writeEntry(csv, batch.layout, entry);
            if (!isAnswered(entry.advice.solution.status) && tally.unanswered++ == 0) {
                tally.firstProblem =
                    std::string(batch.layout.text(entry.cells, {Role::Name})) + ": " + entry.advice.message;
            }
        }
        return Piece{csv.take(), tally};
    };
    Tally total;
    ProgressLine progress;
    streamInOrder(stream.nextBatch, solveBatch, [&](const Piece& piece) {
        output.write(piece.csv);
        total = {total.rows + piece.tally.rows, total.unanswered + piece.tally.unanswered,
                 total.unanswered > 0 ? total.firstProblem : piece.tally.firstProblem};
        progress.show(total.rows, stream.fractionDone());
    });
    output.commit();
    progress.clear();

    if (total.rows == 0) {
        tell("the sheet has a header but no items");
    }
    if (total.unanswered == 0) {
        return ExitCode::AllAnswered;
    }
    tell("no answer for " + countInWords(total.unanswered) + " of " + countInWords(total.rows) +
         (total.unanswered == 1 ? ": item " : "; the first is item ") + total.firstProblem);
    return ExitCode::SomeUnanswered;
}

} // namespace pricelot
