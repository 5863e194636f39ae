#include "tests/benchmarks/peer.h"
#include "tests/benchmarks/usage.h"
#include "tests/support/sheets.h"

#include <QTemporaryDir>

namespace pricelot::test {
namespace {

constexpr const char* copyWithPython = R"(
import csv, sys
with open(sys.argv[1], newline='') as source, open(sys.argv[2], 'w', newline='') as copy:
    csv.writer(copy).writerows(csv.reader(source))
)";

void streamAgainstPython(benchmark::UserCounters& figures) {
    const QTemporaryDir folder;
    const QString items = folder.filePath("items.csv");
    const QString results = folder.filePath("results.csv");
    writeCatalogue(items, 1'000'000);
    const Usage million = usageOf({PRICELOT_PROGRAM, "solve", items, "-o", results});
    const Usage python = usageOf({"python3", "-c", copyWithPython, results, folder.filePath("copy.csv")});
    writeCatalogue(items, 10'000'000);
    const Usage tenMillion = usageOf({PRICELOT_PROGRAM, "solve", items, "-o", results});
    figures["million_s"] = million.seconds;
    figures["million_mb"] = million.megabytes;
    figures["of_python_copy"] = million.seconds / python.seconds;
    figures["ten_million_of_one"] = tenMillion.seconds / million.seconds;
    figures["ten_million_mb"] = tenMillion.megabytes;
}

/// Every row needs the proof by boxes.
void streamOfGoods(benchmark::UserCounters& figures) {
    const QTemporaryDir folder;
    const QString items = folder.filePath("items.csv");
    const auto usageFor = [&](std::size_t rows) {
        writeCatalogue(items, rows);
        return usageOf({PRICELOT_PROGRAM, "solve", items, "--spoilage-rate", "0.01", "-o", folder.filePath("out.csv")});
    };
    const Usage few = usageFor(10'000);
    const Usage many = usageFor(100'000);
    figures["ten_times_the_rows"] = many.seconds / few.seconds;
    figures["few_mb"] = few.megabytes;
    figures["many_mb"] = many.megabytes;
    figures["many_s"] = many.seconds;
}

const bool streamBenchmarksAreRegistered =
    compare("stream", streamAgainstPython) && compare("goods_in_bulk", streamOfGoods);

} // namespace
} // namespace pricelot::test
