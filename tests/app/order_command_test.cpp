#include "tests/app/program.h"
#include "tests/support/histories.h"
#include "tests/support/suite.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace pricelot::test {
namespace {

int wholeUpTo(const Uniform& uniform, int most) { return static_cast<int>(uniform() * (most + 1)); }

QByteArray csvRow(const QVariantList& cells) {
    QByteArrayList texts;
    std::ranges::transform(cells, std::back_inserter(texts), &QVariant::toByteArray);
    return texts.join(',') + '\n';
}

struct Shelf {
    int stock = 0;
    int leadWeeks = 0;
    bool waits = false;
    std::array<double, 4> means{};

    /// How often it runs short in the week after the order has come.
    [[nodiscard]] double shortShare(int order, const Uniform& uniform, int runs) const {
        int shortRuns = 0;
        for (int run = 0; run < runs; ++run) {
            int left = stock;
            for (int week = 0; week < leadWeeks; ++week) {
                left -= poissonDraw(uniform, means.at(static_cast<std::size_t>(week)));
                left = waits ? left : std::max(left, 0);
            }
            shortRuns +=
                static_cast<int>(poissonDraw(uniform, means.at(static_cast<std::size_t>(leadWeeks))) > left + order);
        }
        return static_cast<double>(shortRuns) / runs;
    }
};

} // namespace

class OrderCommandTest : public QObject {
    Q_OBJECT

private slots:
    void theRiskIsThatOfASimulatedShelf() {
        const QTemporaryDir folder;
        const Uniform uniform = seeded(3);
        std::vector<Shelf> shelves(40);
        QByteArray list =
            "item,time_unit,stock_on_hand,lead_time,current_price,unit_cost,holding_cost,backorder_cost\n";
        QByteArray forecast = "item,date,forecast\n";
        for (int item = 0; Shelf & shelf : shelves) {
            const double level = logUniform(uniform, 0.5, 25);
            shelf = {wholeUpTo(uniform, static_cast<int>(3 * level)), wholeUpTo(uniform, 3), uniform() < 0.3};
            list += csvRow({item, "week", shelf.stock, shelf.leadWeeks, 5, 3, logUniform(uniform, 0.1, 2),
                            shelf.waits ? "2" : ""});
            for (QDate date(2027, 1, 4); double& mean : shelf.means) {
                mean = level * logUniform(uniform, 0.5, 2);
                forecast += csvRow({item, std::exchange(date, date.addDays(7)).toString(Qt::ISODate), mean});
            }
            ++item;
        }
        save(folder.filePath("forecast.csv"), forecast);
        const auto rows =
            rowsByItem(pricelot("order - --forecast forecast.csv --today 2027-01-04", list, folder.path()));
        for (int item = 0; const Shelf& shelf : shelves) {
            const Cells row = rows[QString::number(item++)];
            const double seen = shelf.shortShare(row["order_now"].toInt(), uniform, 4000);
            CHECK_WITHIN(row["stockout_risk"].toDouble(), seen, 4 * std::sqrt(seen * (1 - seen) / 4000) + 0.003);
        }
    }

    void noOrderBreaksARuleOrALimit() {
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            const Uniform uniform = seeded(seed);
            QByteArray list = "item,supplier,time_unit,stock_on_hand,current_demand,lead_time,current_price,unit_cost,"
                              "pack_size,min_order,max_order,unit_space,supplier_min_value\n";
            for (int item = 0; item < 18; ++item) {
                const double cost = logUniform(uniform, 1, 20);
                list += csvRow({item, item % 3, "week", wholeUpTo(uniform, 30), logUniform(uniform, 0.3, 60),
                                wholeUpTo(uniform, 2), cost * logUniform(uniform, 1.1, 3), cost,
                                1 + wholeUpTo(uniform, 11), 1 + wholeUpTo(uniform, 20), 21 + wholeUpTo(uniform, 200),
                                logUniform(uniform, 0.2, 3), 150 * (1 + item % 3)});
            }
            const double budget = std::round(logUniform(uniform, 300, 6000));
            const double space = std::round(logUniform(uniform, 600, 3000));
            const Run run = pricelot(
                QString("order - --today 2027-01-04 --order-budget %1 --space-limit %2").arg(budget).arg(space), list);
            QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
            std::array<double, 3> spent{};
            double room = 0;
            for (const Cells& row : rowsByItem(run)) {
                const double order = row["order_now"].toDouble();
                QCOMPARE(std::fmod(order, row["pack_size"].toDouble()), 0.0);
                QVERIFY(order == 0 || (order >= row["min_order"].toDouble() && order <= row["max_order"].toDouble()));
                spent.at(row["supplier"].toUInt()) += order * row["unit_cost"].toDouble();
                room += order * row["unit_space"].toDouble();
            }
            QVERIFY(spent[0] + spent[1] + spent[2] > 0 && spent[0] + spent[1] + spent[2] <= budget + 1e-6);
            QVERIFY(room <= space);
            for (double minimum = 150; const double value : spent) {
                QVERIFY2(value == 0 || value >= minimum - 1e-6,
                         qPrintable(QString("seed %1: %2").arg(seed).arg(value)));
                minimum += 150;
            }
        }
    }

    void certainDemandIsOrderedExactly() {
        const QTemporaryDir folder;
        save(folder.filePath("open.csv"), "item,quantity,due_date\nTea,5,2027-01-06\nGhost,1,2027-01-06\n");
        const Run run = pricelot(
            "order - --open-orders open.csv --today 2027-01-04 --schedule next.csv",
            "item,time_unit,current_demand,demand_sd,stock_on_hand,current_price,unit_cost\nTea,week,14,0,12,3,2\n",
            folder.path());
        const Cells tea = rowsByItem(run)["Tea"];
        // Two weeks sell 28, and 17 are there or on the way.
        QCOMPARE(tea["order_now"] + ' ' + tea["arrives_on"] + ' ' + tea["runs_out_on"], "11 2027-01-11 2027-01-12");
        CHECK_CONTAINS(tea["order_reason"], "12 in stock and 5 on the way");
        CHECK_CONTAINS(run.errors, "Ghost");
        const Cells next = rowsOf(contentsOf(folder.filePath("next.csv"))).at(1);
        QCOMPARE(next["date"] + ' ' + next["quantity"] + ' ' + next["value"], "2027-01-11 14 28");
    }

    void certainDemandTakesNoMorePacksThanItNeeds() {
        QByteArray list = "item,time_unit,current_demand,demand_sd,stock_on_hand,current_price,unit_cost,pack_size\n";
        for (const int pack : {1, 6, 12, 24, 100, 1000}) {
            for (int stock = pack; stock < 2 * pack; stock += 1 + pack / 7) {
                list +=
                    csvRow({QString("%1 in %2s").arg(stock).arg(pack), "week", pack, 0, stock - pack / 6, 40, 2, pack});
            }
        }
        for (const Cells& row : rowsByItem(pricelot("order - --today 2027-01-04", list))) {
            QVERIFY2(row["packs_now"] == "1", qPrintable(row["item"] + ": " + row["order_reason"]));
        }
    }

    void aBacktestBeatsTheRuleOfThumbOnSeasonalSales() {
        const QTemporaryDir folder;
        save(folder.filePath("sales.csv"), MadeUpSales(seeded(5), 30, 130).asLong(130));
        QByteArray list = "item,stock_on_hand,current_price,unit_cost,holding_cost,time_unit\n";
        for (int item = 0; item < 30; ++item) {
            list += csvRow({"i" + QString::number(item), 0, 3, 2, 0.2, "week"});
        }
        const auto rows = rowsByItem(pricelot("backtest - --sales sales.csv --summary sum.csv", list, folder.path()));
        const Cells summary = rowsOf(contentsOf(folder.filePath("sum.csv"))).at(0);
        double cost = 0;
        std::ranges::for_each(rows, [&](const Cells& row) { cost += row["backtest_cost"].toDouble(); });
        CHECK_NEAR(summary["backtest_cost"].toDouble(), cost, 1e-6);
        QVERIFY(cost > 0 && cost < summary["rule_cost"].toDouble());
    }

    void aListIsTheSameHoweverItIsSaved_data() {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"shopify-products", "square-items", "woocommerce-products", "two-locations", "reserved"}) {
            QTest::newRow(name) << name;
        }
    }

    void aListIsTheSameHoweverItIsSaved() {
        QFETCH(const QString, name);
        const auto ordersOf = [](const QByteArray& list) {
            QStringList orders;
            for (const Cells& row :
                 rowsOf(pricelot("order - --sales coded-sales.csv --today 2027-01-04", list, dataPath("calendar"))
                            .output)) {
                orders << row["item"] + ' ' + row["stock_on_hand"] + ' ' + row["order_now"];
            }
            return orders;
        };
        const QByteArray list = contentsOf(dataPath("calendar/" + name + ".csv"));
        const QStringList orders = ordersOf(list);
        QVERIFY(!orders.isEmpty());
        const qsizetype header = list.indexOf('\n');
        QCOMPARE(ordersOf(list.left(header).toUpper() + list.mid(header)), orders);
        QCOMPARE(ordersOf("Stock report\n\n" + list), orders);
        QCOMPARE(
            ordersOf(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString::fromUtf8(list))),
            orders);
    }

    void whatIsOwedIsOrderedHoweverMuchItIs() {
        const auto rows =
            rowsByItem(pricelot("order - --today 2027-01-04 --demand-sd 0 --current-price 3 --unit-cost 2",
                                "item,stock_on_hand,Weekly sales\nfew,-5,7\nmany,-1e9,7\n"));
        QCOMPARE(rows["few"]["order_now"].toDouble(), 12.0);
        QCOMPARE(rows["many"]["order_now"].toLongLong(), 1000000007);
    }

    void aTotalIsNotOrdered() {
        const Run run =
            pricelot("order - --today 2027-01-04", "SKU,Supplier,Stock,Weekly sales\nA,S,1,5\nB,T,2,5\nTotal,,3,10\n");
        QCOMPARE(rowsByItem(run).keys(), (QStringList{"A", "B"}));
    }

    void aListWithoutDemandAsksForSales() {
        const Run run = pricelot("order - --today 2027-01-04", "SKU,Stock\nA,4\n");
        CHECK_CONTAINS(run.errors, "--sales");
    }
};

const bool orderCommandTestIsRegistered = registerSuite<OrderCommandTest>();

} // namespace pricelot::test

#include "order_command_test.moc"
