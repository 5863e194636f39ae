#include "tests/benchmarks/peer.h"
#include "tests/support/sheets.h"
#include "tests/ui/driver.h"

#include <QGuiApplication>
#include <QSlider>
#include <QTableView>
#include <QTest>

namespace pricelot::test {
namespace {

constexpr int frames = 400;

struct Frames {
    std::vector<double> drag;
    std::vector<double> repaint;

    [[nodiscard]] static double percentile(std::vector<double> seconds, double share) {
        std::ranges::sort(seconds);
        return 1e3 * seconds.at(static_cast<std::size_t>(share * static_cast<double>(seconds.size())));
    }
};

/// Runs the window until nothing is left to do, and the X server has taken the pixels.
void paint() {
    settle();
    QGuiApplication::sync();
}

/// What follows each frame of a drag.
enum class Between {
    Repaint, ///< A frame that only draws the same plots again.
    Pause,   ///< Time for a solve in the background, so that drawing its answer counts in the next frame.
};

Frames dragOn(Driver& driver, const QString& tab, Between between = Between::Repaint) {
    driver.window().resize(1400, 900);
    driver.openTab(tab);
    QTest::qWait(300);
    auto* slider = driver.find<QSlider>("Order cost K slider");
    QList<PlotView*> plots = driver.window().findChildren<PlotView*>();
    plots.removeIf([](const PlotView* plot) { return !plot->isVisible(); });
    const auto pointAt = [&](int frame) { return QPoint(30 + 2 * std::abs(frame % 200 - 100), slider->height() / 2); };
    Frames times;
    QTest::mousePress(slider, Qt::LeftButton, {}, pointAt(0));
    for (int frame = 1; frame <= frames; ++frame) {
        const Record before = driver.document().current().cells;
        times.drag.push_back(secondsFor([&] {
            moveMouse(slider, pointAt(frame), Qt::LeftButton);
            paint();
        }));
        if (driver.document().current().cells == before) {
            qFatal("the drag did not move the slider");
        }
        if (between == Between::Pause) {
            QTest::qSleep(16);
            continue;
        }
        times.repaint.push_back(secondsFor([&] {
            std::ranges::for_each(plots, &PlotView::redraw);
            paint();
        }));
    }
    QTest::mouseRelease(slider, Qt::LeftButton, {}, pointAt(frames));
    return times;
}

void report(const Frames& times, benchmark::UserCounters& figures) {
    figures["median_ms"] = Frames::percentile(times.drag, 0.5);
    figures["p95_ms"] = Frames::percentile(times.drag, 0.95);
    figures["of_repaint"] = Frames::percentile(times.drag, 0.5) / Frames::percentile(times.repaint, 0.5);
}

void dragOnOverview(benchmark::UserCounters& figures) {
    Driver driver;
    report(dragOn(driver, "Overview"), figures);
}

void dragOnProfit(benchmark::UserCounters& figures) {
    Driver driver;
    report(dragOn(driver, "Profit"), figures);
}

/// The perishable example, which has a price ladder, with two breaks added.
template <bool IsRandom> void dragOnGoods(benchmark::UserCounters& figures) {
    Driver driver;
    driver.menu({"Examples", "A perishable"});
    driver.add("bulk");
    driver.click("Add a break");
    if (IsRandom) {
        driver.add("demand varies");
    }
    figures["overview_p95_ms"] = Frames::percentile(dragOn(driver, "Overview", Between::Pause).drag, 0.95);
    figures["profit_p95_ms"] = Frames::percentile(dragOn(driver, "Profit", Between::Pause).drag, 0.95);
}

/// The same with every effect that goes with spoilage.
void addAllEffects(Driver& driver) {
    driver.menu({"Examples", "A perishable"});
    for (const QString words : {"bulk", "time to pay", "defective", "capped", "advertising", "upstream"}) {
        driver.add(words);
    }
}

void leversOfAllEffects(benchmark::UserCounters& figures) {
    Driver driver;
    addAllEffects(driver);
    const double first = secondsFor([&] {
        driver.openTab("Sensitivity");
        while (driver.find<QTableView>("Elasticities")->model()->rowCount() == 0) {
            QTest::qWait(5);
        }
    });
    figures["first_s"] = first;
    figures["all_s"] = first + secondsFor([&] { driver.finishWork(); });
}

template <bool IsRandom> void dragOnAllEffects(benchmark::UserCounters& figures) {
    Driver driver;
    addAllEffects(driver);
    if (IsRandom) {
        driver.add("demand varies");
    }
    for (const QString tab : {"Overview", "Profit"}) {
        const Frames times = dragOn(driver, tab, Between::Pause);
        figures[tab.toLower().toStdString() + "_p95_ms"] = Frames::percentile(times.drag, 0.95);
        figures[tab.toLower().toStdString() + "_worst_ms"] = 1e3 * std::ranges::max(times.drag);
    }
}

void largeCatalogue(benchmark::UserCounters& figures) {
    Driver driver;
    writeCatalogue(driver.path("one.csv"), 1);
    writeCatalogue(driver.path("many.csv"), 100'000);
    driver.window().start(driver.path("one.csv"));
    const Frames one = dragOn(driver, "Overview");
    driver.document().history().setClean();
    figures["open_s"] = secondsFor([&] {
        driver.window().start(driver.path("many.csv"));
        paint();
    });
    figures["drag_of_one_item"] =
        Frames::percentile(dragOn(driver, "Overview").drag, 0.5) / Frames::percentile(one.drag, 0.5);
}

const bool windowBenchmarksAreRegistered =
    compare("drag_overview", dragOnOverview) && compare("drag_profit", dragOnProfit) &&
    compare("drag_goods", dragOnGoods<false>) && compare("drag_chance", dragOnGoods<true>) &&
    compare("drag_goods_all_effects", dragOnAllEffects<false>) &&
    compare("drag_chance_all_effects", dragOnAllEffects<true>) && compare("levers", leversOfAllEffects) &&
    compare("catalogue", largeCatalogue);

} // namespace
} // namespace pricelot::test
