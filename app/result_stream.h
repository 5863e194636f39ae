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
    std::function<void(CsvWriter&, const Layout&, const Entry&)> writeEntry; ///< Called on many threads.
};

/// Solves the rows on all cores and writes them in order, then tells of those that have no answer.
ExitCode run(const ResultStream& stream, const CommandLine& commandLine);

} // namespace pricelot
