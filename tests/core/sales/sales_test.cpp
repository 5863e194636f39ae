#include "tests/support/sales.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace pricelot::test {
namespace {

/// The period and the periods' numbers, counted from the first: "week 0 1 3".
QString timeline(const QByteArray& header, const QByteArrayList& dates, const SalesOptions& options = {}) {
    const Sales sales = salesIn(header + ";price;units\n" + dates.join(";5;10\n") + ";5;10\n", options);
    QString text = sales.period ? QString::fromUtf8(nameOf(*sales.period)) : "period";
    for (const SalesPeriod& period : sales.items.at(0).periods) {
        text += " " + QString::number(period.period - sales.items[0].periods[0].period);
    }
    return text;
}

} // namespace

class SalesTest : public QObject {
    Q_OBJECT

private slots:
    void strayBlanksDoNotSplitAnItem() {
        const Sales sales = salesIn("item,price,units\nRye bread,5,10\n Rye bread ,6,8\nRye\u00A0bread,7,7\n");
        QCOMPARE(sales.items.size(), 1U);
        QCOMPARE(sales.items[0].periods.size(), 3U);
        CHECK_CONTAINS(salesIn("item,price,units\nTea,5,10\ntea,6,8\n").notices.back(), "differ only in case");
        QCOMPARE(salesIn("item,date,price,units\n,,5,10\n,,6,8\n").items.at(0).periods.size(), 2U);
    }

    void manyItemsStayApartAndAccentsDoNotSplitOne() {
        QByteArray csv = "item,price,units\nCaf\u00E9,5,1\nCafe\u0301,6,1\n";
        for (int row = 0; row < 1000; ++row) {
            csv += QByteArray::number(row % 500) + ",5,1\n";
        }
        const Sales sales = salesIn(csv);
        QCOMPARE(sales.items.size(), 501U);
        QVERIFY(std::ranges::all_of(sales.items, [](const SalesHistory& item) { return item.periods.size() == 2; }));
    }

    void realHistoriesMatchR() {
        SKIP_WITHOUT(sharedPath("sales"));
        std::vector<SalesHistory> items = salesIn(contentsOf(sharedPath("sales/tuna.csv"))).items;
        items.push_back(salesIn(contentsOf(sharedPath("sales/avocado.csv"))).items.at(0));
        items.back().name = "avocado";
        const std::vector<Cells> expected = rowsOf(contentsOf(sharedPath("sales/expected-fits.csv")));
        QCOMPARE(items.size(), expected.size());
        for (const Cells& row : expected) {
            const auto history = std::ranges::find(items, row["item"].toStdString(), &SalesHistory::name);
            QVERIFY(history != items.end());
            const DemandFit fit = fitDemand(*history);
            QCOMPARE(fit.observations.size(), row["observations"].toULong());
            CHECK_NEAR(fit.demand.base, row["base_demand"].toDouble(), 1e-7);
            CHECK_NEAR(fit.demand.sensitivity, row["price_sensitivity"].toDouble(), 1e-7);
            CHECK_NEAR(fit.sensitivityError.value(), row["price_sensitivity_se"].toDouble(), 1e-7);
            CHECK_NEAR(fit.rSquared.value(), row["r_squared"].toDouble(), 1e-7);
            QVERIFY(fit.prices == Interval(row["min_price"].toDouble(), row["max_price"].toDouble()));
        }
    }

    void theSimulatedBakeryIsRecovered() {
        const Demand demand = fitDemand(salesIn(contentsOf(dataPath("sales/simulated-bakery.csv"))).items.at(0)).demand;
        CHECK_NEAR(demand.base, 200, 0.03);
        CHECK_NEAR(demand.sensitivity, 22, 0.03);
        CHECK_NEAR(demand.pattern, 40, 0.03);
        CHECK_NEAR(demand.index, 3, 0.03);
    }

    void datesInTheUsualSpellings() {
        QCOMPARE(timeline("date", {"2024-03-01", "2024-02-28T09:30:00Z", "2024/02/29 9:30 PM"}), "day 0 1 2");
        QCOMPARE(timeline("date", {"30/12/2024", "06.01.2025", "20-1-25"}), "week 0 1 3");
        QCOMPARE(timeline("date", {"12/30/2024", "1/6/2025"}), "week 0 1");
        QCOMPARE(timeline("date", {"Mon 30 Dec 2024", "January 6th, 2025", "14-Jan-25"}), "week 0 1 2");
        QCOMPARE(timeline("date", {"2024-01-31", "2024-02-29", "2024-04-30"}), "month 0 1 3");
        QCOMPARE(timeline("month", {"2024-12", "Jan 2025", "03/2025"}), "month 0 1 3");
        QCOMPARE(timeline("date", {"2020-W52", "2020-W53", "2021-W02"}), "week 0 1 3");
        QCOMPARE(timeline("week", {"202452", "202501"}), "week 0 1");
        QCOMPARE(timeline("week", {"7", "3", "4"}), "week 0 1 4");
        QCOMPARE(timeline("date", {"Week 7", "W3"}), "week 0 4");
        QCOMPARE(timeline("year;week", {"2024;52", "2025;1", "2025;52"}), "week 0 1 52");
        QCOMPARE(timeline("date", {"20241231", "20250101"}), "day 0 1");
        QCOMPARE(timeline("date", {"45658", "45665"}), "week 0 1");
        QCOMPARE(timeline("period", {"1", "2"}), "period 0 1");
    }

    void datesThatOnlyTheWholeColumnSettles() {
        QCOMPARE(timeline("date", {"25-03-30", "25-03-31", "25-04-01", "25-04-02"}), "day 0 1 2 3");
        QCOMPARE(timeline("date", {"30-03-25", "31-03-25", "01-04-25", "02-04-25"}), "day 0 1 2 3");
        QCOMPARE(timeline("date", {"27-Feb", "28-Feb", "1-Mar"}), "day 0 1 2");
        QCOMPARE(timeline("date", {"28-Feb", "29-Feb", "1-Mar"}), "day 0 1 2");
        QCOMPARE(timeline("date", {"Dec 23", "Dec 30", "Jan 6", "Jan 13"}), "week 0 1 2 3");
        QCOMPARE(timeline("date", {"Nov-24", "Dec-24", "Jan-25", "Feb-25"}), "month 0 1 2 3");
        QCOMPARE(timeline("date", {"Jan-25", "Feb-25", "Mar-25"}), "month 0 1 2");
        QCOMPARE(timeline("week", {"51", "52", "1", "2"}), "week 0 1 2 3");
        QCOMPARE(timeline("period", {"2025-12", "2025-13", "2025-14", "2025-15"}), "week 0 1 2 3");
        QCOMPARE(timeline("year;week", {"2023;52", "2023;53", "2024;1"}), "week 0 1 2");
    }

    void datesInSeveralColumnsOrAsCounts() {
        QCOMPARE(timeline("year;month;day", {"2024;12;31", "2025;1;1", "2025;Jan;3"}), "day 0 1 3");
        QCOMPARE(timeline("year;month", {"2024;Dec", "2025;Jan", ";Feb"}), "month 0 1 2");
        QCOMPARE(timeline("year;quarter", {"2024;Q4", "2025;1"}), "month 0 1");
        QCOMPARE(timeline("date", {"45658.75", "45659.25"}), "day 0 1");
        QCOMPARE(timeline("timestamp", {"1740996000", "1741082400000", "20250305101500"}), "day 0 1 2");
    }

    void anAmbiguousDayAndMonthIsAskedAbout() {
        const QByteArrayList dates{"01/02/2025", "01/03/2025", "01/04/2025"};
        CHECK_CONTAINS(refusalOf([&] { timeline("date", dates); }), "--date-order");
        QCOMPARE(timeline("date", dates, {.dateOrder = DateOrder::DayFirst}), "month 0 1 2");
        QCOMPARE(timeline("date", dates, {.dateOrder = DateOrder::MonthFirst}), "day 0 1 2");
    }

    void rowsOfOnePeriodAreSummedAtTheirWeightedPrice() {
        const Sales sales =
            salesIn("Day,SKU,Qty,Unit price,Cost,Out of "
                    "stock\n2,a,30,4,2.5,\n1,a,10,6,2,no\n2,b,1,1,,\n2,a,10,8,2.5,\n3,a,0,,,yes\n4,a,lots,5,,\n");
        QCOMPARE(sales.items.size(), 2U);
        const SalesHistory& history = sales.items[0];
        QCOMPARE(history.periods.at(1).units, 40.0);
        QCOMPARE(history.periods.at(1).price, 5.0);
        QCOMPARE(history.latestUnitCost, 2.5);
        QCOMPARE(history.unreadableRows, 1U);
        CHECK_CONTAINS(sales.notices.at(1), "line 7: \"Qty\" is \"lots\"");
        const DemandFit fit = fitDemand(history);
        QCOMPARE(fit.outOfStockPeriods, 1U);
        QCOMPARE(fit.observations.size(), 2U);
        QCOMPARE(fit.latestPrice, 5.0);
    }

    void withoutDatesEachRowIsAPeriod() {
        QCOMPARE(salesIn("price,units\n5,10\n5,10\n").items.at(0).periods.size(), 2U);
    }

    void aDoubtfulColumnIsAskedAbout() {
        const QByteArray bytes = "list price,net price,units\n9,5,10\n";
        CHECK_CONTAINS(refusalOf([&] { salesIn(bytes); }), "--price-column");
        QCOMPARE(salesIn(bytes, {.columns = {{SalesField::Price, "Net Price"}}}).items.at(0).periods.at(0).price, 5.0);
    }
};

const bool salesTestIsRegistered = registerSuite<SalesTest>();

} // namespace pricelot::test

#include "sales_test.moc"
