#include "tests/benchmarks/peer.h"
#include "tests/benchmarks/usage.h"
#include "tests/support/histories.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace pricelot::test {
namespace {

/// The commands of the Windows build under Wine, against those of this one. Neither's start is counted.
void windowsAgainstLinux(benchmark::UserCounters& figures) {
    const QString program = dataPath("../../build-windows/pricelot.exe");
    if (!QFileInfo::exists(program)) {
        qWarning("the windows benchmark needs scripts/windows test to have run");
        return;
    }
    const QTemporaryDir folder;
    qputenv("WINEPREFIX", folder.path().toLocal8Bit());
    qputenv("WINEDEBUG", "-all");
    QProcess::execute(
        "sh", {"-c", "exec >/dev/null 2>&1; wineserver --persistent; WINEDLLOVERRIDES=mscoree,mshtml= wineboot"});
    const auto secondsOf = [](const QStringList& start, const QStringList& arguments) {
        return bestSecondsFor(3, [&] { usageOf(start + arguments); }) -
               bestSecondsFor(3, [&] { usageOf(start + QStringList{"--version"}); });
    };
    const auto ratioFor = [&](QStringList arguments) {
        arguments << "-o" << folder.filePath("out.csv");
        return secondsOf({"wine", program}, arguments) / secondsOf({PRICELOT_PROGRAM}, arguments);
    };
    const QString input = folder.filePath("in.csv");
    writeCatalogue(input, 500'000);
    figures["solve"] = ratioFor({"solve", input});
    writeCatalogue(input, 10'000);
    figures["solve_by_boxes"] = ratioFor({"solve", input, "--spoilage-rate", "0.01"});
    save(input, MadeUpSales(seeded(1), 10'000, 156).asLong(156));
    figures["forecast"] = ratioFor({"forecast", input});
    QProcess::execute("wineserver", {"--kill"});
}

const bool windowsBenchmarkIsRegistered = compare("windows", windowsAgainstLinux);

} // namespace

} // namespace pricelot::test
