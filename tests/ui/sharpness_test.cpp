#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QProcess>

namespace pricelot::test {
namespace {

/// The share of rows that repeat the one before. In an image that was enlarged by 1.25, it is one in five.
double repeatedRows(const QImage& image) {
    int repeated = 0;
    for (int y = 1; y < image.height(); ++y) {
        repeated += static_cast<int>(image.copy(0, y, image.width(), 1) == image.copy(0, y - 1, image.width(), 1));
    }
    return repeated / static_cast<double>(image.height());
}

} // namespace

class SharpnessTest : public QObject {
    Q_OBJECT

private slots:
    void plotsHaveAllTheScreensPixels_data() {
        QTest::addColumn<double>("scale");
        QTest::newRow("125") << 1.25;
        QTest::newRow("150") << 1.5;
    }

    /// A process has one scale, so it runs itself again.
    void plotsHaveAllTheScreensPixels() {
        QFETCH(const double, scale);
        if (!qEnvironmentVariableIsSet("QT_SCALE_FACTOR")) {
            QProcess scaled;
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("QT_SCALE_FACTOR", QString::number(scale));
            scaled.setProcessEnvironment(environment);
            scaled.start(QCoreApplication::applicationFilePath(),
                         {"sharpness_test", QString(QTest::currentTestFunction()) + ':' + QTest::currentDataTag()});
            scaled.waitForFinished(-1);
            QVERIFY2(scaled.exitStatus() == QProcess::NormalExit && scaled.exitCode() == 0, scaled.readAll());
            return;
        }
        Driver driver;
        QCOMPARE(driver.window().devicePixelRatioF(), scale);
        auto* plot = driver.find<PlotView>("Profit map");
        const QImage image = plot->grab().toImage();
        QCOMPARE(image.size(), plot->size() * scale);
        const QRect middle(image.rect().center() - QPoint(100, 50), QSize(200, 100));
        QVERIFY2(repeatedRows(image.copy(middle)) < 0.05,
                 qPrintable(QString::number(repeatedRows(image.copy(middle)))));
    }
};

const bool sharpnessTestIsRegistered = registerSuite<SharpnessTest>();

} // namespace pricelot::test

#include "sharpness_test.moc"
