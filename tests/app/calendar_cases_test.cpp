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
            if (row["topic"] == "forecast") {
                QTest::newRow(qPrintable(row["arguments"] + ", " + row["item"] + ", " + row["column"])) << row;
            }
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
};

const bool calendarCasesTestIsRegistered = registerSuite<CalendarCasesTest>();

} // namespace pricelot::test

#include "calendar_cases_test.moc"
