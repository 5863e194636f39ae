#include "tests/app/program.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace pricelot::test {
namespace {

constexpr const char* costFlags = " --order-cost 20 --holding-cost 0.01 --unit-cost 2";
/// A day's sales are 40 − 4·price of Tea and 30 − 2·price of Jam, both last sold at 8.
constexpr const char* teaAndJam = "fit sales/exports/item-under-another-name.csv";

Cells rowNamed(const QByteArray& csv, const QString& name) {
    const std::vector<Cells> rows = rowsOf(csv);
    const auto row = std::ranges::find(rows, name, [](const Cells& each) { return each["item"]; });
    return row == rows.end() ? Cells() : *row;
}

} // namespace

class FitCommandTest : public QObject {
    Q_OBJECT

private slots:
    void theLineKeepsItsColumns() {
        QCOMPARE(pricelot(teaAndJam).output.split('\n').at(0),
                 "item,base_demand,price_sensitivity,pattern_demand,pattern_index,min_price,max_price,current_price,"
                 "unit_cost,time_unit,observations,price_sensitivity_se,r_squared,fit_warning");
    }

    void aCurveIsWrittenThroughTodaysPoint() {
        const Run fit = pricelot(QString(teaAndJam) + " --curve best");
        QCOMPARE(fit.exitCode, 0);
        const Cells tea = rowNamed(fit.output, "Tea");
        QVERIFY(!tea.contains("base_demand") && !tea.contains("price_sensitivity_se"));
        QCOMPARE(tea["demand_curve"] + ' ' + tea["current_price"] + ' ' + tea["demand_sd"], "linear 8 0");
        CHECK_NEAR(tea["current_demand"].toDouble(), 8, 1e-12);
        CHECK_NEAR(tea["elasticity"].toDouble(), 4, 1e-12);
        CHECK_WITHIN(tea["forecast_error"].toDouble(), 0, 1e-12);
        const auto priceAfter = [](const QByteArray& sheet) {
            return rowNamed(pricelot(QString("solve -") + costFlags, sheet).output, "Tea")["optimal_price"].toDouble();
        };
        QVERIFY(Interval(6, 6.2).contains(priceAfter(fit.output)));
        CHECK_NEAR(priceAfter(fit.output), priceAfter(pricelot(teaAndJam).output), 1e-6);
        QCOMPARE(pricelot(QString(teaAndJam) + " --curve bent").exitCode, 2);
    }

    void anItemWithoutAUsableSlopeStillGetsItsOrder() {
        const QByteArray sales = "item,price,units\nup,4,10\nup,6,14\nup,5,12\nflat,3,10\nflat,3,14\n";
        for (const QString flags : {"", " --curve best", " --curve linear"}) {
            const Run fit = pricelot("fit -" + flags, sales);
            QCOMPARE(fit.exitCode, 0);
            const Run solved = pricelot(QString("solve -") + costFlags, fit.output);
            QCOMPARE(solved.exitCode, 0);
            for (const Cells& row : rowsOf(solved.output)) {
                QCOMPARE(row["optimal_price"], row["item"] == "up" ? "5" : "3");
                CHECK_NEAR(row["order_quantity"].toDouble(), std::sqrt(2 * 20 * 12 / 0.01), 1e-6);
                CHECK_CONTAINS(row["fit_warning"], row["item"] == "up" ? "wrong sign" : "never varied");
            }
        }
    }

    void whatWasControlledForIsTold() {
        // 100 − 10·price, and 30 more under the flag.
        const QByteArray sales = "price,units,zq\n5,50,0\n4,90,1\n6,40,0\n3,100,1\n4,60,0\n5,50,0\n";
        const Run curve = pricelot("fit - --curve linear --promotion-column zq", sales);
        CHECK_CONTAINS(curve.errors,
                       "controlled for promotions (which add 60%), which moved the elasticity from 1.92 to 1");
        CHECK_NEAR(rowsOf(pricelot("fit - --promotion-column zq", sales).output).at(0)["price_sensitivity"].toDouble(),
                   10, 1e-12);
        // The same prices with and without the flag, which only adds half.
        const QString unmoved = pricelot("fit - --curve constant_elasticity --promotion-column zq",
                                         "price,units,zq\n2,80,0\n4,20,0\n8,5,0\n2,120,1\n4,30,1\n8,7.5,1\n")
                                    .errors;
        QVERIFY2(unmoved.contains("controlled for promotions") && !unmoved.contains("moved"), qPrintable(unmoved));
        CHECK_CONTAINS(pricelot("fit -", QByteArray(sales).replace("zq", "promo")).errors,
                       "does not control for promotions");
    }

    void ifNoItemCanBeFittedItFails() {
        const Run run = pricelot("fit -", "date,item,price,units\n2025-03-03,a,5,1\n2025-03-03,b,6,2\n");
        QCOMPARE(run.exitCode, 1);
        CHECK_CONTAINS(run.errors, "no item can be fitted");
    }

    void intoUpdatesTheDemandAndKeepsCostsAndRules() {
        const QByteArray list = "item,alpha,beta,K,p,h,max_price,time_unit,note\nTEA,1,1,20,2,0.07,7.5,week,green\n"
                                "Rice,50,3,10,1,0.1,,day,\n";
        const Run run = pricelot(QString(teaAndJam) + " --curve linear --into -", list);
        QCOMPARE(run.exitCode, 0);
        CHECK_CONTAINS(run.errors, "sold, but not in the list: \"Jam\"");
        CHECK_CONTAINS(run.errors, "in the list, but not in the sales: \"Rice\"");
        const Cells tea = rowNamed(run.output, "TEA");
        CHECK_NEAR(tea["current_demand"].toDouble(), 7 * 8, 1e-12);
        QCOMPARE(QStringList({tea["base_demand"], tea["holding_cost"], tea["min_price"], tea["max_price"],
                              tea["time_unit"], tea["note"]})
                     .join('|'),
                 "|0.07|5|7.5|week|green");
        QCOMPARE(rowNamed(run.output, "Rice")["base_demand"], "50");
        QCOMPARE(pricelot("solve -", run.output).exitCode, 0);
        QCOMPARE(pricelot(QString(teaAndJam) + " --into -", "item,K\nRice,5\n").exitCode, 1);
    }

    void thePricesSeenMoveFromWeekToWeek() {
        const QTemporaryDir folder;
        const QString into = " --into " + folder.filePath("list.csv") + " -o " + folder.filePath("list.csv");
        save(folder.filePath("list.csv"), "item,code,K,p,h\nGreen tea,t,20,2,0.01\nRed jam,j,20,2,0.01\n");
        QCOMPARE(pricelot("fit - --curve exponential" + into, "sku,price,units\nt,5,9\nt,6,7\nj,5,9\nj,6,7\n").exitCode,
                 0);
        QCOMPARE(pricelot("fit -" + into, "sku,price,units\nt,4,12\nt,7,6\nj,5,9\nj,5,7\n").exitCode, 0);
        const QByteArray plan = pricelot("solve " + folder.filePath("list.csv")).output;
        const Cells tea = rowNamed(plan, "Green tea");
        QCOMPARE(QStringList({tea["base_demand"], tea["elasticity"], tea["min_price"], tea["max_price"]}).join('|'),
                 "20||4|7");
        QCOMPARE(rowNamed(plan, "Red jam")["optimal_price"], "5");
    }
};

const bool fitCommandTestIsRegistered = registerSuite<FitCommandTest>();

} // namespace pricelot::test

#include "fit_command_test.moc"
