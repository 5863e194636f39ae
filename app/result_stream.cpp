#include "app/result_stream.h"

#include "app/console.h"
#include "core/items/item_writer.h"
#include "core/items/value_list.h"
#include "core/numeric/parallel.h"

namespace pricelot {
namespace {

struct Piece {
    std::string csv;
    AnswerCount count;
};

} // namespace

void AnswerCount::add(const Layout& layout, const Entry& entry) {
    ++rows;
    if (!isAnswered(entry.advice.solution.status) && unanswered++ == 0) {
        firstProblem = std::string(layout.text(entry.cells, {Role::Name})) + ": " + entry.advice.message;
    }
}

void AnswerCount::add(const AnswerCount& later) {
    if (unanswered == 0) {
        firstProblem = later.firstProblem;
    }
    rows += later.rows;
    unanswered += later.unanswered;
}

ExitCode AnswerCount::report() const {
    if (rows == 0) {
        tell("the sheet has a header but no items");
    }
    if (unanswered == 0) {
        return ExitCode::AllAnswered;
    }
    tell("no answer for " + countInWords(unanswered) + " of " + countInWords(rows) +
         (unanswered == 1 ? ": item " : "; the first is item ") + firstProblem);
    return ExitCode::SomeUnanswered;
}

ExitCode run(const ResultStream& stream, const CommandLine& commandLine) {
    SheetOutput output(commandLine.outputPath(), commandLine.outputStyle());
    RowWriter header = output.writer();
    stream.writeHeader(header);
    output.write(header.take());

    const auto solveBatch = [&](ItemBatch batch) {
        RowWriter csv = output.writer();
        AnswerCount count;
        for (Row& row : batch.rows) {
            Entry entry = solveRow(batch.layout, std::move(row.cells), row.damage);
            stream.writeEntry(csv, batch.layout, entry);
            count.add(batch.layout, entry);
        }
        return Piece{csv.take(), count};
    };
    AnswerCount total;
    ProgressLine progress;
    streamInOrder(stream.nextBatch, solveBatch, [&](const Piece& piece) {
        output.write(piece.csv);
        total.add(piece.count);
        progress.show(total.rows, stream.fractionDone());
    });
    output.commit();
    progress.clear();
    return total.report();
}

} // namespace pricelot
