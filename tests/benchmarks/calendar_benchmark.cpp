#include "core/forecast/forecast.h"
#include "core/sales/sales_reader.h"
#include "core/table/date_text.h"
#include "core/table/files.h"
#include "tests/benchmarks/usage.h"
#include "tests/support/histories.h"
#include "tests/support/suite.h"

#include <QFileDevice>
#include <QFileInfo>
#include <QTemporaryDir>

namespace pricelot::test {
namespace {

constexpr std::size_t threeYears = 156;

/// It prints its series a second, on both cores and without its start.
constexpr const char* forecastWithR = R"(
suppressMessages(library(forecast))
sales <- as.matrix(read.csv(commandArgs(TRUE)[1], row.names = 1))
sales[is.na(sales)] <- 0
one <- function(i) stopifnot(length(stlf(ts(sales[i, ], frequency = 52), h = 13)$mean) == 13)
one(1)
cat(nrow(sales) / system.time(parallel::mclapply(seq_len(nrow(sales)), one, mc.cores = 2))[["elapsed"]])
)";

void forecastAgainstR(benchmark::UserCounters& figures) {
    const QTemporaryDir folder;
    QString path = sharedPath("histories/vn2.csv");
    if (!QFileInfo::exists(path)) {
        path = folder.filePath("sales.csv");
        save(path, MadeUpSales(seeded(1), 599, threeYears).asWide(threeYears));
    }
    Progress progress;
    const DatedSales dated = readDatedSales(*openToRead(path), {}, Today::bySystem(), progress);
    const double ours =
        static_cast<double>(dated.sales.items.size()) / bestSecondsFor(9, [&] {
            const std::vector<ItemForecast> items = forecastShop(dated.sales, plusDays(dated.today, 91), progress);
            parallelFor(items.size(), progress, [&](std::size_t i) {
                for (std::int64_t day = 0; day < 91; day += 7) {
                    const DemandDistribution week =
                        items[i].demand.over(plusDays(dated.today, day), plusDays(dated.today, day + 7));
                    benchmark::DoNotOptimize(week.quantile(0.05) + week.quantile(0.95));
                }
            });
        });
    save(folder.filePath("peer.R"), forecastWithR);
    QProcess peer;
    peer.start("Rscript", {folder.filePath("peer.R"), path});
    peer.waitForFinished(-1);
    const double theirs = peer.readAllStandardOutput().toDouble();
    if (theirs <= 0) {
        qFatal("R failed: %s", peer.readAllStandardError().constData());
    }
    figures["series_a_second"] = ours;
    figures["of_stlf"] = ours / theirs;
    const Usage command = usageOf({PRICELOT_PROGRAM, "forecast", path, "-o", folder.filePath("out.csv")});
    figures["command_of_stlf"] = static_cast<double>(dated.sales.items.size()) / command.seconds / theirs;
}

void forecastInBulk(benchmark::UserCounters& figures) {
    const QTemporaryDir folder;
    const auto usageFor = [&](std::size_t items) {
        save(folder.filePath("sales.csv"), MadeUpSales(seeded(1), items, threeYears).asLong(threeYears));
        return usageOf({PRICELOT_PROGRAM, "forecast", folder.filePath("sales.csv"), "-o", folder.filePath("out.csv")});
    };
    const Usage few = usageFor(3000);
    const Usage many = usageFor(30'000);
    figures["many_s"] = many.seconds;
    figures["many_mb"] = many.megabytes;
    figures["ten_times_the_items"] = many.seconds / few.seconds;
}

const bool calendarBenchmarksAreRegistered =
    compare("forecast", forecastAgainstR) && compare("forecast_in_bulk", forecastInBulk);

} // namespace
} // namespace pricelot::test
