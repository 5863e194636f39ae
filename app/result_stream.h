#pragma once

#include "app/command_line.h"
#include "app/commands.h"
#include "core/table/sheet_output.h"

#include <functional>

namespace pricelot {

/// What a command reads, and what it writes for each solved row.
struct ResultStream {
    std::function<std::optional<ItemBatch>()> nextBatch;
    std::function<double()> fractionDone;
    std::function<void(RowWriter&)> writeHeader;
    /// Called on many threads. It may `refuse` the entry first.
    std::function<void(RowWriter&, const Layout&, Entry&)> writeEntry;
};

/// Solves the rows on all cores and writes them in order, then tells of those that have no answer.
ExitCode run(const ResultStream& stream, const CommandLine& commandLine);

/// Counts the rows that have no answer.
struct AnswerCount {
    std::size_t rows = 0;
    std::size_t unanswered = 0;
    std::string firstProblem{};

    void add(const Layout& layout, const Entry& entry);
    void add(const AnswerCount& later);
    [[nodiscard]] ExitCode report() const;
};

} // namespace pricelot
