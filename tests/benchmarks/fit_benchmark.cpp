#include "core/demand/fit.h"
#include "core/sales/sales_reader.h"
#include "tests/benchmarks/usage.h"
#include "tests/support/items.h"

#include <QBuffer>
#include <QDate>
#include <QTemporaryDir>

namespace pricelot::test {
namespace {

/// A thousand days of a thousand items.
QByteArray millionSales() {
    const Uniform uniform = seeded(7);
    QByteArray csv = "date,item,price,units\n";
    for (int day = 0; day < 1000; ++day) {
        const QByteArray date = QDate(2022, 1, 1).addDays(day).toString(Qt::ISODate).toLatin1();
        for (int item = 0; item < 1000; ++item) {
            const double price = 4 + 4 * uniform();
            csv += date + ",SKU-" + QByteArray::number(item) + "," + QByteArray::number(price, 'f', 2) + "," +
                   QByteArray::number(200 - 20 * price + 10 * uniform(), 'f', 0) + "\n";
        }
    }
    return csv;
}

/// Two years of a shop's till: 5,000 items, the most popular of which sells 70 times as often as the least, at prices
/// that change every few weeks. Sales answer to the price, to promotions and to the day of the week.
QByteArray transactions(double rows) {
    constexpr int items = 5000;
    constexpr int days = 730;
    const Uniform uniform = seeded(7);
    std::vector<double> priceRatios(items, 1);
    QByteArray csv = "Receipt,Time,Item,Price,Qty,Promotion\n";
    for (int day = 0, count = 0; count < rows; ++day) {
        const QByteArray date = QDate(2024, 1, 1).addDays(day).toString(Qt::ISODate).toLatin1();
        for (double& ratio : priceRatios) {
            ratio = uniform() < 0.04 ? 1 - 0.1 * std::floor(4 * uniform()) : ratio;
        }
        for (const double last = std::min(rows, count + rows / days * (day % 7 == 5 ? 1.6 : 0.9)); count < last;) {
            const auto item = static_cast<std::size_t>(items * std::pow(uniform(), 2));
            const double ratio = priceRatios[item];
            const bool isPromoted = ratio < 0.85 && (static_cast<std::size_t>(day / 7) + item) % 2 == 0;
            if (uniform() < std::pow(0.7 / ratio, 2) * (isPromoted ? 1 : 0.7)) {
                ++count;
                csv += QByteArray::number(count / 3) + ',' + date + ' ' + QByteArray::number(9 + count % 10) +
                       ":30,SKU-" + QByteArray::number(item) + ',' +
                       QByteArray::number(ratio * static_cast<double>(2 + item % 20), 'f', 2) + ',' +
                       QByteArray::number(1 + std::floor(3 * uniform() * uniform())) +
                       (isPromoted ? ",yes\n" : ",no\n");
            }
        }
    }
    return csv;
}

/// The peer splits the rows and reads their two numbers; it does not look at dates or items.
double secondsToRead(QIODevice& file, std::size_t priceColumn) {
    return bestSecondsFor(5, [&] {
        file.seek(0);
        TableReader table(file, {}, isSalesHeader);
        for (std::vector<Row> rows; !(rows = table.nextRows()).empty();) {
            for (const Row& row : rows) {
                benchmark::DoNotOptimize(parseNumber(row.cells[priceColumn], table.mark()));
                benchmark::DoNotOptimize(parseNumber(row.cells[priceColumn + 1], table.mark()));
            }
        }
    });
}

void fitAgainstReading(benchmark::UserCounters& figures) {
    QByteArray csv = millionSales();
    QBuffer file(&csv);
    file.open(QIODevice::ReadOnly);
    Progress progress;
    const double fitting = bestSecondsFor(5, [&] {
        file.seek(0);
        benchmark::DoNotOptimize(fitAll(readSales(file, {}, progress).items, progress));
    });
    figures["read_and_fit_s"] = fitting;
    figures["of_reading"] = fitting / secondsToRead(file, 2);
}

void bestCurvesAgainstReading(benchmark::UserCounters& figures) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("sales.csv"));
    file.open(QIODevice::ReadWrite);
    const auto usageFor = [&](double rows, int runs) {
        file.resize(0);
        file.write(transactions(rows));
        file.flush();
        Usage best{infinity};
        for (int run = 0; run < runs; ++run) {
            const Usage usage = usageOf(
                {PRICELOT_PROGRAM, "fit", file.fileName(), "--curve", "best", "-o", folder.filePath("items.csv")});
            best = {std::min(best.seconds, usage.seconds), usage.megabytes};
        }
        return best;
    };
    const Usage million = usageFor(1e6, 5);
    figures["million_s"] = million.seconds;
    figures["million_mb"] = million.megabytes;
    figures["of_reading"] = million.seconds / secondsToRead(file, 3);
    figures["ten_million_of_one"] = usageFor(1e7, 2).seconds / million.seconds;
}

const bool fitBenchmarksAreRegistered =
    compare("fit", fitAgainstReading) && compare("curves", bestCurvesAgainstReading);

} // namespace
} // namespace pricelot::test
