#include "tests/benchmarks/peer.h"

#include <QGuiApplication>
#include <QPixmap>
#include <QProcess>
#include <QScreen>
#include <QTest>

namespace pricelot::test {
namespace {

/// Yellow is the top of the profit map, which is drawn only for a solved item, and it is the peer's line.
bool screenShowsYellow() {
    QScreen* screen = QGuiApplication::primaryScreen();
    const QImage line = screen->grabWindow(0, 0, screen->size().height() / 2, screen->size().width(), 1).toImage();
    for (int x = 0; x < line.width(); ++x) {
        if (const QRgb pixel = line.pixel(x, 0); qRed(pixel) > 200 && qGreen(pixel) > 200 && qBlue(pixel) < 70) {
            return true;
        }
    }
    return false;
}

void awaitYellow(bool isWanted) {
    for (const QDeadlineTimer deadline(60'000); screenShowsYellow() != isWanted; QTest::qSleep(2)) {
        if (deadline.hasExpired()) {
            qFatal("the screen does not change");
        }
    }
}

double secondsToFirstPicture(const QString& program) {
    awaitYellow(false);
    QProcess process;
    const double seconds = secondsFor([&] {
        process.start(program, {});
        awaitYellow(true);
    });
    process.kill();
    process.waitForFinished();
    return seconds;
}

void launch(benchmark::UserCounters& figures) {
    constexpr std::size_t runs = 21;
    std::vector<double> ours;
    std::vector<double> bare;
    for (std::size_t run = 0; run < runs; ++run) {
        ours.push_back(secondsToFirstPicture(PRICELOT_PROGRAM));
        bare.push_back(secondsToFirstPicture(PRICELOT_BARE_WINDOW));
    }
    std::ranges::sort(ours);
    std::ranges::sort(bare);
    figures["median_ms"] = 1e3 * ours[runs / 2];
    figures["of_bare_window"] = ours[runs / 2] / bare[runs / 2];
}

const bool launchBenchmarkIsRegistered = compare("launch", launch);

} // namespace
} // namespace pricelot::test
