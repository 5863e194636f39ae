#include "tests/support/suite.h"
#include "tests/ui/driver.h"

namespace pricelot::test {

class ForecastPageTest : public QObject {
    Q_OBJECT

private slots:
    void aHistoryShowsWhatWasLeftOutAndWhatIsExpected() {
        Driver driver;
        driver.open(dataPath("calendar/huge-order.csv"));
        driver.choose("Item in the history", "Tea");
        CHECK_CONTAINS(driver.text("What is expected"), "It should sell about");
        CHECK_CONTAINS(driver.text("Forecast notes"), "huge order");
        const Chart& chart = driver.chart("Forecast");
        QVERIFY(chart.x.isDate);
        QCOMPARE(seriesNamed(chart, "Huge order, cut down").points.size(), 1U);
        const double expected = seriesNamed(chart, "Forecast").points.front().y;
        CHECK_WITHIN(expected, 11.0, 3);
        QVERIFY(seriesNamed(chart, "Low").points.front().y < expected);
        QVERIFY(seriesNamed(chart, "High").points.front().y > expected);
    }
};

const bool forecastPageTestIsRegistered = registerSuite<ForecastPageTest>();

} // namespace pricelot::test

#include "forecast_page_test.moc"
