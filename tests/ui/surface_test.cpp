#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/plots/surface_view.h"
#include "ui/plots/ticks.h"

#include <QAction>
#include <QRandomGenerator>
#include <QSet>
#include <QXmlStreamReader>

namespace pricelot::test {
namespace {

SurfaceView* openSurface(Driver& driver, const QString& name) {
    driver.openTab("Profit");
    driver.click("3-D");
    return driver.find<SurfaceView>(name);
}

QByteArray savedAs(Driver& driver, FigureView& figure, const QString& suffix) {
    driver.expectFileDialog(driver.path("figure"));
    for (QAction* action : figure.actions()) {
        if (action->text().remove('&').contains(suffix.toUpper())) {
            action->trigger();
        }
    }
    return contentsOf(driver.path("figure." + suffix));
}

struct Drawing {
    QStringList texts;
    QSet<QString> fontSizes;
    QSet<QString> transforms;
    QMap<QString, int> elements;
};

Drawing drawingIn(const QByteArray& svg) {
    Drawing drawing;
    QXmlStreamReader reader(svg);
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        ++drawing.elements[reader.name().toString()];
        if (reader.attributes().hasAttribute("transform")) {
            drawing.transforms << reader.attributes().value("transform").toString();
        }
        if (reader.name() == u"text") {
            drawing.fontSizes << reader.attributes().value("font-size").toString();
            drawing.texts << reader.readElementText();
        }
    }
    return drawing;
}

/// Empty if every label is whole and clear of the others, and each axis has a title and two values.
QString faultInLabels(const SurfaceView& view) {
    const std::vector<SurfaceFrame::PlacedText> texts = view.frame().texts();
    if (texts.size() < 9) {
        return "too few labels";
    }
    for (auto text = texts.begin(); text != texts.end(); ++text) {
        if (!QRectF(view.rect()).contains(text->box)) {
            return text->words + " is clipped";
        }
        for (auto other = texts.begin(); other != text; ++other) {
            if (other->box.intersects(text->box)) {
                return text->words + " meets " + other->words;
            }
        }
    }
    return {};
}

/// A ridge along x, halfway along y, on a plain.
Chart ridgeChart() {
    Grid grid = Grid::empty({{0, 1}, Scale::Linear, 21}, {{0, 1}, Scale::Linear, 21});
    std::ranges::fill(grid.values, 0);
    std::ranges::fill(std::span(grid.values).subspan(10 * grid.x.count, grid.x.count), 1);
    return {.heat = Heat{"Height", grid, ColourScale::even(grid)}};
}

} // namespace

class SurfaceTest : public QObject {
    Q_OBJECT

private slots:
    void theBestPolicyIsMarkedAndReadOut() {
        Driver driver;
        SurfaceView* view = openSurface(driver, "Profit surface");
        QVERIFY(!driver.shows("Profit map"));
        const QPoint peak = view->pixelOf({85.32967, 6.66}).value();
        const QImage picture = view->grab().toImage();
        QVERIFY(picture.pixelColor(peak).lightness() < 80);
        moveMouse(view, view->pixelOf({85.33, 2.5}).value());
        QVERIFY2(view->readout().contains(QRegularExpression(R"(^Price s: 8[3-7].*\n.*: 2\.[3-7].*\n.*: 1,9[1-4])")),
                 qPrintable(view->readout()));
        moveMouse(view, {3, view->height() - 3});
        QCOMPARE(view->readout(), "");
    }

    void theStockSurfaceIsThePapersFormula() {
        Driver driver;
        const SurfaceView* view = openSurface(driver, "Net stock surface");
        const Timing timing = driver.document().current().advice.solution.best.value().policy.timing;
        // Example 1 has α = 120, β = 1, γ = 10 and n = 0.5.
        const auto sold = [&](double price, double time) {
            return (120 - price) * time + 10 * timing.cycle * std::pow(time / timing.cycle, 2);
        };
        const Table table = view->table();
        QVERIFY(table.rows.size() > 400);
        for (const auto& cells : table.rows) {
            const double time = std::get<0>(cells[0]).value();
            const double price = std::get<0>(cells[1]).value();
            CHECK_WITHIN(std::get<0>(cells[2]).value(), sold(price, timing.stockout) - sold(price, time), 1e-9);
        }
        CHECK_NEAR(markerNamed(view->chart(), "b = 254.2").y, 85.32967, 1e-6);
        driver.type("Unit cost p", "50");
        CHECK_NEAR(seriesNamed(view->chart(), "Best price").points.front().y, 85.33 + 5.02, 1e-4);
    }

    void itIsSavedAsVectorsWithUprightTextOfOneSize() {
        Driver driver;
        driver.type("Time unit", "<b>&day");
        SurfaceView* view = openSurface(driver, "Profit surface");
        const QByteArray pdf = savedAs(driver, *view, "pdf");
        QVERIFY(pdf.contains("/FontFile") && !pdf.contains("/Subtype /Image"));
        SKIP_WITHOUT_SVG();
        const Drawing drawing = drawingIn(savedAs(driver, *view, "svg"));
        QVERIFY(drawing.elements["path"] > 1000 && !drawing.elements.contains("image"));
        QCOMPARE(drawing.transforms, QSet<QString>{"matrix(1,0,0,1,0,0)"});
        QCOMPARE(drawing.fontSizes.size(), 1);
        QVERIFY(drawing.texts.contains("Best") && drawing.texts.contains("Cycle T (<b>&day)"));
    }

    void itTurnsZoomsPansAndResets() {
        Driver driver;
        SurfaceView* view = openSurface(driver, "Profit surface");
        const QImage before = view->grab().toImage();
        dragAcross(view, {{200, 200}, {260, 230}});
        QVERIFY(view->camera().azimuth > Camera().azimuth && view->camera().elevation > Camera().elevation);
        QVERIFY(view->grab().toImage() != before);
        const auto span = [&] { return QLineF(*view->pixelOf({70, 5}), *view->pixelOf({100, 5})); };
        const QLineF turned = span();
        QTest::keyClick(view, Qt::Key_Plus);
        CHECK_WITHIN(span().length(), 1.25 * turned.length(), 3);
        const QLineF zoomed = span();
        QTest::mousePress(view, Qt::LeftButton, Qt::ShiftModifier, {200, 200});
        QMouseEvent move(QEvent::MouseMove, QPoint(240, 200), QPoint(), {}, Qt::LeftButton, Qt::ShiftModifier);
        QCoreApplication::sendEvent(view, &move);
        QTest::mouseRelease(view, Qt::LeftButton, Qt::ShiftModifier, {240, 200});
        CHECK_WITHIN(span().x1() - zoomed.x1(), 40, 1);
        QTest::mouseDClick(view, Qt::LeftButton);
        QVERIFY(view->camera() == Camera());
    }

    void labelsStayClearFromEverySide() {
        Driver driver;
        openSurface(driver, "Profit surface");
        for (const QString example : {"Example 1", "A perishable", "Cheaper in bulk", "Safety stock", "Two peaks"}) {
            driver.menu({"Examples", example});
            driver.waitForAnswer();
            for (const char* name : {"Profit surface", "Net stock surface"}) {
                auto* view = driver.find<SurfaceView>(name);
                for (int step = 0; step < 36; ++step) {
                    const QString fault = faultInLabels(*view);
                    QVERIFY2(
                        fault.isEmpty(),
                        qPrintable(
                            QString("%1, %2 at %3°: %4").arg(example, name).arg(view->camera().azimuth).arg(fault)));
                    QTest::keyClick(view, Qt::Key_Right);
                }
            }
        }
    }

    void aRidgeHidesWhatLiesBehindIt() {
        const SurfaceMesh mesh(ridgeChart());
        const auto isSeen = [&](double y, double azimuth) {
            return !mesh.visibleParts({{0.4, y}, {0.6, y}}, {{.azimuth = azimuth}, {0, 0, 400, 400}}).empty();
        };
        QVERIFY(isSeen(0.3, 0) && !isSeen(0.7, 0));
        QVERIFY(!isSeen(0.3, 180) && isSeen(0.7, 180));
        const BoxProjection front({.azimuth = 0}, {0, 0, 400, 400});
        CHECK_WITHIN(mesh.pointAt(front.pixelOf({0.51F, 0.8F, 0}), front).value().y, 0.475, 1e-6);
    }

    void ticksAreRoundAndNeverAlone() {
        QCOMPARE(ticksIn({0, 17}, Scale::Linear, 4), std::vector<double>({0, 5, 10, 15}));
        QCOMPARE(ticksIn({1.1, 40}, Scale::Logarithmic, 5), std::vector<double>({2, 5, 10, 20}));
        QRandomGenerator random(2021);
        for (int trial = 0; trial < 20'000; ++trial) {
            const double low = std::pow(10.0, random.bounded(20.0) - 10);
            const Interval range{low, low * (1 + std::pow(10.0, random.bounded(16.0) - 8))};
            const int wanted = random.bounded(9);
            QStringList labels;
            for (const double tick : ticksIn(range, static_cast<Scale>(trial % 2), wanted)) {
                QVERIFY(Interval({range.at(-1e-6), range.at(1 + 1e-6)}).contains(tick));
                labels << tickText(tick);
            }
            QVERIFY2(labels.size() >= 2 && labels.size() <= 2 * wanted + 6 && labels.removeDuplicates() == 0,
                     qPrintable(QString("%1 to %2: %3").arg(range.low).arg(range.high).arg(labels.join(' '))));
        }
    }
};

const bool surfaceTestIsRegistered = registerSuite<SurfaceTest>();

} // namespace pricelot::test

#include "surface_test.moc"
