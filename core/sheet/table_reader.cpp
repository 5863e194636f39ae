#include "core/sheet/table_reader.h"

#include "core/sheet/detail/mark_votes.h"
#include "core/sheet/detail/row_stream.h"
#include "core/sheet/detail/text.h"
#include "core/sheet/sheet_error.h"

#include <QIODevice>

namespace pricelot {
namespace {

constexpr std::size_t batchRows = 1024;
constexpr std::size_t batchBytes = std::size_t{512} * 1024;
constexpr std::size_t sampleRows = 16;
/// How far to read ahead for a cell that settles the decimal mark.
constexpr std::size_t lookaheadBytes = std::size_t{32} << 20;
constexpr std::size_t mostQuoteNotices = 5;

std::size_t footprintOf(const Row& row) { return sizeof(Row) + row.cells.bytes() + 4 * row.cells.size(); }

/// A stray quote makes one cell of everything up to the next quote.
bool looksLikeRows(std::string_view cell, char delimiter, std::size_t columns) {
    return detail::countLineEnds(cell) > 0 && columns > 2 &&
           static_cast<std::size_t>(std::ranges::count(cell, delimiter)) + 1 >= columns;
}

} // namespace

std::vector<Record> splitCopiedCells(std::string_view text) {
    std::deque<Row> rows;
    detail::CsvParser parser('\t', detail::CsvParser::BlankRows::Keep);
    parser.feed(text, rows);
    parser.finish(rows);
    std::vector<Record> records;
    for (Row& row : rows) {
        detail::removeApostrophes(row.cells);
        // A blank line is one empty cell.
        records.push_back(row.cells.size() > 0 ? std::move(row.cells) : Record{""});
    }
    return records;
}

TableReader::TableReader(QIODevice& device, const FileOptions& options, const HeaderTest& isKnownHeader)
    : device_(device), stream_(std::make_unique<detail::RowStream>(device, options.encoding, isKnownHeader, notices_)),
      mark_(options.decimalMark) {
    const std::size_t titleRows = stream_->dialect().titleRows;
    if (!stream_->has(titleRows + 1)) {
        throw SheetError("the file is empty: it has no header row");
    }
    const Row headerRow = stream_->take(titleRows + 1).back();
    if (!headerRow.damage.empty()) {
        throw SheetError(headerRow.damage);
    }
    header_ = headerRow.cells;
    if (titleRows > 0) {
        notices_.push_back("the header is on line " + std::to_string(headerRow.line) +
                           "; the rows above it were skipped");
    }
    stream_->has(sampleRows);
    const std::deque<Row>& rows = stream_->waiting();
    // Some programs end every row with a delimiter.
    usualSize_ = header_.size();
    if (rows.size() > 1) {
        const auto sizeOf = [](const Row& row) { return row.cells.size(); };
        usualSize_ = std::max(usualSize_, sizeOf(*std::ranges::min_element(rows, {}, sizeOf)));
    }
}

TableReader::~TableReader() = default;

FileForm TableReader::form() const {
    const detail::Dialect& dialect = stream_->dialect();
    return {dialect.delimiter, stream_->isUtf8(), dialect.titleRows > 0, dialect.hintLength > 0};
}

std::vector<Record> TableReader::peek(std::size_t count) {
    std::vector<Record> records;
    while (records.size() < count && stream_->has(records.size() + 1)) {
        records.push_back(stream_->waiting()[records.size()].cells);
    }
    return records;
}

bool TableReader::isKnownToBeEmpty(std::size_t column) {
    std::size_t bytes = 0;
    for (std::size_t i = 0; stream_->has(i + 1); ++i) {
        bytes += footprintOf(stream_->waiting()[i]);
        if (bytes > 4 * batchBytes || !detail::trimmed(stream_->waiting()[i].cells[column]).empty()) {
            return false;
        }
    }
    return true;
}

std::vector<Row> TableReader::nextRows() {
    std::size_t count = 0;
    for (std::size_t bytes = 0; count < batchRows && bytes < batchBytes && stream_->has(count + 1); ++count) {
        bytes += footprintOf(stream_->waiting()[count]);
    }
    if (!mark_) {
        decideMark(count);
    }
    std::vector<Row> rows = stream_->take(count);
    for (Row& row : rows) {
        inspect(row);
    }
    return rows;
}

double TableReader::fractionRead() const {
    const bool hasSize = !device_.isSequential() && device_.size() > 0;
    return hasSize ? static_cast<double>(device_.pos()) / static_cast<double>(device_.size()) : 0;
}

void TableReader::decideMark(std::size_t rowsToSettle) {
    detail::MarkVotes votes(stream_->dialect().delimiter);
    std::size_t bytes = 0;
    for (std::size_t i = 0;
         i < rowsToSettle || (votes.hasDoubt() && !votes.winner() && bytes < lookaheadBytes && stream_->has(i + 1));
         ++i) {
        const Row& row = stream_->waiting()[i];
        bytes += footprintOf(row);
        for (const std::size_t column : numberColumns_) {
            votes.count(row.cells[column], row.line);
        }
    }
    mark_ = votes.winner();
    if (!mark_ && votes.hasDoubt()) {
        if (!votes.mayAssumePoint()) {
            throw SheetError(votes.doubt() + "; settle it with --input-decimal point or --input-decimal comma",
                             Remedy::DecimalMark);
        }
        mark_ = DecimalMark::Point;
    }
}

bool TableReader::hasOnlyEmptySurplus(const Record& cells) const {
    for (std::size_t i = header_.size(); i < cells.size(); ++i) {
        if (!detail::trimmed(cells[i]).empty()) {
            return false;
        }
    }
    return true;
}

void TableReader::inspect(Row& row) {
    const char delimiter = stream_->dialect().delimiter;
    // Between commas, one empty cell too many may be the trace of a decimal comma that shifted the rest.
    const bool fits = row.cells.size() <= header_.size() ||
                      (hasOnlyEmptySurplus(row.cells) && (delimiter != ',' || row.cells.size() <= usualSize_));
    if (!fits && row.damage.empty()) {
        row.damage = "line " + std::to_string(row.line) + " has " + std::to_string(row.cells.size()) + " cells under " +
                     std::to_string(header_.size()) + " headers" +
                     (delimiter == ',' ? "; put a cell with a comma in quotes" : "");
    }
    if (!row.cells.contains('\n') && !row.cells.contains('\r')) {
        return;
    }
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        if (looksLikeRows(row.cells[i], delimiter, header_.size()) && quoteNotices_++ < mostQuoteNotices) {
            notices_.push_back("a quote on line " + std::to_string(row.line) + " makes one cell of " +
                               std::to_string(detail::countLineEnds(row.cells[i]) + 1) +
                               " lines that look like rows; check for a stray quote");
        }
    }
}

} // namespace pricelot
