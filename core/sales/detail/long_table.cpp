#include "core/sales/detail/long_table.h"

#include "core/sales/detail/measures.h"
#include "core/sales/recognition.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <future>

namespace pricelot::detail {
namespace {

std::string rowsOmitted(Omission omission, std::size_t count) {
    switch (omission) {
    case Omission::Heading:
        return sayCount("%n row(s) of headings", count);
    case Omission::Total:
        return sayCount("%n row(s) of totals", count);
    case Omission::Cancelled:
        return sayCount("%n row(s) cancelled or refunded", count);
    case Omission::Free:
        return sayCount("%n row(s) free of charge", count);
    case Omission::EmptyCell:
        return sayCount("%n row(s) without a figure", count);
    case Omission::NoUnits:
        break;
    }
    return sayCount("%n row(s) with money but no units", count);
}

std::string omissionsInWords(const SalesRows& rows) {
    std::vector<std::string> parts;
    parts.reserve(rows.omitted.size());
    for (const auto& [omission, count] : rows.omitted) {
        parts.push_back(rowsOmitted(omission, count));
    }
    return say("left out %1", sayList(parts));
}

std::vector<Notice> noticesOn(const SalesRows& rows) {
    std::vector<Notice> notices;
    notices.reserve(rows.problems.size());
    for (const std::string& problem : rows.problems) {
        notices.push_back({problem});
    }
    if (rows.unreadable > rows.problems.size()) {
        notices.push_back({sayCount("%n row(s) in all could not be read and were left out", rows.unreadable)});
    }
    if (!rows.omitted.empty()) {
        notices.push_back({omissionsInWords(rows)});
    }
    if (rows.returns > 0) {
        notices.push_back({sayCount("returns are taken off the sales of their period: %n row(s)", rows.returns)});
    }
    return notices;
}

std::vector<std::size_t> numberColumnsOf(const SalesLayout& layout) {
    using enum SalesField;
    std::vector<std::size_t> columns;
    for (const SalesField field : {Price, Units, Cost, Revenue, Discount, Promotion}) {
        if (const std::optional<std::size_t> cell = layout.cellOf(field)) {
            columns.push_back(*cell);
        }
    }
    return columns;
}

/// One core splits the next rows while the other reads those before them.
void readAllRows(TableReader& table, SalesRowReader& reader, Progress& progress) {
    using Batches = std::vector<std::vector<Row>>;
    const auto splitNext = [&](Batches batches) {
        // Rows are freed by the thread that makes the next, which spares the allocator its locks.
        batches.clear();
        while (batches.size() < 8) {
            if (batches.emplace_back(table.nextRows()).empty()) {
                batches.pop_back();
                break;
            }
        }
        return batches;
    };
    Batches done;
    for (Batches batches = splitNext({}); !batches.empty() && !progress.isCancelled();) {
        const DecimalMark mark = table.mark();
        progress.report(table.fractionRead());
        std::future<void> reading = std::async(std::launch::async, [&] {
            for (const std::vector<Row>& rows : batches) {
                for (const Row& row : rows) {
                    reader.add(row, mark);
                }
            }
        });
        Batches next = splitNext(std::move(done));
        reading.get();
        done = std::exchange(batches, std::move(next));
    }
}

} // namespace

TableReader salesTable(QIODevice& device, const SalesOptions& options) {
    const auto isKnown = [&](std::string_view header) {
        return isSalesHeader(header) || isPeriodHeader(header) ||
               std::ranges::any_of(options.columns,
                                   [&](const auto& chosen) { return !header.empty() && chosen.second == header; });
    };
    FileOptions file = options.file;
    file.mostColumns = mostWideColumns;
    return {device, file, isKnown, isDatedSales};
}

LongTable::LongTable(TableReader& table, const SalesOptions& options, Purpose purpose, Progress& progress)
    : layout(findSalesColumns(table, options, purpose)), rows(layout.namedUnit) {
    table.setNumberColumns(numberColumnsOf(layout));
    SalesRowReader reader(table.header(), layout, rows);
    readAllRows(table, reader, progress);
    if (progress.isCancelled()) {
        return;
    }
    if (rows.items.empty()) {
        if (!rows.problems.empty()) {
            throw SheetError(say("there are no sales below the header that can be read: %1", rows.problems.front()));
        }
        const std::string cause = rows.omitted.empty() ? "" : ": " + omissionsInWords(rows);
        throw SheetError(say("there are no sales below the header") + cause);
    }
    conversions_ = unifyMeasures(rows, layout.has(SalesField::Price));
    notices_ = table.noticeList();
    notices_.push_back({inWords(layout, table.header())});
}

std::vector<Notice> LongTable::noticesBefore(const std::vector<Notice>& later) const {
    std::vector<Notice> notices = notices_;
    for (const std::vector<Notice>& more : {layout.notices, noticesOn(rows), conversions_, later}) {
        notices.insert(notices.end(), more.begin(), more.end());
    }
    return notices;
}

} // namespace pricelot::detail
