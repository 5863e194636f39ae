#include "core/sheet/item_reader.h"
#include "core/sheet/item_writer.h"
#include "core/sheet/sales_reader.h"
#include "core/sheet/sheet_error.h"
#include "core/sheet/value_list.h"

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
        setData(bytes.data(), std::ssize(bytes));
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
    CsvWriter csv(style);
    writeResultHeader(csv, reader.layout());
    Solved solved;
    while (const std::optional<ItemBatch> batch = reader.next()) {
        for (const Row& row : batch->rows) {
            writeResults(csv, batch->layout, solved.entries.emplace_back(solveRow(batch->layout, row.cells, row.damage)));
        }
    }
    solved.csv = csv.take();
    return solved;
}

void checkItemSheet(std::string_view bytes, DecimalMark mark) {
    Solved first;
    try {
        first = solveSheet(bytes, CsvStyle::with(mark));
    } catch (const SheetError&) {
        return;
    }
    const Solved second = solveSheet(first.csv, CsvStyle::with(mark));
    require(first.entries.size() == second.entries.size(), "an export has every row");
    for (std::size_t row = 0; row < first.entries.size(); ++row) {
        const Solution& answer = first.entries[row].advice.solution;
        require(answer.status == second.entries[row].advice.solution.status, "an export has the same statuses");
        require(!isAnswered(answer.status) || first.entries[row].item == second.entries[row].item, "an export has the same inputs");
        require(!answer.best || std::isfinite(answer.best->cash.profit), "an answer is finite");
    }
}

void checkSales(std::string_view bytes) {
    try {
        Input input(bytes);
        Progress progress;
        for (const DemandFit& fit : fitAll(readSales(input, {}, progress).items, progress)) {
            require(std::isfinite(fit.demand.meanAt(1)), "a fit is finite");
        }
    } catch (const SheetError&) {
        // A refusal is a good outcome.
    }
}

void checkNumbers(std::string_view text, DecimalMark mark) {
    if (const std::optional<double> value = parseNumber(text, mark)) {
        require(parseNumber(numberText(*value, mark), mark) == value, "a number reads back exactly");
    }
    try {
        const std::vector<double> values = parseValues(text, mark, 100);
        require(parseValues(valuesText(values, mark), mark, 100).size() == values.size(), "a list reads back");
    } catch (const SheetError&) {
        // As above.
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
    checkSales(bytes);
    checkNumbers(bytes.substr(bytes.find_last_of(";\n") + 1), mark);
    splitCopiedCells(bytes);
    return 0;
}
