#pragma once

#include "app/command_line.h"
#include "app/commands.h"

#include <functional>

namespace pricelot {

/// What a command reads, and what it writes for each solved row.
struct ResultStream {
    std::function<std::optional<ItemBatch>()> nextBatch;
    std::function<double()> fractionDone;
    std::function<void(CsvWriter&)> writeHeader;
    /// Called on many threads. It may `refuse` the entry first.
    std::function<void(CsvWriter&, const Layout&, Entry&)> writeEntry;
};

/// Makes a solved row `invalid`, because it lacks what the command needs.
void refuse(Entry& entry, const Phrase& reason);

/// Solves the rows on all cores and writes them in order, then tells of those that have no answer.
ExitCode run(const ResultStream& stream, const CommandLine& commandLine);

} // namespace pricelot
