#include "core/shop/price_outcomes.h"
#include "core/shop/shop.h"
#include "core/shop/shop_error.h"
#include "core/shop/shop_week.h"
#include "core/table/files.h"
#include "tests/app/program.h"
#include "tests/support/histories.h"
#include "tests/support/suite.h"
#include "tests/support/workbooks.h"

#include <QTemporaryDir>
#include <QThread>

namespace pricelot::test {

/// A shop that was counted on 4 January 2027. Its tea sells exactly 14 a week.
class Corner {
public:
    Corner() {
        write("stock.csv",
              "item,supplier,time_unit,stock_on_hand,current_demand,demand_sd,current_price,unit_cost,Private note\n"
              "Tea'); DROP TABLE items;--,Leaf,week,20,14,0,3,2,secret\nJam,Pots,week,500,1,0,3,2,\n");
        run("shop s.pricelot add stock.csv");
    }

    void write(const QString& name, const QByteArray& contents) const { save(path(name), contents); }
    Run run(const QString& arguments, int day = 4) const { // NOLINT(modernize-use-nodiscard)
        return pricelot(arguments + " --today " + QDate(2027, 1, day).toString(Qt::ISODate), {}, folder.path());
    }
    void sendAHundredTea() const {
        run("shop s.pricelot set --supplier Leaf pack_size=100");
        run("shop s.pricelot send");
    }
    void count(int tea, int day) const {
        write("count.csv", contentsOf(path("stock.csv")).replace("week,20", "week," + QByteArray::number(tea)));
        run("shop s.pricelot add count.csv", day);
    }
    /// Its stock, what is on order, and today's order.
    [[nodiscard]] QString tea(int day = 4) const {
        const Cells row = rowsByItem(run("order s.pricelot", day)).last();
        return QString("%1 %2 %3")
            .arg(row["stock_on_hand"].toDouble())
            .arg(row["on_order"].toDouble())
            .arg(row["order_now"]);
    }
    [[nodiscard]] QString path(const QString& name = "s.pricelot") const { return folder.filePath(name); }
    [[nodiscard]] std::size_t soldItems() const { return Shop(path()).contents().soldItems.size(); }

    static constexpr const char* teaName = "Tea'); DROP TABLE items;--";
    QTemporaryDir folder;
};

class ShopCommandTest : public QObject {
    Q_OBJECT

private slots:
    void anOrderIsSentReceivedAndUndone() {
        const Corner shop;
        QCOMPARE(shop.tea(), "20 0 8");
        const Run sent = shop.run("shop s.pricelot send --supplier Leaf");
        CHECK_CONTAINS(QString(sent.output), "Leaf");
        QVERIFY(!sent.output.contains("secret") && !sent.output.contains("Jam"));
        QCOMPARE(shop.tea(), "20 8 0");
        CHECK_CONTAINS(shop.run("shop s.pricelot send").errors, "nothing to order");
        CHECK_CONTAINS(shop.run("shop s.pricelot receive", 5).errors, "no order is due");
        shop.run("shop s.pricelot receive 1");
        QCOMPARE(shop.tea(), "28 0 0");
        shop.run("shop s.pricelot undo");
        shop.run("shop s.pricelot cancel 1");
        QCOMPARE(shop.tea(), "20 0 8");
    }

    void anOrderThatCannotBeWrittenIsNotSent() {
        const Corner shop;
        QCOMPARE(shop.run("shop s.pricelot send -o nowhere/order.pdf").exitCode, 2);
        QCOMPARE(shop.run("shop s.pricelot send -o s.pricelot").exitCode, 2);
        QCOMPARE(shop.tea(), "20 0 8");
        QCOMPARE(shop.run("shop s.pricelot send -o order.pdf").exitCode, 0);
        QVERIFY(contentsOf(shop.path("order.pdf")).startsWith("%PDF"));
    }

    void settingsOutlastImportsAndACountReceivesAnOrder() {
        const Corner shop;
        QCOMPARE(shop.run("shop s.pricelot set --supplier Leaf pack_size=12").exitCode, 0);
        QCOMPARE(shop.run("shop s.pricelot set Jam pack_size=lots").exitCode, 2);
        shop.run("shop s.pricelot send");
        QCOMPARE(shop.tea(), "20 12 0");
        shop.write("stock.csv", contentsOf(shop.path("stock.csv")).replace("week,20", "week,29"));
        CHECK_CONTAINS(shop.run("shop s.pricelot add stock.csv", 11).errors, "received");
        QCOMPARE(shop.tea(11), "29 0 0");
        QCOMPARE(rowsByItem(shop.run("order s.pricelot", 11)).last()["pack_size"], "12");
    }

    void aPartThatTheCountHasIsNotAddedAgain() {
        for (const int day : {4, 11}) {
            const Corner shop;
            shop.sendAHundredTea();
            shop.count(50, day);
            QCOMPARE(shop.tea(day), "50 100 0");
            const auto receive = [&](double units) {
                return Shop(shop.path())
                    .receive(std::array{Receipt{1, Corner::teaName, units, std::chrono::year(2027) / 1 / day}});
            };
            QVERIFY(receive(30).has_value());
            QCOMPARE(shop.tea(day), "50 70 0");
            QVERIFY(!receive(30).has_value());
            QCOMPARE(shop.tea(day), "80 40 0");
        }
    }

    void aDeliveryCountsOnceInWhateverOrderItIsTold() {
        // Of 20 and the 100 that came, 70 were sold.
        std::array steps{'c', 'r', 's'};
        do {
            const Corner shop;
            shop.sendAHundredTea();
            shop.write("sales.csv",
                       QByteArray("date,item,units\n2027-01-09,%,30\n2027-01-10,%,40\n").replace("%", Corner::teaName));
            for (const char step : steps) {
                if (step == 'c') {
                    shop.count(50, 11);
                } else {
                    shop.run(step == 'r' ? "shop s.pricelot receive 1" : "shop s.pricelot add sales.csv", 11);
                }
            }
            QVERIFY2(shop.tea(11).startsWith("50 0 "), QByteArray(steps.data(), 3) + ": " + shop.tea(11).toUtf8());
        } while (std::ranges::next_permutation(steps).found);
    }

    void aTypedCountReceivesAnOrderToo() {
        const Corner shop;
        shop.sendAHundredTea();
        const std::array count{Setting{Scope::Item, Corner::teaName, "stock_on_hand", "110"}};
        QCOMPARE(Shop(shop.path()).set(count, std::chrono::year(2027) / 1 / 8).size(), 1U);
        QCOMPARE(shop.tea(8), "110 0 0");
    }

    void aFileOfOneDateHasThePeriodOfItsSource() {
        const auto add = [](const Corner& shop, const QByteArray& rows, int day) {
            shop.write("sales.csv", "date,item,units\n" + rows);
            shop.run("shop s.pricelot add sales.csv", day);
            return rowsByItem(shop.run("order s.pricelot", day))["Jam"]["stock_on_hand"];
        };
        const Corner daily;
        QCOMPARE(add(daily, "2027-01-04,Jam,2\n", 5), "498");
        QCOMPARE(add(daily, "2027-01-05,Jam,3\n", 6), "495");
        QCOMPARE(add(daily, "2027-01-04,Jam,1\n", 20), "496");
        const Corner weekly;
        QCOMPARE(add(weekly, "2026-12-14,Jam,7\n2026-12-21,Jam,7\n2026-12-28,Jam,7\n", 4), "500");
        QCOMPARE(add(weekly, "2027-01-04,Jam,3\n", 7), "500");
        QCOMPARE(add(weekly, "2027-01-04,Jam,8\n", 11), "492");
        QCOMPARE(Shop(weekly.path()).contents().sales.size(), 1U);
    }

    void theShopsOwnOrderIsNotTakenForAnOpenOne() {
        const Corner shop;
        shop.run("shop s.pricelot send -o order.csv");
        shop.run("shop s.pricelot receive 1");
        CHECK_CONTAINS(shop.run("shop s.pricelot add order.csv").errors, "passed over");
        QCOMPARE(shop.tea(), "28 0 0");
    }

    void salesReplaceThoseOfTheirSourceAndComeOffTheCount() {
        const Corner shop;
        const auto jamAfter = [&](const QByteArray& sales) {
            shop.write("sales.csv", sales);
            shop.run("shop s.pricelot add sales.csv", 7);
            return rowsByItem(shop.run("order s.pricelot", 7))["Jam"]["stock_on_hand"];
        };
        const QByteArray till = "date,item,units\n2027-01-03,Jam,9\n2027-01-04,Jam,2\n2027-01-05,Jam,3\n";
        QCOMPARE(jamAfter(till), "495");
        const std::int64_t changes = Shop(shop.path()).contents().changes;
        QCOMPARE(jamAfter(till), "495");
        QCOMPARE(Shop(shop.path()).contents().changes, changes);
        QCOMPARE(jamAfter("date,item,units\n2027-01-05,Jam,4\n2027-01-06,Jam,1\n"), "493");
        QCOMPARE(jamAfter("Day,Product,Quantity\n2027-01-05,Jam,10\n2027-01-06,Jam,10\n"), "473");
    }

    void aNewPriceIsJudgedByTheSalesAtIt() {
        const auto outcomesIfChargedFrom = [](int firstDay) {
            const Corner shop;
            QByteArray sales = "date,item,units,price\n";
            for (int day = -140; day < 14; ++day) {
                sales += QDate(2027, 1, 4).addDays(day).toString(Qt::ISODate).toUtf8() +
                         (day < firstDay ? ",Jam,10,3\n" : ",Jam,8,4\n");
            }
            shop.run("shop s.pricelot set Jam current_price=4");
            shop.write("sales.csv", sales);
            shop.run("shop s.pricelot add sales.csv", 18);
            Progress progress;
            const ShopWeek week =
                weekOf(Shop(shop.path()).contents(), {std::chrono::year(2027) / 1 / 18, true}, progress);
            return priceOutcomes(week.contents, week.stock, progress);
        };
        QVERIFY(outcomesIfChargedFrom(14).empty());
        QCOMPARE(outcomesIfChargedFrom(7).at(0).sold, 56.0);
        const PriceOutcome outcome = outcomesIfChargedFrom(0).at(0);
        // 112 at a margin of 2, where 140 would have sold at a margin of 1.
        QCOMPARE(outcome.sold, 112.0);
        CHECK_WITHIN(outcome.gain, 84, 3);
        QVERIFY(outcome.gainLow < 84 && 84 < outcome.gainHigh);
    }

    void aKilledImportIsWholeOrAbsent() {
        const Corner shop;
        shop.write("sales.csv", MadeUpSales(seeded(1), 3000, 100).asWide(100));
        const QByteArray before = contentsOf(shop.path());
        int interrupted = 0;
        for (unsigned long delay = 0; delay < 60; delay += 6) {
            shop.write("s.pricelot", before);
            QProcess process;
            process.setWorkingDirectory(shop.folder.path());
            start(process, PRICELOT_PROGRAM, {"shop", "s.pricelot", "add", "sales.csv"});
            while (!QFileInfo::exists(shop.path("s.pricelot-journal")) && !process.waitForFinished(1)) {
            }
            QThread::msleep(delay);
            process.kill();
            process.waitForFinished();
            interrupted += static_cast<int>(QFileInfo::exists(shop.path("s.pricelot-journal")));
            Shop(shop.path()).check();
            QVERIFY(shop.soldItems() == 0 || shop.soldItems() == 3000);
            QFile::remove(shop.path("s.pricelot-journal"));
        }
        QVERIFY(interrupted > 0);
    }

    void whileAnOrderGoesOutNoOtherProgramCanStandInTheWayOfItsRecord() {
        const Corner shop;
        Run reader;
        Shop(shop.path())
            .send({PurchaseOrder{.supplier = "Leaf", .sentOn = std::chrono::year(2027) / 1 / 4}},
                  [&](std::span<const PurchaseOrder>) {
                      // Opening the file to look at it would drop the lock.
                      QVERIFY(isDatabase(shop.path()));
                      reader = shop.run("order s.pricelot");
                  });
        CHECK_CONTAINS(reader.errors, "another program is using the shop");
        CHECK_CONTAINS(pricelot("fit s.pricelot", {}, shop.folder.path()).errors, "this is a shop");
    }

    void aFullDiskChangesNothing() {
        SKIP_WITHOUT_SHELL();
        const Corner shop;
        shop.write("sales.csv", MadeUpSales(seeded(1), 3000, 100).asWide(100));
        const Run run =
            shell("trap '' XFSZ; ulimit -f 300; pricelot shop s.pricelot add sales.csv", shop.folder.path());
        QCOMPARE(run.exitCode, 2);
        CHECK_CONTAINS(run.errors, "the disk is full");
        QCOMPARE(shop.soldItems(), 0U);
        QCOMPARE(shop.tea(), "20 0 8");
    }

    void aSecondProgramIsTold() {
        const Corner shop;
        Shop first(shop.path());
        Run second;
        first.send({{.supplier = "Pots",
                     .sentOn = std::chrono::year(2027) / 1 / 4,
                     .lines = {{"Jam", 1, std::chrono::year(2027) / 1 / 11}},
                     .change = first.contents().changes}},
                   [&](std::span<const PurchaseOrder>) { second = shop.run("shop s.pricelot set Jam pack_size=2"); });
        QCOMPARE(second.exitCode, 2);
        CHECK_CONTAINS(second.errors, "another program");
    }

    void aFileThatIsNoSoundShopIsLeftAlone() {
        const Corner shop;
        const QByteArray sound = contentsOf(shop.path());
        // SQLite's header has the schema version at byte 60, and the application's id at 68.
        const QMap<QString, QByteArray> files{{"newer", QByteArray(sound).replace(63, 1, "\x7f")},
                                              {"no Pricelot shop", QByteArray(sound).replace(68, 4, "else")},
                                              {"damaged", sound.left(sound.size() / 2)},
                                              {"its start is damaged", "item,stock\nTea,1\n"}};
        for (const auto& [message, bytes] : files.asKeyValueRange()) {
            shop.write("s.pricelot", bytes);
            const Run run = shop.run("shop s.pricelot add stock.csv");
            QCOMPARE(run.exitCode, 2);
            CHECK_CONTAINS(run.errors, message);
            QVERIFY(contentsOf(shop.path()) == bytes);
        }
    }

    void theSavedSampleOpensWhole() {
        const Corner shop;
        shop.write("s.pricelot", contentsOf(dataPath("saved/shop-1.pricelot")));
        const ShopContents contents = Shop(shop.path()).contents();
        QCOMPARE(contents.setting(Scope::Shop, "", "name"), "Corner");
        QCOMPARE(contents.orders.size(), 2U);
        QCOMPARE(contents.prices.at(0).newPrice, 3.5);
        const Cells jam = rowsByItem(shop.run("order s.pricelot", 11))["Jam"];
        // It was counted at 40, and has sold 5.
        QCOMPARE(jam["stock_on_hand"] + ' ' + jam["pack_size"] + ' ' + jam["current_price"], "35 6 3.5");
        QCOMPARE(shop.run("shop s.pricelot export -o all.xlsx", 11).exitCode, 0);
        CHECK_CONTAINS(linesOf(contentsOf(shop.path("all.xlsx"))).join('\n'), "Jam");
    }
};

const bool shopCommandTestIsRegistered = registerSuite<ShopCommandTest>();

} // namespace pricelot::test

#include "shop_command_test.moc"
