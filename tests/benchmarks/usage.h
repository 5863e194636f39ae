#pragma once

#include "tests/benchmarks/peer.h"

#include <QProcess>

namespace pricelot::test {

struct Usage {
    double seconds = 0;
    double megabytes = 0;
};

/// GNU time reports the peak memory, in kilobytes, after anything that the program has said.
inline Usage usageOf(const QStringList& command) {
    QProcess process;
    const double seconds = secondsFor([&] {
        process.start("time", QStringList{"-f", "%M"} + command);
        process.waitForFinished(-1);
    });
    if (process.error() == QProcess::FailedToStart || process.exitCode() != 0) {
        qFatal("%s failed: %s", qPrintable(command.front()), process.readAllStandardError().constData());
    }
    return {seconds, process.readAllStandardError().trimmed().split('\n').last().toDouble() / 1024};
}

} // namespace pricelot::test
