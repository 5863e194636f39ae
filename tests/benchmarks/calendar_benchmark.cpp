#include "core/forecast/forecast.h"
#include "core/sales/sales_reader.h"
#include "core/table/date_text.h"
#include "core/table/files.h"
#include "tests/benchmarks/usage.h"
#include "tests/support/histories.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QElapsedTimer>
#include <QFileDevice>
#include <QFileInfo>
#include <QTemporaryDir>
#include <QTimer>

namespace pricelot::test {
namespace {

constexpr std::size_t threeYears = 156;

/// It prints its series a second, on both cores and without its start.
constexpr const char* forecastWithR = R"(
suppressMessages(library(forecast))
sales <- as.matrix(read.csv(commandArgs(TRUE)[1], row.names = 1))
sales[is.na(sales)] <- 0
one <- function(i) stopifnot(length(stlf(ts(sales[i, ], frequency = 52), h = 13)$mean) == 13)
one(1)
cat(nrow(sales) / system.time(parallel::mclapply(seq_len(nrow(sales)), one, mc.cores = 2))[["elapsed"]])
)";

void forecastAgainstR(benchmark::UserCounters& figures) {
    const QTemporaryDir folder;
    QString path = sharedPath("histories/vn2.csv");
    if (!QFileInfo::exists(path)) {
        path = folder.filePath("sales.csv");
        save(path, MadeUpSales(seeded(1), 599, threeYears).asWide(threeYears));
    }
    Progress progress;
    const DatedSales dated = readDatedSales(*openToRead(path), {}, Today::bySystem(), progress);
    const double ours =
        static_cast<double>(dated.sales.items.size()) / bestSecondsFor(9, [&] {
            const std::vector<ItemForecast> items = forecastShop(dated.sales, plusDays(dated.today, 91), progress);
            parallelFor(items.size(), progress, [&](std::size_t i) {
                for (std::int64_t day = 0; day < 91; day += 7) {
                    const DemandDistribution week =
                        items[i].demand.over(plusDays(dated.today, day), plusDays(dated.today, day + 7));
                    benchmark::DoNotOptimize(week.quantile(0.05) + week.quantile(0.95));
                }
            });
        });
    save(folder.filePath("peer.R"), forecastWithR);
    QProcess peer;
    peer.start("Rscript", {folder.filePath("peer.R"), path});
    peer.waitForFinished(-1);
    const double theirs = peer.readAllStandardOutput().toDouble();
    if (theirs <= 0) {
        qFatal("R failed: %s", peer.readAllStandardError().constData());
    }
    figures["series_a_second"] = ours;
    figures["of_stlf"] = ours / theirs;
    const Usage command = usageOf({PRICELOT_PROGRAM, "forecast", path, "-o", folder.filePath("out.csv")});
    figures["command_of_stlf"] = static_cast<double>(dated.sales.items.size()) / command.seconds / theirs;
}

void forecastInBulk(benchmark::UserCounters& figures) {
    const QTemporaryDir folder;
    const auto usageFor = [&](std::size_t items) {
        save(folder.filePath("sales.csv"), MadeUpSales(seeded(1), items, threeYears).asLong(threeYears));
        return usageOf({PRICELOT_PROGRAM, "forecast", folder.filePath("sales.csv"), "-o", folder.filePath("out.csv")});
    };
    const Usage few = usageFor(3000);
    const Usage many = usageFor(30'000);
    figures["many_s"] = many.seconds;
    figures["many_mb"] = many.megabytes;
    figures["ten_times_the_items"] = many.seconds / few.seconds;
}

/// A stock list and its sales, in a folder of their own. A price moves every ten weeks.
class MadeUpShop {
public:
    MadeUpShop(std::size_t items, std::size_t weeks) : sales_(seeded(1), items, weeks + 1), weeks_(weeks) {
        const Uniform uniform = seeded(2);
        QByteArray list = "item,supplier,category,stock_on_hand,current_price,unit_cost,Lead time (days),pack_size\n";
        std::array<QByteArray, 2> sold{"date,item,units,price\n", "date,item,units,price\n"};
        for (std::size_t item = 0; item < items; ++item) {
            list += QString("i%1,s%2,c%3,%4,10,6,%5,%6\n")
                        .arg(item)
                        .arg(item % 40)
                        .arg(item % 100)
                        .arg(std::round(4 * uniform() * sales_.units[item].back()))
                        .arg(3 + item % 40 / 4)
                        .arg(1 + item % 3 * 5)
                        .toUtf8();
        }
        for (std::size_t week = 0; week <= weeks; ++week) {
            const QByteArray date = QByteArray::fromStdString(isoText(sales_.week(week)));
            for (std::size_t item = 0; item < items; ++item) {
                const bool isCut = (week + item) / 10 % 3 == 0;
                sold.at(week / weeks) += date + ",i" + QByteArray::number(static_cast<int>(item)) + ',' +
                                         QByteArray::number(sales_.units[item][week] * (isCut ? 3 : 2) / 2) +
                                         (isCut ? ",8\n" : ",10\n");
            }
        }
        save(path("stock.csv"), list);
        save(path("sales.csv"), sold[0]);
        save(path("week.csv"), sold[1]);
    }

    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    [[nodiscard]] Day today() const { return sales_.week(weeks_); }

    /// A word with a dot in it is a file of this folder.
    [[nodiscard]] Usage run(const QString& arguments, std::int64_t daysLater = 0) const {
        QStringList command{PRICELOT_PROGRAM};
        for (const QString& word : arguments.split(' ')) {
            command << (word.contains('.') ? path(word) : word);
        }
        return usageOf(command << "--today" << QString::fromStdString(isoText(plusDays(today(), daysLater))));
    }

private:
    QTemporaryDir folder_;
    MadeUpSales sales_;
    std::size_t weeks_;
};

void ordersAndPricesInBulk(benchmark::UserCounters& figures) {
    const QString order = "order stock.csv --sales sales.csv -o out.csv";
    const MadeUpShop shop(20'000, threeYears);
    const double forecast = shop.run("forecast sales.csv -o out.csv").seconds;
    const Usage orders = shop.run(order);
    figures["order_s"] = orders.seconds;
    figures["order_mb"] = orders.megabytes;
    figures["order_of_forecast"] = orders.seconds / forecast;
    figures["price_of_forecast"] = shop.run("price stock.csv --sales sales.csv -o out.csv").seconds / forecast;
    figures["ten_times_the_items"] = orders.seconds / MadeUpShop(2000, threeYears).run(order).seconds;
}

void oneOrder(benchmark::UserCounters& figures) {
    const auto secondsAt = [](double weekly) {
        const QTemporaryDir folder;
        QByteArray list = "item,time_unit,current_demand,stock_on_hand,current_price,unit_cost\n";
        for (int item = 0; item < 2000; ++item) {
            list += QString("%1,week,%2,%2,10,6\n").arg(item).arg(weekly + item % 7, 0, 'f', 0).toUtf8();
        }
        save(folder.filePath("stock.csv"), list);
        return usageOf({PRICELOT_PROGRAM, "order", folder.filePath("stock.csv"), "--today", "2027-01-04", "-o",
                        folder.filePath("out.csv")})
                   .seconds /
               2000;
    };
    const double hundred = secondsAt(100);
    figures["item_ms"] = 1e3 * hundred;
    figures["million_of_hundred"] = secondsAt(1e6) / hundred;
}

void largeShop(benchmark::UserCounters& figures) {
    const MadeUpShop shop(20'000, 100);
    const double first = shop.run("shop s.pricelot add stock.csv sales.csv").seconds;
    const double command = shop.run("order s.pricelot -o out.csv").seconds;
    Driver driver;
    driver.window().shop().setToday({shop.today(), true});
    QElapsedTimer sinceTick;
    QTimer ticks;
    qint64 longestWait = 0;
    QObject::connect(&ticks, &QTimer::timeout, [&] { longestWait = std::max(longestWait, sinceTick.restart()); });
    driver.finishWork();
    sinceTick.start();
    ticks.start(2);
    const double opening = secondsFor([&] {
        driver.window().start(shop.path("s.pricelot"));
        driver.finishWork();
        driver.pick("Pages of the shop", "Orders");
    });
    for (const char* page : {"Items", "Prices", "This week"}) {
        driver.pick("Pages of the shop", page);
    }
    figures["open_s"] = opening;
    figures["open_of_order"] = opening / command;
    figures["longest_wait_ms"] = static_cast<double>(longestWait);
    figures["week_of_100_weeks"] = shop.run("shop s.pricelot add week.csv", 7).seconds / first;
}

const bool calendarBenchmarksAreRegistered = compare("forecast", forecastAgainstR) &&
                                             compare("forecast_in_bulk", forecastInBulk) &&
                                             compare("orders_in_bulk", ordersAndPricesInBulk) &&
                                             compare("one_order", oneOrder) && compare("large_shop", largeShop);

} // namespace
} // namespace pricelot::test
