#include "tests/app/program.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace pricelot::test {
namespace {

/// The example of Silver, Pyke and Peterson, whose ordering and holding cost is 2067.65084.
const QByteArray jointHeader = "item,Supplier,supplier_order_cost,current_demand,order_cost,time_unit\n";
const QByteArrayList jointRows{"A,Acme,40,86000,15,year\n", "B,acme ,,12500,15,year\n", "C,ACME,,1400,15,year\n",
                               "D,Acme,40,3000,15,year\n"};
const QString jointFlags = " --current-price 2 --unit-cost 1 --holding-cost 0.24";
constexpr double jointProfit = 102900 - 2067.65084;

/// With no order costs of their own, both are on every order, and the orders come every 2 weeks.
const QByteArray twoItems = "item,supplier,current_price,current_demand,unit_cost,holding_cost,lead_time,pack_size,"
                            "supplier_order_cost,supplier_min_value,stock_on_hand\n"
                            "Tea,Leaf,9,10,3,1,1,6,30,MIN,TEA\n"
                            "Mugs,Leaf,9,5,4,1,1,4,,,MUGS\n";

QByteArray withStock(const char* tea, const char* mugs, const char* minimum = "") {
    return QByteArray(twoItems).replace("TEA", tea).replace("MUGS", mugs).replace("MIN", minimum);
}

struct Planned {
    Run run;
    std::vector<Cells> rows;
    Cells summary;

    [[nodiscard]] QString column(const QString& header) const {
        QStringList cells;
        for (const Cells& row : rows) {
            cells << row[header];
        }
        return cells.join(' ');
    }

    [[nodiscard]] double sum(const QString& header) const {
        double total = 0;
        for (const Cells& row : rows) {
            total += row[header].toDouble();
        }
        return total;
    }
};

Planned planned(const QByteArray& sheet, const QString& flags = {}) {
    const QTemporaryDir folder;
    const Run run = pricelot("plan - --summary " + folder.filePath("summary.csv") + flags, sheet);
    return {run, rowsOf(run.output), rowsOf(contentsOf(folder.filePath("summary.csv"))).at(0)};
}

Planned ordered(const QByteArray& sheet) {
    const Run run = pricelot("order -", sheet);
    return {run, rowsOf(run.output), {}};
}

QByteArray exampleShop() { return contentsOf(dataPath("../../resources/examples/shop.csv")); }

} // namespace

class PlanCommandTest : public QObject {
    Q_OBJECT

private slots:
    void withNothingSharedItIsSolve() {
        const QByteArray sheet = contentsOf(dataPath("../../resources/examples/goods.csv")) + "Bad,week,x\n";
        const Run solved = pricelot("solve -", sheet);
        const Planned plan = planned(sheet);
        QCOMPARE(plan.run.output, solved.output);
        QCOMPARE(plan.run.errors, solved.errors);
        QCOMPARE(plan.run.exitCode, 1);
    }

    void solveSaysOnceThatItLinksNothing() {
        const Run run = pricelot("solve -" + jointFlags, jointHeader + jointRows.join());
        QCOMPARE(run.errors.count("pricelot plan"), 1);
        CHECK_NEAR(rowsOf(run.output).at(0)["order_quantity"].toDouble(), std::sqrt(2 * 15 * 86000 / 0.24), 1e-9);
    }

    void rowsShareASupplierAndAddUp() {
        const Planned plan = planned(jointHeader + jointRows.join(), jointFlags);
        QCOMPARE(plan.run.exitCode, 0);
        QCOMPARE(plan.column("order_multiple"), "1 1 4 3");
        QCOMPARE(plan.column("profit_bound").trimmed(), "");
        CHECK_WITHIN(plan.summary["profit_rate"].toDouble(), jointProfit, 1e-4);
        CHECK_NEAR(plan.sum("profit_rate"), plan.summary["profit_rate"].toDouble(), 1e-12);
        CHECK_NEAR(plan.sum("max_inventory"), plan.summary["stock_value"].toDouble(), 1e-12);
        const double singly =
            std::sqrt(2 * 55 * 0.24) * (std::sqrt(86000) + std::sqrt(12500) + std::sqrt(1400) + std::sqrt(3000));
        CHECK_WITHIN(plan.summary["joint_saving"].toDouble(), singly - 2067.65084, 1e-4);
        QCOMPARE(pricelot("plan -", plan.run.output).output, plan.run.output);
    }

    void timeUnitsAreBroughtToOne() {
        QByteArrayList rows = jointRows;
        rows[2] = "C,Acme,,1400 a year,15,week\n";
        const Planned plan =
            planned(jointHeader + rows.join(), " --current-price 2 --unit-cost 1 --holding-rate 24%/year");
        QCOMPARE(plan.column("order_multiple"), "1 1 4 3");
        CHECK_WITHIN(plan.summary["profit_rate"].toDouble(), jointProfit, 1e-3);
        CHECK_NEAR(plan.rows[2]["supplier_cycle"].toDouble(), plan.rows[0]["supplier_cycle"].toDouble() * 365 / 7,
                   1e-12);
        rows[2] = "C,Acme,,1400,15,season\n";
        CHECK_CONTAINS(planned(jointHeader + rows.join(), jointFlags).rows[2]["message"],
                       "\"season\", cannot be converted");
    }

    void aBadRowCostsOnlyItself() {
        QByteArrayList rows = jointRows;
        rows << "E,Acme,lots,100,15,year\n"
             << "F,Acme,40,-1,15,year\n"
             << "G,,7,100,15,year\n";
        const Planned plan = planned(jointHeader + rows.join(), jointFlags);
        QCOMPARE(plan.run.exitCode, 1);
        QCOMPARE(plan.column("status"), "optimal optimal optimal optimal invalid invalid invalid");
        CHECK_WITHIN(plan.summary["profit_rate"].toDouble(), jointProfit, 1e-4);
        CHECK_CONTAINS(plan.summary["message"], "left out, because they have no answer: 3");
    }

    void aValueInDoubtIsNeverPassedOver() {
        const QByteArray other = "Z,Zed,5,100,15,year\n";
        const Planned clash = planned(jointHeader + jointRows[0] + "B,Acme,45,12500,15,year\n" + other, jointFlags);
        QCOMPARE(clash.column("status"), "invalid invalid optimal");
        CHECK_CONTAINS(clash.rows[0]["message"], "supplier_order_cost is 40 for \"A\" but 45 for \"B\"");
        const Planned unread = planned(jointHeader + "A,Acme,lots,86000,15,year\n" + jointRows[1] + other, jointFlags);
        QCOMPARE(unread.column("status"), "invalid invalid optimal");
        const Planned budgets =
            planned("item,current_demand,order_cost,stock_budget\nA,10,5,40\nB,10,5,\nC,10,5,50\n", jointFlags);
        QCOMPARE(budgets.column("status"), "invalid invalid invalid");
        QCOMPARE(budgets.summary["profit_rate"], "");
    }

    void aSlipInASuppliersNameIsPointedOut() {
        const Planned plan = planned(jointHeader + jointRows[0] + "B,Acne,,12500,15,year\n", jointFlags);
        QCOMPARE(plan.column("order_multiple"), "1 ");
        CHECK_CONTAINS(plan.run.errors, "the items from \"Acne\" are ordered singly");
    }

    void aFlagStandsForTheSheetOrTheSupplier() {
        const Planned limited = planned("item,current_demand,order_cost,stock_budget\nA,100,5,40\nB,100,5,\n",
                                        jointFlags + " --stock-budget 50");
        CHECK_NEAR(limited.rows.at(0)["order_quantity"].toDouble(), 25.0, 1e-8);
        CHECK_NEAR(limited.summary["budget_worth"].toDouble(), 500 / 625.0 - 0.12, 1e-6);
        CHECK_CONTAINS(limited.run.errors, "takes the place of the sheet's own stock_budget");
        const Planned filled =
            planned(jointHeader + jointRows.join() + "Z,Zed,,100,15,year\n", jointFlags + " --supplier-order-cost 5");
        QCOMPARE(filled.column("supplier_order_cost"), "40   40 5");
        QCOMPARE(pricelot("plan - --supplier-order-cost 5" + jointFlags, "current_demand,order_cost\n1,1\n").exitCode,
                 2);
    }

    void otherCurrenciesAreNotSummed() {
        const QByteArray sheet = "item,current_demand,order_cost,currency\nA,100,12,EUR\nB,100,12,EUR\nC,100,12,USD\n";
        CHECK_NEAR(planned(sheet, jointFlags).summary["profit_rate"].toDouble(), 2 * (100 - 24.0), 1e-9);
        QCOMPARE(planned(sheet, jointFlags + " --stock-budget 50").column("status"), "optimal optimal invalid");
    }

    void aLimitOutOfReachNamesOneThatWouldDo() {
        const QByteArray sheet = "item,current_demand,order_cost,min_order\nA,100,5,30\nB,100,5,20.5\n";
        const Planned plan = planned(sheet, jointFlags + " --stock-budget 50");
        QCOMPARE(plan.run.exitCode, 1);
        QCOMPARE(plan.column("status"), "infeasible infeasible");
        CHECK_CONTAINS(plan.rows[0]["message"], "stock_budget cannot be met: the least that would do is 50.5");
        CHECK_NEAR(plan.summary["least_stock_budget"].toDouble(), 50.5, 1e-9);
        QCOMPARE(planned(sheet, jointFlags + " --stock-budget 50.5").run.exitCode, 0);
    }

    void theLeastBudgetDoesWithASupplierToo() {
        const QByteArray sheet =
            "base_demand,price_sensitivity,current_demand,current_price,demand_sd,holding_cost,lead_time,max_cycle,"
            "min_cycle,order_cost,supplier,supplier_order_cost,unit_cost,min_order\n"
            "297,23.59,,,19.8,0.256,1,2,2,58,S,100,11.57,0.01\n,,24,2.66,,0.042,1,,,21,S,,1.84,\n";
        const double least = planned(sheet, " --stock-budget 100").summary["least_stock_budget"].toDouble();
        QCOMPARE(planned(sheet, " --stock-budget " + QString::number(least * 1.00001, 'g', 12)).run.exitCode, 0);
    }

    void aLimitThatDoesNotBindChangesNoAnswer() {
        // No step reaches the price at which the first item would sell nothing, so it cannot be dropped.
        const QByteArray sheet = "base_demand,price_sensitivity,unit_cost,order_cost,holding_cost,price_step\n"
                                 "177,17.49,8.73,13,0.314,0.5\n177,17.49,8.73,130,0.314,\n177,17.49,5,13,0.314,0.5\n";
        const Planned plan = planned(sheet, " --stock-budget 1e9");
        QCOMPARE(plan.column("status"), "unprofitable do_not_stock optimal");
        CHECK_NEAR(plan.sum("profit_rate"), planned(sheet).sum("profit_rate"), 1e-9);
    }

    void theExampleShopDoesNotDependOnItsOrder() {
        const Planned plan = planned(exampleShop());
        QCOMPARE(plan.run.exitCode, 0);
        QVERIFY(plan.summary["cost_of_limits"].toDouble() > 0);
        QVERIFY(plan.summary["gap"].toDouble() < 1e-3 * plan.summary["profit_rate"].toDouble());
        QByteArrayList lines = exampleShop().trimmed().split('\n');
        std::reverse(lines.begin() + 1, lines.end());
        std::vector<Cells> rows = planned(lines.join('\n')).rows;
        std::ranges::reverse(rows);
        QCOMPARE(rows, plan.rows);
    }

    void anItemJoinsIfItWouldNotLastToTheNextOrder() {
        // Tea's reorder point is 10 and it orders up to 30; that of the mugs is 5, and they order up to 15.
        const Planned both = ordered(withStock("20", "14"));
        CHECK_NEAR(both.rows.at(0)["supplier_cycle"].toDouble(), 2.0, 1e-9);
        QCOMPARE(both.column("order_now") + ", " + both.column("packs_now"), "12 4, 2 1");
        const Planned one = ordered(withStock("20", "26"));
        QCOMPARE(one.column("order_now"), "12 0");
        CHECK_NEAR(one.rows[1]["order_due_in"].toDouble(), 4.0, 1e-6);
        CHECK_CONTAINS(one.run.errors, "order from Leaf: 1 of its items, for 36");
    }

    void aSmallOrderIsToppedUpWithWhatIsNeededSoonest() {
        // After 36 of tea, more tea is needed in 2.2 weeks, mugs in 2.4, tea again in 2.8 and mugs in 3.2.
        const Planned plan = ordered(withStock("20", "17", "70"));
        QCOMPARE(plan.column("order_now"), "18 4");
        CHECK_CONTAINS(plan.rows[1]["message"], "topped up by 4 to reach the supplier's minimum of 70");
        QCOMPARE(ordered(withStock("20", "17", "71")).column("order_now"), "24 4");
        QCOMPARE(ordered(withStock("40", "17", "70")).column("order_now"), "0 0");
    }

    void ordersAreGroupedBySupplier() {
        const QByteArray sheet = withStock("20", "14").replace("Mugs,", "Soap,Suds,9,5,4,1,1,4,10,,0\nMugs,");
        QCOMPARE(ordered(sheet).column("item"), "Tea Mugs Soap");
    }
};

const bool planCommandTestIsRegistered = registerSuite<PlanCommandTest>();

} // namespace pricelot::test

#include "plan_command_test.moc"
