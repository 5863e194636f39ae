#include "core/sales/sales_reader.h"
#include "tests/support/sales.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <QDate>

namespace pricelot::test {
namespace {

/// Each item with its periods, as price*units: "Tea 5*10 6*8; Jam 3*1". A missing period is a dash.
QString soldIn(const QByteArray& csv, const SalesOptions& options = {}) {
    QStringList items;
    for (const SalesHistory& history : salesIn(csv, options).items) {
        QString text = QString::fromStdString(history.name);
        for (std::size_t i = 0; i < history.periods.size(); ++i) {
            const SalesPeriod& period = history.periods[i];
            text += QString(" -").repeated(i == 0 ? 0 : period.period - history.periods[i - 1].period - 1);
            text += period.isOutOfStock ? " out" : QString(" %1*%2").arg(period.price).arg(period.units);
        }
        items << text.trimmed();
    }
    return items.join("; ");
}

QString noticesOn(const QByteArray& csv, const SalesOptions& options = {}) {
    QString text;
    for (const std::string& notice : salesIn(csv, options).notices) {
        text += QString::fromStdString(notice) + '\n';
    }
    return text;
}

std::string refusalOfSales(const QByteArray& csv) {
    return refusalOf([&] { salesIn(csv); });
}

/// The rows, each after a date: one that starts with + is on the next day.
QByteArray dated(const QByteArray& header, const QByteArrayList& rows) {
    QByteArray csv = "Date," + header + '\n';
    QDate day(2025, 3, 2);
    for (const QByteArray& row : rows) {
        const qsizetype days = std::ranges::find_if(row, [](char each) { return each != '+'; }) - row.begin();
        day = day.addDays(days);
        csv += day.toString(Qt::ISODate).toLatin1() + ',' + row.mid(days) + '\n';
    }
    return csv;
}

} // namespace

class SalesExportsTest : public QObject {
    Q_OBJECT

private slots:
    void eachExportGivesItsLine() {
        const std::vector<Cells> expected = rowsOf(contentsOf(dataPath("sales/exports/expected.csv")));
        QCOMPARE(expected.size(), 31U);
        for (const Cells& row : expected) {
            const Sales sales = salesIn(contentsOf(dataPath("sales/exports/" + row["file"])));
            const auto history = std::ranges::find(sales.items, row["item"].toStdString(), &SalesHistory::name);
            QVERIFY2(history != sales.items.end() && sales.unreadableRows == 0, qPrintable(row["file"]));
            QCOMPARE(std::ssize(sales.items),
                     std::ranges::count(expected, row["file"], [](const Cells& each) { return each["file"]; }));
            const Demand demand = fitDemand(*history).demand;
            QCOMPARE(
                QString("%1 %2 %3 %4")
                    .arg(row["file"])
                    .arg(demand.base, 0, 'g', 10)
                    .arg(demand.sensitivity, 0, 'g', 10)
                    .arg(QString::fromUtf8(nameOf(sales.period.value()))),
                QStringList({row["file"], row["base_demand"], row["price_sensitivity"], row["time_unit"]}).join(' '));
        }
    }

    void revenueStandsInForThePriceOrTheUnits() {
        for (const char* name :
             {"Revenue", "Net amount", "Line Total", "Umsatz", "Ext. price", "Sales", "TotalPrice"}) {
            QCOMPARE(soldIn(dated("Qty," + QByteArray(name), {"+4,10", "+2,6"})), "2.5*4 3*2");
        }
        QCOMPARE(soldIn(dated("Price,Sales", {"+2.5,10", "+3,6", "+3.5,14", "+3,9"})), "2.5*4 3*2 3.5*4 3*3");
        QCOMPARE(soldIn(dated("Price,Sales", {"+2.5,11", "+3,7", "+3.5,14", "+3,8"})), "2.5*11 3*7 3.5*14 3*8");
        CHECK_CONTAINS(refusalOfSales(dated("Price,Sales", {"+2.5,11.37", "+3,7.21"})),
                       "the units sold or the revenue");
        // Rounding to cents is no change of price.
        QCOMPARE(soldIn(dated("Qty,Revenue", {"+1.5,4.49", "+0.333,1.00"})), "2.99*1.5 2.99*0.333");
    }

    void aLineTotalIsKnownByItsContents() {
        const QByteArrayList totals{"+1,4.5", "+3,13.5", "+2,9", "+1,4", "+4,16", "+2,8"};
        QCOMPARE(soldIn(dated("Qty,Price", totals)), "4.5*1 4.5*3 4.5*2 4*1 4*4 4*2");
        QCOMPARE(soldIn(dated("Qty,Price", totals), {.columns = {{SalesField::Price, "Price"}}}),
                 "4.5*1 13.5*3 9*2 4*1 16*4 8*2");
        QCOMPARE(soldIn(dated("Qty,Amount", {"+1,4", "+3,4", "+2,4", "+1,4", "+4,4"})), "4*1 4*3 4*2 4*1 4*4");
        QCOMPARE(soldIn(dated("Qty,Price", {"+8,5", "+12,6", "+16,7", "+20,8", "+12,6"})), "5*8 6*12 7*16 8*20 6*12");
        QCOMPARE(soldIn(dated("Qty,Price,Unit price", {"+2,10,5", "+3,12,4"})), "5*2 4*3");
        QCOMPARE(salesIn(dated("Qty,Price,Cost", {"+1,9,2", "+3,9,6", "+2,9,4", "+1,8,2", "+4,8,8"}))
                     .items.at(0)
                     .latestUnitCost,
                 2.0);
    }

    void aDiscountComesOffInItsOwnTerms() {
        const auto paid = [](const QByteArray& header, const QByteArray& cells) {
            return soldIn(dated("Qty,Price," + header, {"+4,10," + cells}));
        };
        QCOMPARE(paid("Disc %", "20"), "8*4");
        QCOMPARE(paid("Discount", "20%"), "8*4");
        QCOMPARE(paid("Discount", "0.2"), "8*4");
        QCOMPARE(paid("Discount amount", "8"), "8*4");
        QCOMPARE(paid("Discount", "-$8.00"), "8*4");
        QCOMPARE(paid("Unit discount", "2"), "8*4");
        QCOMPARE(paid("Discount,Total", "20,32"), "8*4");
        QCOMPARE(paid("Discount,Total", "8,32"), "8*4");
        QCOMPARE(paid("Discount code", "SPRING"), "10*4");
        QCOMPARE(soldIn(dated("Qty,Net price,Discount %", {"+4,8,20"})), "8*4");
        QCOMPARE(soldIn(dated("Qty,Gross sales,Discounts", {"+4,40,-8"})), "8*4");
        QCOMPARE(soldIn(dated("Qty,Price,Total", {"+4,10,40", "+4,10,32"})), "10*4 8*4");
        QCOMPARE(soldIn(dated("Qty,Price,Total", {"+4,10,48", "+2,10,24"})), "10*4 10*2");
        const QByteArray doubtful = dated("Qty,Price,Discount", {"+4,10,5"});
        CHECK_CONTAINS(refusalOfSales(doubtful), "--discount-as");
        QCOMPARE(soldIn(doubtful, {.discountKind = DiscountKind::UnitAmount}), "5*4");
    }

    void returnsAreNettedAndFreeOrCancelledRowsLeftOut() {
        const QByteArray csv =
            dated("Qty,Price,Status", {"+20,5,paid", "3-,5,", "'-3,5,", "(3),5,", "1,5,Return", "9,0,paid",
                                       "9,5,Canceled", "9,5,refunded", "2,5,partially_refunded"});
        QCOMPARE(soldIn(csv), "5*12");
        CHECK_CONTAINS(noticesOn(csv), "left out 2 rows cancelled or refunded and 1 row free of charge");
        QCOMPARE(soldIn(dated("Qty,Price,Voided", {"+2,5,no", "9,5,yes"})), "5*2");
        QCOMPARE(soldIn(dated("Qty,Revenue", {"+4,20", "+0,0", "+1,-6"})), "5*4 5*0 5*-1");
        CHECK_CONTAINS(refusalOfSales(dated("Qty,Price,Status", {"+2,5,void"})), "1 row cancelled");
    }

    void anOrdersFirstRowSpeaksForItsOthers() {
        QCOMPARE(soldIn("Order ID,Date,Status,Product,Qty,Price\n1,2025-03-03,paid,Tea,2,5\n,,,Jam,1,3\n"
                        "2,2025-03-03,cancelled,Tea,9,5\n,,,Jam,9,3\n3,2025-03-04,paid,Jam,4,3\n3,,,Tea,1,6\n"),
                 "Tea 5*2 6*1; Jam 3*1 3*4");
    }

    void mixedUnitsConvertOrAreRefused() {
        QCOMPARE(soldIn(dated("Qty,UOM,Price", {"+6,each,1", "+2,Dozen,9", "+1,dozen,0.9", "+1,Case of 6,6"})),
                 "1*6 0.75*24 0.9*12 1*6");
        QCOMPARE(soldIn(dated("Qty,Revenue", {"+2 kg,8", "+500 g,2", "+1 kg,5"})), "4*2 4*0.5 5*1");
        QCOMPARE(soldIn(dated("Qty,Unit,Price", {"+6,box,1", "+2,Box,2"})), "1*6 2*2");
        const QByteArray mixed = dated("Item,Qty,Unit,Price", {"+Tea,6,each,1", "Jam,1,box,9", "+Tea,2,box,9"});
        QCOMPARE(soldIn(mixed), "Tea; Jam 9*1");
        QCOMPARE(salesIn(mixed).unreadableRows, 2U);
        CHECK_CONTAINS(noticesOn(mixed), "\"Tea\" is counted both in \"each\" and in \"box\"");
        CHECK_CONTAINS(noticesOn(dated("Qty,Price,Currency", {"+6,1,USD", "+2,150,JPY"})), "priced both in");
    }

    void headingsNameItemsOrDatesAndTotalsAreNoSales() {
        QCOMPARE(soldIn("Date,Customer,Qty,Amount\nTea,,,\n2025-03-03,Ann,2,10\n2025-03-03,Bo,1,5\n2025-03-04,Ann,1,"
                        "6\nTea Total,,4,21\n"
                        "Jam,,,\nDate,Customer,Qty,Amount\n2025-03-03,Bo,1,3\n2025-03-03,Ann,1,3\nSubtotal,,2,6\nTOTAL,"
                        ",6,27\n"),
                 "Tea 5*3 6*1; Jam 3*2 3*0");
        QCOMPARE(soldIn("Date,Item,Qty,Price\n2025-03-03,,,\n,Tea,2,5\n,Total "
                        "Bran,1,3\n,,3,\n2025-03-04,,,\n,Tea,1,6\n,Total,1,\n"),
                 "Tea 5*2 6*1; Total Bran 3*1 3*0");
        QCOMPARE(soldIn("Item,Date,Qty,Price\nTea,2025-03-03,2,5\n,2025-03-04,1,6\n,2025-03-05,1,7\nJam,2025-03-03,1,"
                        "3\n,2025-03-04,2,3\n"),
                 "Tea 5*2 6*1 7*1; Jam 3*1 3*2 3*0");
    }

    void theItemIsKnownByItsWordsOrItsContents() {
        for (const char* name :
             {"Material", "Product/Service", "Lineitem name", "Description", "Barcode", "Brand", "RETAILER", "Zq"}) {
            QCOMPARE(soldIn(dated(QByteArray(name) + ",Qty,Price", {"+a,2,5", "b,1,3", "+a,1,6", "b,2,3"})),
                     "a 5*2 6*1; b 3*1 3*2");
        }
        QCOMPARE(
            soldIn(dated("Dept,Zq,Qty,Price", {"+x,a,2,5", "x,b,1,3", "y,c,1,1", "+x,a,1,6", "x,b,2,3", "y,c,1,1"})),
            "a 5*2 6*1; b 3*1 3*2; c 1*1 1*1");
        QCOMPARE(soldIn(dated("Item,Material,Qty,Price", {"+10,a,2,5", "20,b,1,3", "+10,b,2,3", "20,a,1,6"})),
                 "a 5*2 6*1; b 3*1 3*2");
        QCOMPARE(soldIn(dated("SKU,Item name,Qty,Price", {"+,a,2,5", "7,b,1,3"})), "a 5*2; b 3*1");
        QCOMPARE(
            soldIn(dated("Weather,Description,Qty,Price", {"+dry,,2,5", "+wet,fair,1,3", "+dry,,1,6", "+wet,,2,3"})),
            "5*2 3*1 6*1 3*2");
        QCOMPARE(soldIn(dated("Payment,Qty,Price", {"+cash,2,5", "card,1,5", "+cash,1,6", "card,2,6"})), "5*3 6*3");
        CHECK_CONTAINS(refusalOfSales(dated("Zq,Qz,Qty,Price", {"+a,x,2,5", "a,y,1,3", "b,x,1,6", "b,y,2,3"})),
                       "could each be the item");
    }

    void anItemFarDownASortedFileIsStillFound() {
        QByteArray csv = "Date,Zq,Qty,Price\n";
        for (const char* name : {"a", "b"}) {
            for (int row = 0; row < 10'500; ++row) {
                csv += "2025-03-" + QByteArray::number(10 + row % 20) + ',' + name + ",1,5\n";
            }
        }
        QCOMPARE(salesIn(csv).items.size(), 2U);
    }

    void aGapIsZeroWhileTheShopSells() {
        const QByteArrayList rows{"+a,1,5", "a,1,5", "+a,1,5",  "a,1,5", "b,1,9",
                                  "+a,1,5", "a,1,5", "++a,1,5", "b,2,8", "+a,1,5"};
        const QByteArray transactions = dated("Item,Qty,Price", rows);
        QCOMPARE(soldIn(transactions), "a 5*2 5*2 5*2 - 5*1 5*1; b 9*1 9*0 - 8*2 8*0");
        CHECK_CONTAINS(noticesOn(transactions), "sold none, at its last price: 2 periods");
        QCOMPARE(soldIn(transactions, {.gaps = Gaps::Missing}), "a 5*2 5*2 5*2 - 5*1 5*1; b 9*1 - - 8*2");
        QCOMPARE(soldIn(dated("Time,Item,Qty,Price", {"+9:10,b,1,9", "+15:20,a,1,5", "+11:05,b,2,8"})),
                 "b 9*1 9*0 8*2; a 5*1 5*0");
        CHECK_CONTAINS(noticesOn(dated("Qty,Price", {"+1,5", "2,9"})), "rows of the same date are added up");
        const QByteArray table = dated("Item,Qty,Price", {"+a,1,5", "b,1,9", "+a,1,5", "+a,1,5", "b,2,8"});
        QCOMPARE(soldIn(table, {.gaps = Gaps::Missing}), "a 5*1 5*1 5*1; b 9*1 - 8*2");
        QCOMPARE(soldIn(table), "a 5*1 5*1 5*1; b 9*1 9*0 8*2");
        CHECK_CONTAINS(refusalOf([] { salesIn("period,price,units\n1,5,1\n99999999,5,1\n", {.gaps = Gaps::Zero}); }),
                       "50 million");
    }

    void daysOutOfStockScaleTheirPeriod() {
        QCOMPARE(soldIn("Week,Qty,Price,Days out of stock\n1,10,5,2\n2,14,5,0\n3,0,5,7\n4,14,5,\n"),
                 "5*14 5*14 out 5*14");
        QCOMPARE(soldIn("Month,Qty,Price,Days in stock\n2025-01,31,5,31\n2025-02,7,5,14\n"), "5*31 5*14");
    }

    void promotionsAreMarksNamesOrShares() {
        const auto sharesIn = [](const QByteArray& header, const QByteArray& first, const QByteArray& second) {
            const Sales sales = salesIn(dated("Qty,Price," + header, {"+1,5," + first, "+1,5," + second}));
            return QString("%1 %2")
                .arg(sales.items.at(0).periods.at(0).promotion)
                .arg(sales.items[0].periods.at(1).promotion);
        };
        QCOMPARE(sharesIn("On promotion", "yes", "no"), "1 0");
        QCOMPARE(sharesIn("Campaign", "", "Easter"), "0 1");
        QCOMPARE(sharesIn("DISP", "0.25", "0"), "0.25 0");
        QCOMPARE(sharesIn("Feature %", "25", "50"), "0.25 0.5");
        QCOMPARE(sharesIn("Promo ID", "25", "0"), "1 0");
        QCOMPARE(sharesIn("Promo price", "4", "0"), "0 0");
    }

    void theDateIsThatOfTheOrder() {
        QCOMPARE(soldIn("Ship date,Order date,Qty,Price\n2025-03-09,2025-03-03,1,5\n2025-03-09,2025-03-04,2,5\n"),
                 "5*1 5*2");
        QCOMPARE(soldIn("Zq,Qty,Price\n2025-03-03T23:30:00-08:00,1,5\n2025-03-04T00:30:00+09:00,2,5\n"), "5*1 5*2");
        CHECK_CONTAINS(refusalOfSales("Start date,End date,Qty,Price\n2025-03-01,2025-03-03,1,5\n"), "--date-column");
    }

    void longerPeriodsAreBroughtToTheirTimeUnit() {
        QCOMPARE(soldIn("Quarter,Qty,Price\n2024-Q4,30,5\nQ1 2025,60,4\n"), "5*10 4*20");
        QCOMPARE(soldIn("Date,Qty,Price\n2024-09-30,30,5\n2024-12-31,60,4\n2025-03-31,3,9\n"), "5*10 4*20 9*1");
        QCOMPARE(soldIn("Date,Qty,Price\n2025-01-06,4,5\n2025-02-03,8,4\n2025-03-03,4,5\n2025-03-31,4,5\n"),
                 "5*1 4*2 5*1 5*1");
        QCOMPARE(soldIn("Date,Qty,Price\n2025-01-01,4,5\n2025-01-16,8,4\n2025-02-01,4,5\n2025-02-16,4,5\n"),
                 "5*8 4*16 5*8 5*8");
    }
};

const bool salesExportsTestIsRegistered = registerSuite<SalesExportsTest>();

} // namespace pricelot::test

#include "sales_exports_test.moc"
