#include "core/sheet/sales_reader.h"
#include "tests/benchmarks/peer.h"
#include "tests/support/items.h"

#include <QBuffer>
#include <QDate>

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

void fitAgainstReading(benchmark::UserCounters& figures) {
    QByteArray csv = millionSales();
    QBuffer file(&csv);
    file.open(QIODevice::ReadOnly);
    Progress progress;
    // The peer splits the rows and reads their two numbers; it does not look at dates or items.
    const double reading = bestSecondsFor(5, [&] {
        file.seek(0);
        TableReader table(file, {}, isSalesHeader);
        for (std::vector<Row> rows; !(rows = table.nextRows()).empty();) {
            for (const Row& row : rows) {
                benchmark::DoNotOptimize(parseNumber(row.cells[2], table.mark()));
                benchmark::DoNotOptimize(parseNumber(row.cells[3], table.mark()));
            }
        }
    });
    const double fitting = bestSecondsFor(5, [&] {
        file.seek(0);
        benchmark::DoNotOptimize(fitAll(readSales(file, {}, progress).items, progress));
    });
    figures["read_and_fit_s"] = fitting;
    figures["of_reading"] = fitting / reading;
}

const bool fitBenchmarksAreRegistered = compare("fit", fitAgainstReading);

} // namespace
} // namespace pricelot::test
