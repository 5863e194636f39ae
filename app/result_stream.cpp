#include "app/result_stream.h"

#include "app/console.h"
#include "core/analysis/parallel.h"
#include "core/sheet/item_writer.h"
#include "core/sheet/value_list.h"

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
    CsvWriter header = output.writer();
    stream.writeHeader(header);
    output.write(header.take());

    const auto solveBatch = [&](ItemBatch batch) {
        CsvWriter csv = output.writer();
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

ResultFile::ResultFile(const CommandLine& commandLine, const Layout& layout,
                       std::span<const std::string_view> moreColumns)
    : layout_(layout), output_(commandLine.outputPath(), commandLine.outputStyle()), csv_(output_.writer()) {
    writeHeaderWith(csv_, layout, moreColumns);
}

void ResultFile::write(const Entry& entry, std::span<const std::optional<double>> moreFigures) {
    writeResultsWith(csv_, layout_, entry, moreFigures);
    count_.add(layout_, entry);
    if (count_.rows % 1000 == 0) {
        output_.write(csv_.take());
    }
}

ExitCode ResultFile::finish() {
    output_.write(csv_.take());
    output_.commit();
    return count_.report();
}

} // namespace pricelot
