#include "tests/app/program.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace pricelot::test {

class CalendarCasesTest : public QObject {
    Q_OBJECT

private slots:
    void expectedFigures_data() {
        QTest::addColumn<Cells>("expected");
        for (const Cells& row : rowsOf(contentsOf(dataPath("calendar/expected.csv")))) {
            QTest::newRow(qPrintable(row["arguments"] + ", " + row["item"] + ", " + row["column"])) << row;
        }
    }

    void expectedFigures() {
        QFETCH(const Cells, expected);
        const Run run = pricelot(expected["arguments"], {}, dataPath("calendar"));
        QVERIFY2(run.exitCode == expected["exit"].toInt(), qPrintable(run.errors));
        if (expected["column"].isEmpty()) {
            CHECK_CONTAINS(run.errors, "exchange_rate");
            return;
        }
        std::optional<double> sum;
        for (const Cells& row : rowsOf(run.output)) {
            if (row["item"] == expected["item"] && (expected["date"].isEmpty() || row["date"] == expected["date"])) {
                QVERIFY(row.contains(expected["column"]));
                sum = sum.value_or(0) + row[expected["column"]].toDouble();
            }
        }
        const double low = expected["low"].toDouble();
        const double high = expected["high"].toDouble();
        CHECK_WITHIN(sum.value(), (low + high) / 2, (high - low) / 2 + 1e-9);
    }

    void ordersAreThoseOfFullEnumeration() {
        const Run run = pricelot("order calendar-orders.csv --forecast calendar-forecast.csv --today 2027-01-04", {},
                                 dataPath("cases"));
        int approximate = 0;
        int met = 0;
        for (const Cells& row : rowsOf(run.output)) {
            const double order = row["order_now"].toDouble();
            const bool isBest = std::ranges::any_of(row["expected_orders"].split(' '), [&](const QString& range) {
                return range.section('-', 0, 0).toDouble() <= order && order <= range.section('-', -1).toDouble();
            });
            if (row["lead_time"] == "0" || !row["backorder_cost"].isEmpty()) {
                QVERIFY2(isBest, qPrintable(row["item"] + " orders " + row["order_now"]));
            } else {
                ++approximate;
                met += static_cast<int>(isBest);
            }
        }
        QCOMPARE(approximate, 32);
        QVERIFY2(met >= 0.85 * approximate, qPrintable(QString::number(met)));
    }

    void markdownsAreThoseOfFullEnumeration() {
        const Run run =
            pricelot("price markdowns.csv --forecast markdown-forecast.csv --today 2027-01-04", {}, dataPath("cases"));
        const std::vector<Cells> rows = rowsOf(run.output);
        QCOMPARE(rows.size(), rowsOf(contentsOf(dataPath("cases/markdowns.csv"))).size());
        for (const Cells& row : rows) {
            QVERIFY2(row["expected_prices"].split(' ').contains(row["price_now"]), qPrintable(row["item"]));
            CHECK_NEAR(row["expected_takings"].toDouble(), row["expected_best_takings"].toDouble(), 0.003);
        }
    }
};

const bool calendarCasesTestIsRegistered = registerSuite<CalendarCasesTest>();

} // namespace pricelot::test

#include "calendar_cases_test.moc"
