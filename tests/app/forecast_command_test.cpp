#include "core/table/date_text.h"
#include "tests/app/program.h"
#include "tests/support/histories.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

QString forecastOn(Day today) { return "forecast - --today " + QString::fromStdString(isoText(today)); }

} // namespace

class ForecastCommandTest : public QObject {
    Q_OBJECT

private slots:
    void laterSalesAndTheOrderOfRowsChangeNothing() {
        for (std::uint64_t seed = 0; seed < 12; ++seed) {
            const Uniform uniform = seeded(seed);
            const auto weeks = static_cast<std::size_t>(logUniform(uniform, 3, 130));
            const MadeUpSales sales(uniform, 1 + seed, weeks + 9);
            const QString command = forecastOn(sales.week(weeks));
            const Run plain = pricelot(command, sales.asLong(weeks));
            QCOMPARE(plain.exitCode, 0);
            QVERIFY(rowsOf(plain.output).size() >= 13);
            QCOMPARE(pricelot(command, sales.asLong(weeks + 9) + "2030-01-03,Newcomer,4\n").output, plain.output);
            QCOMPARE(pricelot(command, sales.asWide(weeks + 9)).output, plain.output);

            QByteArrayList rows = sales.rows(weeks);
            for (qsizetype i = 1; i < rows.size(); ++i) {
                rows.swapItemsAt(i, static_cast<qsizetype>(uniform() * static_cast<double>(i)));
            }
            QCOMPARE(pricelot(command, "date,item,units\n" + rows.join()).output, plain.output);
            QCOMPARE(pricelot(command, "Sales report\n\n" + sales.asWide(weeks).replace(',', ';')).output,
                     plain.output);
        }
    }

    void rangesHoldWhatCameAfter() {
        const MadeUpSales sales(seeded(1), 300, 124);
        double held = 0;
        double forecast = 0;
        double sold = 0;
        for (const Cells& row : rowsOf(pricelot(forecastOn(sales.week(120)), sales.asWide(120)).output)) {
            if (row["date"].toStdString() == isoText(sales.week(123))) {
                const std::vector<int>& units = sales.units.at(row["item"].mid(1).toUInt());
                const int total = units[120] + units[121] + units[122] + units[123];
                held +=
                    static_cast<double>(row["total_low"].toDouble() <= total && total <= row["total_high"].toDouble());
                forecast += row["total"].toDouble();
                sold += total;
            }
        }
        CHECK_WITHIN(held / 300, 0.92, 0.06);
        CHECK_NEAR(forecast, sold, 0.05);
    }

    void oddHistoriesGetFigures() {
        for (const char* rows :
             {"2026-05-25,Tea,3\n", "2026-05-18,Tea,0\n2026-05-25,Tea,0\n", "2026-05-18,Tea,4\n2026-05-25,Tea,-9\n",
              "2026-05-11,Tea,1e15\n2026-05-18,Tea,1e-9\n2026-05-25,Tea,1e15\n",
              "1990-01-01,Tea,1\n2026-05-25,Tea,1\n"}) {
            const Run run =
                pricelot("forecast - --today 2026-06-01 --periods 13", QByteArray("date,item,units\n") + rows);
            QCOMPARE(run.exitCode, 0);
            QCOMPARE(rowsOf(run.output).size(), 13U);
            for (const Cells& row : rowsOf(run.output)) {
                for (const char* column : {"forecast", "forecast_sd", "forecast_high", "total_high"}) {
                    QVERIFY2(!row[column].isEmpty() && std::isfinite(row[column].toDouble()) &&
                                 row[column].toDouble() >= 0,
                             rows);
                }
            }
        }
    }

    void notesSayWhatWasAllowedFor() {
        const auto noteOn = [](const QString& name) {
            return rowsOf(pricelot("forecast calendar/" + name + ".csv --today 2026-06-01").output)
                .back()["forecast_note"];
        };
        CHECK_CONTAINS(noteOn("huge-order"), "one huge order");
        CHECK_CONTAINS(noteOn("new-item"), "history is short");
        CHECK_CONTAINS(noteOn("sold-out"), "out of stock");
        CHECK_CONTAINS(noteOn("stopped"), "sold nothing since");
    }

    void theItemsMayStandAfterTheDates() {
        const Run run = pricelot("forecast -", "Jan 2026,Feb 2026,Mar 2026,Row Labels\n1,2,3,Jam\n4,5,6,Tea\n");
        QCOMPARE(rowsByItem(run).lastKey(), "Tea");
    }

    void withoutTodayAnOldHistorySetsIt() {
        const Run run = pricelot("forecast -", MadeUpSales(seeded(2), 1, 4, std::chrono::year(2019) / 1 / 7).asLong(4));
        CHECK_CONTAINS(run.errors, "today is taken to be 2019-02-04");
        QCOMPARE(rowsOf(run.output).at(0)["date"], "2019-02-04");
    }

    void inputPastTheLimitsIsRefused() {
        const auto refusal = [](const QString& flags, const QByteArray& sales) {
            const Run run = pricelot("forecast - " + flags, sales);
            return run.exitCode == 2 && run.output.isEmpty() ? run.errors : QString();
        };
        CHECK_CONTAINS(refusal("--periods 731", "date,units\n2026-01-05,1\n"), "730");
        CHECK_CONTAINS(refusal("--today 2201-01-01", "date,units\n2026-01-05,1\n"), "2200");
        CHECK_CONTAINS(refusal("", "date,units\n2026-01-05,1\n1850-01-05,1\n"), "1900");
        CHECK_CONTAINS(refusal("", MadeUpSales(seeded(1), 1, 5001).asWide(5001)), "5,000");
        QByteArray huge = "date,item,units\n2199-01-01,i,1\n2199-01-02,i,1\n2199-01-03,i,1\n";
        for (int item = 0; item < 1000; ++item) {
            huge += "1901-01-01,i" + QByteArray::number(item) + ",1\n";
        }
        CHECK_CONTAINS(refusal("", huge), "100 million");
    }
};

const bool forecastCommandTestIsRegistered = registerSuite<ForecastCommandTest>();

} // namespace pricelot::test

#include "forecast_command_test.moc"
