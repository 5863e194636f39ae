#include "core/demand/fit.h"
#include "core/items/item_reader.h"
#include "core/items/item_writer.h"
#include "core/items/value_list.h"
#include "core/lists/list_reader.h"
#include "core/lists/price_report.h"
#include "core/sales/sales_reader.h"
#include "core/shop/import.h"
#include "core/shop/shop_week.h"
#include "core/table/sheet_error.h"
#include "tests/support/workbooks.h"

#include <QBuffer>

#include <cmath>

namespace pricelot {
namespace {

void require(bool holds, const char* promise) {
    if (!holds) {
        qFatal("broken promise: %s", promise);
    }
}

struct Input : QBuffer {
    explicit Input(std::string_view bytes) {
        setData(QByteArray(bytes.data(), std::ssize(bytes)));
        open(QIODevice::ReadOnly);
    }
};

struct Solved {
    std::vector<Entry> entries;
    std::string csv;
};

Solved solveSheet(std::string_view bytes, CsvStyle style) {
    Input input(bytes);
    ItemReader reader(input, {});
    RowWriter csv(style);
    writeResultHeader(csv, reader.layout());
    Solved solved;
    // A few bytes of a workbook can repeat a row a million times.
    for (std::optional<ItemBatch> batch; solved.entries.size() < 1000 && (batch = reader.next());) {
        for (const Row& row : batch->rows) {
            writeResults(csv, batch->layout,
                         solved.entries.emplace_back(solveRow(batch->layout, row.cells, row.damage)));
        }
    }
    solved.csv = csv.take();
    return solved;
}

/// A refusal is a good outcome.
template <typename Read> bool reads(Read read) {
    try {
        read();
        return true;
    } catch (const SheetError&) {
        return false;
    }
}

void checkItemSheet(std::string_view bytes, DecimalMark mark) {
    Solved first;
    if (!reads([&] { first = solveSheet(bytes, CsvStyle::with(mark)); })) {
        return;
    }
    const Solved second = solveSheet(first.csv, CsvStyle::with(mark));
    require(first.entries.size() == second.entries.size(), "an export has every row");
    for (std::size_t row = 0; row < first.entries.size(); ++row) {
        const Solution& answer = first.entries[row].advice.solution;
        // A number in the wrong style for its sheet may be in the right one for the export.
        const bool hasOtherStyle = answer.message.find("this sheet's numbers") != std::string::npos;
        require(hasOtherStyle || answer.status == second.entries[row].advice.solution.status,
                "an export has the same statuses");
        require(!isAnswered(answer.status) || first.entries[row].item == second.entries[row].item,
                "an export has the same inputs");
        require(!answer.best || std::isfinite(answer.best->cash.profit), "an answer is finite");
    }
}

void checkSales(std::string_view bytes) {
    Input input(bytes);
    Progress progress;
    Sales sales;
    reads([&] { sales = readSales(input, {}, progress); });
    for (const SalesHistory& history : sales.items) {
        require(std::isfinite(fitDemand(history).demand.meanAt(1)), "a fit is finite");
    }
}

void checkCalendar(std::string_view bytes) {
    const QByteArray file(bytes.data(), std::ssize(bytes));
    const Day today = std::chrono::year(2027) / 1 / 4;
    Progress progress;
    reads([&] { readImport(file, {}, {}, today, progress); });
    reads([&] {
        const ShopWeek week = weekOf(readStockList(file, {}), {today}, progress);
        for (const LineOrder& order : week.orders) {
            require(order.quantity >= 0 && order.quantity < infinity && order.risk >= 0, "an order is finite");
        }
        for (const PriceAdvice& advice : priceRows(week.stock, progress)) {
            require(std::isfinite(advice.price.value_or(0) + advice.gain), "a price is finite");
        }
    });
}

/// Random bytes are never a sound archive, so they also take the place of each part of one in turn.
void checkWorkbookPart(std::string_view bytes, DecimalMark mark) {
    if (!bytes.starts_with('<')) {
        return;
    }
    const QByteArray xml(bytes.data(), std::ssize(bytes));
    const QByteArray header = "item,alpha,beta,K,p,h";
    const QByteArray row = "<row><c t='s'><v>0</v></c><c s='1'><v>120</v></c><c s='1'><v>0.5</v></c></row>";
    test::Parts parts = test::xlsxParts({{"a", test::xlsxRows(header) + row}}, {"0%"}, "<si><t>a</t></si>");
    if (xml.startsWith("<row")) {
        parts = test::xlsxParts({{"a", test::xlsxRows(header) + xml}}, {"0%", "d/m/y", "00-0"}, "<si><t>a</t></si>");
    } else if (xml.startsWith("<table")) {
        parts = test::odsParts({{"a", test::odsRows(header) + xml}});
    } else if (xml.startsWith("<sst")) {
        parts["xl/texts.xml"] = xml;
    } else if (xml.startsWith("<style")) {
        parts["xl/styles.xml"] = xml;
    } else if (xml.startsWith("<workbook")) {
        parts["xl/book.xml"] = xml;
    } else {
        parts["xl/_rels/book.xml.rels"] = xml;
    }
    checkItemSheet(test::zipped(parts).toStdString(), mark);
}

void checkNumbers(std::string_view text, DecimalMark mark) {
    if (const std::optional<double> value = parseNumber(text, mark)) {
        require(parseNumber(numberText(*value, mark), mark) == value, "a number reads back exactly");
    }
    std::vector<double> values;
    if (reads([&] { values = parseValues(text, mark, 100); })) {
        require(parseValues(valuesText(values, mark), mark, 100).size() == values.size(), "a list reads back");
    }
}

} // namespace
} // namespace pricelot

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace pricelot;
    const std::string_view bytes(data, size);
    const DecimalMark mark = size % 2 == 0 ? DecimalMark::Point : DecimalMark::Comma;
    checkItemSheet(bytes, mark);
    checkWorkbookPart(bytes, mark);
    checkSales(bytes);
    checkCalendar(bytes);
    checkNumbers(bytes.substr(bytes.find_last_of(";\n") + 1), mark);
    reads([&] { splitCopiedCells(bytes); });
    return 0;
}
