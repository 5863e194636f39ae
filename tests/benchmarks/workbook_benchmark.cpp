#include "core/items/sheet_reading.h"
#include "core/table/files.h"
#include "core/table/table_reader.h"
#include "tests/benchmarks/peer.h"
#include "tests/benchmarks/usage.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

#include <QFileDevice>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <clocale>

namespace pricelot::test {
namespace {

/// Debian's own, which has python3-openpyxl.
constexpr const char* python = "/usr/bin/python3";

constexpr const char* readWithOpenpyxl = R"(
import openpyxl, sys
tab = openpyxl.load_workbook(sys.argv[1], read_only=True, data_only=True).active
assert sum(len(row) for row in tab.iter_rows(values_only=True)) == 2000010
)";

/// As in a file from Excel, the names are shared texts and the tab states its size, which spares openpyxl a pass.
void convertToWorkbook(const QString& csv, const QString& path) {
    (void)std::setlocale(LC_NUMERIC, "C");
    lxw_workbook* book = workbook_new(qPrintable(path));
    lxw_worksheet* tab = workbook_add_worksheet(book, nullptr);
    for (lxw_row_t row = 0; const QByteArray& line : contentsOf(csv).trimmed().split('\n')) {
        for (lxw_col_t column = 0; const QByteArray& cell : line.split(',')) {
            if (row == 0 || column == 0) {
                worksheet_write_string(tab, row, column++, cell.constData(), nullptr);
            } else {
                worksheet_write_number(tab, row, column++, cell.toDouble(), nullptr);
            }
        }
        ++row;
    }
    workbook_close(book);
}

void workbookAgainstOpenpyxl(benchmark::UserCounters& figures) {
    constexpr std::size_t items = 200'000;
    const QTemporaryDir folder;
    const QString book = folder.filePath("items.xlsx");
    writeCatalogue(folder.filePath("items.csv"), items);
    convertToWorkbook(folder.filePath("items.csv"), book);
    const double reading = bestSecondsFor(2, [&] {
        const std::unique_ptr<QFileDevice> file = openToRead(book);
        TableReader table(*file, {}, isItemHeader);
        std::size_t count = 0;
        for (std::vector<Row> rows; !(rows = table.nextRows()).empty();) {
            count += rows.size();
        }
        if (count != items) {
            qFatal("only %zu rows were read", count);
        }
    });
    const Usage peer = usageOf({python, "-c", readWithOpenpyxl, book});
    const Usage solving = usageOf({PRICELOT_PROGRAM, "solve", book, "-o", folder.filePath("plan.csv")});
    figures["read_s"] = reading;
    figures["openpyxl_of_read"] = peer.seconds / reading;
    figures["openpyxl_of_solve"] = peer.seconds / solving.seconds;
    figures["solve_mb"] = solving.megabytes;
    figures["to_xlsx_mb"] = usageOf({PRICELOT_PROGRAM, "solve", book, "-o", folder.filePath("plan.xlsx")}).megabytes;
}

const bool workbookBenchmarksAreRegistered = compare("workbook", workbookAgainstOpenpyxl);

} // namespace
} // namespace pricelot::test
