#include "tests/app/program.h"
#include "tests/support/histories.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

#include <numbers>

namespace pricelot::test {
namespace {

double normalDraw(const Uniform& uniform) {
    return std::sqrt(-2 * std::log(1 - uniform())) * std::cos(2 * std::numbers::pi * uniform());
}

/// 78 weeks of items with constant elasticities, a season, changing prices, and noise that no column marks.
struct SimulatedShop {
    struct Goods {
        double level = 0; ///< At the price of 10.
        double elasticity = 0;
        double cost = 0;
    };

    explicit SimulatedShop(const Uniform& uniform) : goods(16), phase(52 * uniform()) {
        const double usual = 1.5 + 1.5 * uniform();
        for (int item = 0; Goods & each : goods) {
            each = {logUniform(uniform, 15, 200), usual * std::exp(0.25 * normalDraw(uniform)), 2 + 6 * uniform()};
            list += QString("i%1,week,10,%2,0.000001\n").arg(item).arg(each.cost).toUtf8();
            double price = 10;
            for (int week = 0; week < 78; ++week) {
                price = uniform() < 0.25 ? 8 + 0.5 * std::floor(9 * uniform()) : price;
                const double charged = week < 72 ? price : 10;
                const double mean = each.level * season(week) * std::pow(charged / 10, -each.elasticity) *
                                    std::exp(0.15 * normalDraw(uniform) - 0.01125);
                sales += QString("%1,i%2,%3,%4\n")
                             .arg(QDate(2025, 7, 7).addDays(7L * week).toString(Qt::ISODate))
                             .arg(item)
                             .arg(charged)
                             .arg(poissonDraw(uniform, mean))
                             .toUtf8();
            }
            ++item;
        }
    }

    [[nodiscard]] double season(int week) const {
        return 1 + 0.2 * std::sin(2 * std::numbers::pi * (week + phase) / 52);
    }

    /// In a week, over the next 13.
    [[nodiscard]] double gainOf(std::size_t item, double price) const {
        const Goods& each = goods[item];
        double demand = 0;
        for (int week = 78; week < 91; ++week) {
            demand += each.level * season(week) / 13;
        }
        return demand * ((price - each.cost) * std::pow(price / 10, -each.elasticity) - (10 - each.cost));
    }

    std::vector<Goods> goods;
    double phase;
    QByteArray list = "item,time_unit,current_price,unit_cost,holding_cost\n";
    QByteArray sales = "date,item,price,units\n";
};

} // namespace

class PriceCommandTest : public QObject {
    Q_OBJECT

private slots:
    void rangesHoldTheTrueGainAndTheAdvicePays() {
        const QTemporaryDir folder;
        int changes = 0;
        int held = 0;
        int betterOff = 0;
        for (std::uint64_t seed = 1; seed <= 100; ++seed) {
            const SimulatedShop shop(seeded(seed));
            save(folder.filePath("sales.csv"), shop.sales);
            double total = 0;
            for (const Cells& row :
                 rowsByItem(pricelot("price - --sales sales.csv --today 2027-01-04", shop.list, folder.path()))) {
                if (row["price_now"].toDouble() != 10) {
                    const double gain = shop.gainOf(row["item"].mid(1).toUInt(), row["price_now"].toDouble());
                    total += gain;
                    ++changes;
                    held += static_cast<int>(row["price_gain_low"].toDouble() <= gain &&
                                             gain <= row["price_gain_high"].toDouble());
                }
            }
            betterOff += static_cast<int>(total > 0);
        }
        qInfo("%d of %d ranges hold; %d shops gain", held, changes, betterOff);
        CHECK_WITHIN(100.0 * held / changes, 90, 5);
        QVERIFY(betterOff >= 95);
    }

    void aPriceThatNeverMovedIsLeft() {
        const QTemporaryDir folder;
        save(folder.filePath("sales.csv"), MadeUpSales(seeded(1), 1, 40).asLong(40));
        const Cells row = rowsByItem(
            pricelot("price - --sales sales.csv", "item,current_price,unit_cost\ni0,4,1\n", folder.path()))["i0"];
        QCOMPARE(row["price_now"], "4");
        CHECK_CONTAINS(row["price_reason"], "Leave it");
    }

    void substitutesThatTheSalesShowAreAllowedFor() {
        const auto reasonWith = [](double diversion) {
            const Uniform uniform = seeded(1);
            QByteArray sales = "date,item,category,price,units\n";
            for (int week = 0; week < 100; ++week) {
                std::array<double, 3> prices{};
                std::ranges::generate(prices, [&] { return week < 96 ? 9 + std::floor(3 * uniform()) : 10; });
                const auto lost = [&](std::size_t item) { return 500 * (1 - std::pow(prices.at(item % 3) / 10, -2)); };
                for (std::size_t item = 0; item < 3; ++item) {
                    const int units =
                        poissonDraw(uniform, 500 - lost(item) + diversion * (lost(item + 1) + lost(item + 2)) / 2);
                    sales += QString("%1,i%2,Tea,%3,%4\n")
                                 .arg(QDate(2027, 1, 4).addDays(7L * (week - 100)).toString(Qt::ISODate))
                                 .arg(item)
                                 .arg(prices.at(item))
                                 .arg(units)
                                 .toUtf8();
                }
            }
            const QTemporaryDir folder;
            save(folder.filePath("sales.csv"), sales);
            return rowsByItem(pricelot("price - --sales sales.csv --today 2027-01-04",
                                       "item,current_price,unit_cost\ni0,10,7\ni1,10,7\ni2,10,7\n",
                                       folder.path()))["i0"]["price_reason"];
        };
        CHECK_WITHIN(reasonWith(0.5).section("% of that", 0, 0).section(' ', -1).toDouble(), 50, 8);
        QVERIFY(!reasonWith(0).contains("neighbours"));
    }

    void taxIsLeftOutOfTheProfit() {
        const QString item =
            "solve --order-cost 200 --unit-cost 40 --holding-cost 1 --base-demand 120 --price-sensitivity ";
        const Cells net = rowsOf(pricelot(item + "1").output).at(0);
        const Cells gross = rowsOf(pricelot(item + "0.8 --tax-rate 0.25").output).at(0);
        CHECK_NEAR(gross["optimal_price"].toDouble(), 1.25 * net["optimal_price"].toDouble(), 1e-6);
        CHECK_NEAR(gross["profit_rate"].toDouble(), net["profit_rate"].toDouble(), 1e-9);
    }

    void pooledFitsOfRealSalesAreNearTheLongRun() {
        SKIP_WITHOUT(sharedPath("histories/juice.csv"));
        QByteArrayList lines = contentsOf(sharedPath("histories/juice.csv")).trimmed().split('\n');
        const QByteArray header = lines.takeFirst() + '\n';
        const qsizetype dateColumn = header.split(',').indexOf("date");
        QMap<QByteArray, QByteArray> byDate;
        std::ranges::for_each(lines,
                              [&](const QByteArray& line) { byDate[line.split(',').at(dateColumn)] += line + '\n'; });
        const QByteArrayList weeks = byDate.values();
        std::vector<double> misses;
        for (qsizetype first = 0; first + 16 <= weeks.size(); first += 16) {
            const auto longRun =
                rowsByItem(pricelot("fit - --curve constant_elasticity",
                                    header + weeks.first(first).join() + weeks.mid(first + 16).join()));
            for (const Cells& row : rowsByItem(pricelot("fit - --pool", header + weeks.mid(first, 16).join()))) {
                misses.push_back(
                    std::abs(row["elasticity"].toDouble() - longRun[row["item"]]["elasticity"].toDouble()));
            }
        }
        const double miss = std::accumulate(misses.begin(), misses.end(), 0.0) / static_cast<double>(misses.size());
        qInfo("the mean miss is %.3f", miss);
        CHECK_WITHIN(miss, 0, 0.85);
    }
};

const bool priceCommandTestIsRegistered = registerSuite<PriceCommandTest>();

} // namespace pricelot::test

#include "price_command_test.moc"
