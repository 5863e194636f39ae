#include "core/items/catalogue/totals.h"
#include "core/items/sheet_reading.h"
#include "core/items/typed_input.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/support/workbooks.h"

#include <QBuffer>
#include <QDir>

namespace pricelot::test {
namespace {

using enum Parameter;

/// A stock list of one item, in which these columns are added or take the place of the usual ones.
QByteArray shopWith(const QByteArray& headers, const QByteArray& cells, const QByteArrayList& without = {}) {
    QByteArrayList header{"SKU",      "Price", "Cost", "Weekly sales", "Cost per order", "Carrying cost (% a year)",
                          "Case size"};
    QByteArrayList row{"Tea", "5", "3", "70", "25", "36.5", "10"};
    for (const QByteArray& name : without) {
        row.removeAt(header.indexOf(name));
        header.removeAll(name);
    }
    return header.join(',') + ',' + headers + '\n' + row.join(',') + ',' + cells + '\n';
}

/// The same without the usual column of this input.
QByteArray shopGiving(Parameter parameter, const QByteArray& header, const QByteArray& cell) {
    const QMap<Parameter, QByteArrayList> usual{{CurrentPrice, {"Price"}},
                                                {UnitCost, {"Cost"}},
                                                {CurrentDemand, {"Weekly sales"}},
                                                {OrderCost, {"Cost per order"}},
                                                {HoldingRate, {"Carrying cost (% a year)"}},
                                                {PackSize, {"Case size"}}};
    return shopWith(header, cell, usual.value(parameter));
}

std::string questionOn(const QByteArray& bytes, const ImportOptions& options = {}) {
    return refusalOf([&] { readSheet(bytes, options); });
}

Item firstItem(const QByteArray& bytes, const ImportOptions& options = {}) {
    return readSheet(bytes, options).entries.at(0).item;
}

const ImportOptions weekly{.fillIns = {{{Role::TimeUnit}, "week"}}};

} // namespace

/// A buyer's words and units.
class ShopTest : public QObject {
    Q_OBJECT

private slots:
    void everyShopFileGivesTheCanonicalItems() {
        const std::vector<Cells> expected = rowsOf(contentsOf(dataPath("sheets/shop/canonical.csv")));
        const QFileInfoList files = QDir(dataPath("sheets/shop")).entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 3);
        for (const QFileInfo& file : files) {
            const QByteArray csv = contentsOf(file.filePath());
            const Sheet first = readSheet(csv);
            for (const QByteArray& form :
                 {csv, zipped(xlsxParts({{"Stock", xlsxRows(csv)}})), zipped(odsParts({{"Stock", odsRows(csv)}})),
                  exported(first), exported(first, CsvStyle::with(DecimalMark::Comma))}) {
                const Sheet sheet = readSheet(form);
                QCOMPARE(sheet.entries.size(), 3U);
                for (std::size_t i = 0; i < 3; ++i) {
                    QVERIFY2(sheet.entries[i].item == itemIn(expected[i]), qPrintable(file.fileName()));
                    QCOMPARE(QString::fromStdString(sheet.name(i)), expected[i]["item"]);
                    QCOMPARE(sheet.layout.text(sheet.entries[i].cells, {Role::TimeUnit}), "week");
                }
            }
            QCOMPARE(exported(readSheet(exported(first))), exported(first));
        }
    }

    void headersMatchByTheirWords_data() {
        QTest::addColumn<int>("parameter");
        QTest::addColumn<double>("value");
        const auto add = [](Parameter parameter, double value, std::initializer_list<const char*> cases) {
            for (const char* headerAndCell : cases) {
                QTest::newRow(headerAndCell) << static_cast<int>(parameter) << value;
            }
        };
        add(CurrentPrice, 6,
            {"Retail Price ($):6", "SellPrice:6", "Sale price ex VAT:6", "Unit price:Rs. 6", "Price per case:60"});
        add(UnitCost, 2,
            {"Avg. purchase price:2", "Supplier price EUR:2", "Cost/unit:2", "Unit price:2", "Carton cost:20",
             "Buying cost:$20 per case", "Cost per box:2 each"});
        add(CurrentDemand, 14,
            {"Units sold/wk:14", "Avg daily demand:2", "Annual usage:730", "Sales last 28 days:56", "Qty per week:14",
             "Cases sold per week:1.4", "Demand:2 a day", "sales_per_week:14 pcs"});
        add(CurrentDemand, 84, {"Monthly sales:365", "Sales (units/month):365"});
        add(OrderCost, 30, {"Ordering cost:30", "Set-up cost:30", "Cost per PO:30", "Order fee:€30"});
        add(HoldingRate, 0.007,
            {"Annual holding cost %:36.5", "Carrying rate p.a.:0.365", "Holding cost:36.5% per annum",
             "Storage cost (% per day):0.1", "Holding cost (% of cost/yr):36.5%"});
        add(PackSize, 12,
            {"Carton size:12", "Units per case:12", "Pack Qty:12", "Order multiple:12", "Case pack:12 per case"});
        add(MinOrder, 50,
            {"M.O.Q.:50", "Min. order qty:50", "MOQ (cases):5", "Supplier MOQ:50 units", "Minimum order:5 cartons"});
        add(LeadTime, 2,
            {"Lead time (days):14", "LeadTimeDays:14", "Supplier lead time in weeks:2", "Delivery time:1 fortnight",
             "Lead time (days):2 wks", "lead_time:2", "LT (d):14"});
        add(ShelfLife, 3, {"Shelf life (days):21"});
        add(SpoilageRate, 0.02, {"Waste % per week:2"});
        add(MaxPriceChange, 0.1, {"Max price change:10%"});
    }
    void headersMatchByTheirWords() {
        QFETCH(const int, parameter);
        QFETCH(const double, value);
        const QByteArrayList parts = QByteArray(QTest::currentDataTag()).split(':');
        const Item item = firstItem(shopGiving(static_cast<Parameter>(parameter), parts[0], parts[1]), weekly);
        CHECK_NEAR(valueOf(item, static_cast<Parameter>(parameter)).value_or(0), value, 1e-14);
    }

    void purchasesCountTheDefectiveUnits() {
        const Sheet sheet =
            readSheet("current_price,current_demand,unit_cost,order_cost,holding_cost,defect_share\n9,80,3,50,1,0.2\n");
        Totals totals;
        totals.add(sheet.layout, sheet.entries.at(0));
        CHECK_NEAR(totals.groups.at(0).purchases, 100.0 * 3, 1e-9);
    }

    void everyAliasNamesItsInput() {
        for (const ParameterInfo& info : parameters()) {
            for (const QByteArray& alias : QByteArray(info.aliases.data(), std::ssize(info.aliases)).split(',')) {
                QBuffer file;
                file.setData(QByteArray(alias).replace("period", "week") + "\n1\n");
                file.open(QIODevice::ReadOnly);
                TableReader table = itemTable(file, {});
                const ColumnReading column = readColumns(table, {}).columns.at(0);
                const bool isShared = column.question && column.question->fact.find(info.column) != std::string::npos;
                QVERIFY2(alias.isEmpty() || column.field == Field::of(info.id) || isShared, alias);
            }
        }
    }

    void whatOnlyLooksLikeAnInputIsNotOne() {
        const Item plain = firstItem(shopWith("Note", "x"));
        for (const char* column : {"Min stock:40", "Min order value:300", "Min order ($):300", "Price incl. VAT:6",
                                   "Total cost:99", "Last cost:2", "Sales last year:9", "Cost per case:31", "Cases:4",
                                   "Qty:4", "W:30", "Order quantity:9", "Pack:bag", "Max stock:90"}) {
            const QByteArrayList parts = QByteArray(column).split(':');
            QVERIFY2(firstItem(shopWith(parts[0], parts[1])) == plain, column);
        }
        CHECK_CONTAINS(questionOn(shopGiving(CurrentDemand, "Weekly sales", "$350")), "current_demand is missing");
    }

    void howEachColumnWasReadIsSaid() {
        const std::string notices = readSheet(contentsOf(dataPath("sheets/shop/grocer.csv"))).notices;
        for (const char* part : {"\"Price\" as current_price", "as holding_rate (% per year)", "\"MOQ\" as min_order",
                                 "a period is one week", "\"Min stock\" looks like a rule"}) {
            CHECK_CONTAINS(notices, part);
        }
        QCOMPARE(readSheet(contentsOf(dataPath("sheets/shop/canonical.csv"))).notices, "");
    }

    void anUnusedColumnThatMattersIsMentioned() {
        CHECK_CONTAINS(readSheet(shopWith("Lead time (working days)", "5")).notices,
                       "not used: it resembles lead_time");
        CHECK_CONTAINS(readSheet(shopWith("Sales last year", "9")).notices, "not used, because \"Weekly sales\" gives");
        const std::string hints =
            questionOn(shopWith("Order cost %,Unit cost per 100,Shipping cost", "2,300,1", {"Cost", "Cost per order"}));
        CHECK_CONTAINS(hints, "order_cost and unit_cost are missing");
        QVERIFY2(hints.find("may mean") == std::string::npos, hints.c_str());
    }

    void whatCouldBeTwoThingsIsAsked() {
        CHECK_CONTAINS(questionOn(shopWith("Unit price", "4", {"Price", "Cost"})),
                       "\"Unit price\" could be unit_cost or current_price");
        CHECK_CONTAINS(questionOn(shopWith("Retail price", "6")), "\"Price\" and \"Retail price\" are the same input");
        CHECK_CONTAINS(questionOn(shopWith("Lead time", "7")), "may be days, weeks or months");
        CHECK_CONTAINS(questionOn(shopGiving(CurrentDemand, "Sales", "70")), "names no period");
        CHECK_CONTAINS(questionOn(shopGiving(HoldingRate, "Holding cost", "25%")), "names no period");
        CHECK_CONTAINS(questionOn(shopGiving(HoldingRate, "Carrying cost %", "25"), weekly), "names no period");
        CHECK_CONTAINS(questionOn(shopGiving(HoldingRate, "Annual holding rate", "25")), "percentages or fractions");
        CHECK_CONTAINS(questionOn(shopGiving(HoldingRate, "Holding % a year", "0.25")), "percentages or fractions");
        CHECK_CONTAINS(questionOn(shopWith("Case cost", "30", {"Cost", "Case size"})), "pack_size is missing");
        CHECK_CONTAINS(questionOn(shopGiving(HoldingRate, "Note", "x"), {.fillIns = {{Field::of(HoldingRate), "25%"}}}),
                       "names no period");
    }

    void anAnswerSettlesIt() {
        QCOMPARE(firstItem(shopWith("Lead time", "14"), {.units = {{Field::of(LeadTime), "days"}}}).leadTime, 2.0);
        QCOMPARE(firstItem(shopWith("Retail price", "6"), {.columns = {{Field::of(CurrentPrice), "Retail price"}}})
                     .currentPrice,
                 6.0);
        QCOMPARE(firstItem(shopGiving(CurrentDemand, "Sales", "70"), weekly).currentDemand, 70.0);
        CHECK_CONTAINS(questionOn(shopWith("Lead time", "14"), {.units = {{Field::of(LeadTime), "%"}}}),
                       "no unit for lead_time");
    }

    void aColumnThatWasPassedOverStaysSoAfterExport() {
        const Sheet sheet = readSheet(shopWith("MOQ", "50"), {.columns = {{Field::of(MinOrder), ""}}});
        QCOMPARE(firstItem(exported(sheet)).minOrder, std::nullopt);
        QCOMPARE(rowsOf(exported(sheet)).at(0)["unused MOQ"], "50");
    }

    void eachRowHasItsOwnUnits() {
        const Sheet sheet = readSheet(shopWith("time_unit,Lead time (days)", "week,14") +
                                      "Rice,€5,3,70,25,36.5,10,day,14\n" + "Oil,5,3,70,25,36.5,10,season,14\n");
        QCOMPARE(sheet.entries.at(0).item.leadTime, 2.0);
        QCOMPARE(sheet.entries.at(1).item.leadTime, 14.0);
        QCOMPARE(sheet.entries[1].item.currentDemand, 10.0);
        QCOMPARE(sheet.layout.text(sheet.entries[1].cells, {Role::Currency}), "€");
        CHECK_CONTAINS(sheet.entries.at(2).advice.message, "lead_time is \"14 days\", which needs a time unit");
        QCOMPARE(readSheet(exported(sheet)).entries.at(2).advice.message, sheet.entries[2].advice.message);
    }

    void aCellThatIsNoPlainQuantityIsInvalid() {
        for (const char* cell :
             {"7-10 days", "1/2 week", "10+ days", "5 working days", "2 weeks 3 days", "3 pcs a day", "25%"}) {
            CHECK_CONTAINS(readSheet(shopWith("lead_time", cell)).entries.at(0).advice.message,
                           QString("lead_time is \"") + cell);
        }
    }

    void aLateCellWithoutItsPeriodIsNotAssumed() {
        const QByteArray row = "Rice,5,3,70,25,36.5,10,";
        const Sheet sheet =
            readSheet(shopWith("Lead time", "1 week") + QByteArray(row + "3 days\n").repeated(300) + row + "7\n");
        CHECK_CONTAINS(sheet.entries.back().advice.message, "no period");
    }

    void zeroOrADashIsNoLimit() {
        const Item item =
            firstItem(shopWith("MOQ,Max order qty,Shelf life (days),Max price,max_cycle,max_wait", "-,0,0,0,0,0"));
        QCOMPARE(item, with(firstItem(shopWith("Note", "x")), MaxWait, 0));
    }

    void aHoldingCostInPercentIsARateInItsRowAlone() {
        const Sheet sheet =
            readSheet("time_unit,alpha,beta,K,p,h\nweek,120,1,200,40,36.5% a year\nweek,120,1,200,40,2\n");
        for (const Sheet& each : {sheet, readSheet(exported(sheet, CsvStyle::with(DecimalMark::Comma)))}) {
            CHECK_NEAR(each.entries.at(0).item.holdingRate.value_or(0), 0.007, 1e-14);
            QCOMPARE(each.entries.at(1).item, (Item{120, 1, 0, 1, 200, 40, 2}));
        }
        const FillIn rate = typedFillIn(HoldingCost, "25% p.a.", DecimalMark::Point).value();
        const Sheet filled =
            readSheet("time_unit;alpha;beta;K;p;h\nyear;120;1;200;40;\nyear;120;1;200;40;2,5\n", {.fillIns = {rate}});
        QCOMPARE(filled.entries.at(0).item.holdingRate, 0.25);
        QCOMPARE(filled.entries.at(1).item.holdingRate, std::nullopt);
    }

    void anOldSheetKeepsItsAnswers() {
        const QByteArray old =
            "alpha,beta,K,p,h,time_unit,MOQ,Lead time (days),Spoilage rate,Price\n120,1,200,$40,1,week,900,14,0.5,80\n";
        const Sheet sheet = readSheet(old);
        QCOMPARE(sheet.entries.at(0).item, (Item{120, 1, 0, 1, 200, 40, 1}));
        QCOMPARE(firstItem(exported(sheet)), sheet.entries[0].item);
        CHECK_CONTAINS(QString(exported(sheet)), ",MOQ,Lead time (days),Spoilage rate,Price,optimal_price,");
        CHECK_CONTAINS(QString(exported(sheet)), ",status,message,currency\n");
        CHECK_CONTAINS(sheet.notices, "rename it or give --column min_order=\"MOQ\"");
        CHECK_CONTAINS(sheet.notices, "--column spoilage_rate=\"Spoilage rate\"");
        CHECK_CONTAINS(sheet.notices, "have it converted with --column lead_time=");
        QCOMPARE(firstItem(old, {.columns = {{Field::of(LeadTime), "Lead time (days)"}}}).leadTime, 2.0);
        QCOMPARE(firstItem(QByteArray(old).replace("Spoilage rate", "spoilage_rate")).spoilageRate, 0.5);
    }

    void aUsersOwnColumnIsKeptBesideOurResult() {
        const QByteArray first =
            exported(readSheet(shopWith("Status,reorder_point,Order quantity,lead_time", "Active,150,48,1")));
        const QByteArray added = "status," + QByteArray(first).replace("\nTea", "\nchecked,Tea");
        const Cells row = rowsOf(exported(readSheet(added))).at(0);
        QCOMPARE(row["Status (yours)"] + row["reorder_point (yours)"] + row["Order quantity (yours)"] +
                     row["status (yours)"],
                 "Active15048checked");
        QCOMPARE(row["status"] + row["reorder_point"], "optimal70");
        QCOMPARE(row.size(), rowsOf(first).at(0).size() + 1);
    }

    void rowsOfUnitsAndTotalsAreNoItems() {
        const Sheet sheet =
            readSheet(",Price,Cost,Sales,Order cost,Holding cost,Lead time\n,$,$,per week,$,% p.a.,days\n"
                      "Tea,5,3,70,25,36.5,14\nSubtotal,,,70\nTotal,5,3,70,25,36.5,7\nTotal:,,,140,,,\n");
        QCOMPARE(sheet.entries.size(), 2U);
        QCOMPARE(sheet.name(0) + sheet.name(1), "TeaTotal");
        QCOMPARE(sheet.entries[0].item.leadTime, 2.0);
        CHECK_CONTAINS(sheet.notices, "line 6 is a total, and was left out");
    }

    void aCutOffRowDoesNotMakeATotalAnItem() {
        const Sheet sheet = readSheet("item,alpha,beta,K,p,h\nTea,120,1,200,40,1\nJam,120\nTotal,240,,200,,\n");
        QCOMPARE(sheet.entries.size(), 2U);
        CHECK_CONTAINS(sheet.notices, "line 4 is a total, and was left out");
    }

    void convertedCellsKeepTheMarkOfALongFile() {
        const QByteArray rows = QByteArray(shopWith("Lead time (days)", "10")).replace("36.5", "25").replace(',', ';');
        const Sheet sheet =
            readSheet(rows + rows.mid(rows.indexOf('\n') + 1).repeated(2000) + "Oil;5,5;3;70;25;25;10;10\n");
        QCOMPARE(firstItem(exported(sheet)).leadTime, 10.0 / 7);
    }
};

const bool shopTestIsRegistered = registerSuite<ShopTest>();

} // namespace pricelot::test

#include "shop_test.moc"
