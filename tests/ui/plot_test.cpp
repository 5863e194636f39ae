#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/plots/filled_contours.h"

namespace pricelot::test {
namespace {

QList<PlotView*> plotsOnShow(Driver& driver) {
    QList<PlotView*> plots = driver.window().findChildren<PlotView*>();
    plots.removeIf([](const PlotView* plot) { return !plot->isVisible(); });
    return plots;
}

QColor colourAt(PlotView& plot, Point point) { return plot.grab().toImage().pixelColor(plot.pixelOf(point)); }

} // namespace

class PlotTest : public QObject {
    Q_OBJECT

private slots:
    void mapsAreasAndBarsReachTheScreen() {
        Driver driver;
        // Example 1 is best at s = 85.33 and T = 6.66, has 254 backorders, and spends 1,787 on purchases.
        const QColor nearPeak = colourAt(*driver.find<PlotView>("Profit map"), {85.33, 5.6});
        QVERIFY(nearPeak.red() > 200 && nearPeak.green() > 200 && nearPeak.blue() < 70);
        const QColor backlog = colourAt(*driver.find<PlotView>("Net stock"), {6, -75});
        QVERIFY(backlog.red() > backlog.blue() + 20);
        auto* revenue = driver.find<PlotView>("Revenue");
        const Block& purchases = revenue->chart().blocks.front();
        QCOMPARE(colourAt(*revenue, {750, purchases.y.at(0.5)}), colourOf(purchases.ink, revenue->palette()));
    }

    void filledContoursFollowTheLevelsAndLeaveGapsEmpty() {
        // A cone, with no values in one corner and a forbidden strip at the right.
        const Axis side{{-1, 1}, Scale::Linear, 101};
        Grid grid = Grid::empty(side, side);
        std::vector<bool> forbidden;
        for (std::size_t row = 0; row < side.count; ++row) {
            for (std::size_t column = 0; column < side.count; ++column) {
                const double height = -std::hypot(side.values()[column], side.values()[row]);
                grid.at(column, row) = row < 20 && column < 20 ? noValue : height;
                forbidden.push_back(column > 90);
            }
        }
        const Heat heat{{}, grid, ColourScale::even(grid), forbidden};
        QImage image(400, 400, QImage::Format_RGB32);
        image.fill(Qt::white);
        const Projection projection{image.rect(), side, side};
        QPainter painter(&image);
        drawFilledContours(painter, heat, projection, QPalette(Qt::white, Qt::white));
        const auto colourAt = [&](double x, double y) {
            return image.pixelColor(projection.pixelOf({x, y}).toPoint());
        };
        for (const double level : heat.colours.levels()) {
            if (const double radius = -level; radius > 0.05 && radius < 0.75) {
                QCOMPARE(colourAt(radius - 0.015, 0), colourAt(0, 0.015 - radius));
                QVERIFY(colourAt(radius - 0.015, 0) != colourAt(radius + 0.015, 0));
                CHECK_WITHIN(colourAt(radius - 0.015, 0).green(), qGreen(rampColour(heat.colours.placeOf(level))), 12);
            }
        }
        QCOMPARE(colourAt(-0.9, -0.9), QColor(Qt::white));
        QVERIFY(colourAt(0.9, 0).lightness() > colourAt(-0.9, 0).lightness() + 20);
    }

    void keptAxesLookLikeFreshOnes() {
        Driver driver;
        const std::vector<std::function<void()>> changes{
            [&] { driver.type("Order cost K", "210"); }, [&] { driver.type("Order cost K", "9000"); },
            [&] { driver.type("Time unit", "day"); },    [&] { driver.click("Pin"); },
            [&] { driver.menu({"View", "Dark"}); },      [&] { driver.openTab("Profit"); },
            [&] { driver.type("Unit cost p", "41"); },   [&] { driver.menu({"View", "Light"}); },
            [&] { driver.openTab("Overview"); }};
        for (const std::function<void()>& change : changes) {
            change();
            QVERIFY(plotsOnShow(driver).size() >= 3);
            for (PlotView* plot : plotsOnShow(driver)) {
                const QImage kept = plot->grab().toImage();
                plot->redraw();
                QVERIFY2(plot->grab().toImage() == kept, qPrintable(plot->accessibleName()));
            }
        }
    }
};

const bool plotTestIsRegistered = registerSuite<PlotTest>();

} // namespace pricelot::test

#include "plot_test.moc"
