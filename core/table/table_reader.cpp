#include "core/table/table_reader.h"

#include "core/table/detail/csv/csv_rows.h"
#include "core/table/detail/mark_votes.h"
#include "core/table/detail/text.h"
#include "core/table/detail/workbook/workbook_rows.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QIODevice>

namespace pricelot {
namespace {

constexpr std::size_t batchRows = 1024;
constexpr std::size_t batchBytes = std::size_t{512} * 1024;
constexpr std::size_t mostAddedColumns = 200;
constexpr std::size_t sampleRows = 16;
/// How far to read ahead for a cell that settles the decimal mark.
constexpr std::size_t lookaheadBytes = std::size_t{32} << 20;
constexpr std::size_t mostOddRowNotices = 5;

std::size_t footprintOf(const Row& row) { return sizeof(Row) + row.cells.bytes() + 4 * row.cells.size(); }

/// A stray quote makes one cell of everything up to the next quote.
bool looksLikeRows(std::string_view cell, char delimiter, std::size_t columns) {
    return detail::countLineEnds(cell) > 0 && columns > 2 &&
           static_cast<std::size_t>(std::ranges::count(cell, delimiter)) + 1 >= columns;
}

std::string withMarksSwapped(std::string_view cell) {
    std::string swapped(cell);
    for (std::size_t i = 0; i + 1 < swapped.size(); ++i) {
        if ((cell[i] == '.' || cell[i] == ',') && detail::isDigit(cell[i + 1])) {
            swapped[i] = cell[i] == '.' ? ',' : '.';
        }
    }
    return swapped;
}

} // namespace

std::vector<std::string> tabsOf(QIODevice& device) {
    std::vector<std::string> names;
    if (detail::isWorkbook(device)) {
        const std::unique_ptr<detail::Workbook> workbook = detail::openWorkbook(device);
        while (const std::optional<detail::Tab> tab = workbook->nextTab()) {
            if (tab->isVisible) {
                names.push_back(tab->name);
            }
        }
    }
    return names;
}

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
    : TableReader(device, options, isKnownHeader, {}) {}

TableReader::TableReader(QIODevice& device, const FileOptions& options, const HeaderTest& isKnownHeader,
                         const TableTest& isUsable)
    : mark_(options.decimalMark), mostColumns_(options.mostColumns) {
    if (detail::isWorkbook(device)) {
        stream_ = std::make_unique<detail::WorkbookRows>(device, options.tab, isKnownHeader, isUsable, notices_);
    } else {
        stream_ = std::make_unique<detail::CsvRows>(device, options.encoding, isKnownHeader, notices_);
        if (!options.tab.empty()) {
            notify({detail::say("this is no workbook, so it has no tab %1; it was read whole",
                                detail::inQuotes(options.tab))});
        }
    }
    form_ = stream_->form();
    const std::size_t titleRows = stream_->titleRows();
    if (!stream_->has(titleRows + 1)) {
        throw SheetError(detail::say("the file is empty: it has no header row"));
    }
    topRows_ = stream_->take(titleRows + 1);
    const Row headerRow = topRows_.back();
    if (!headerRow.damage.empty()) {
        throw SheetError(inWords(headerRow.damageFacts, TranslatedVocabulary()));
    }
    // What Pricelot added to a sheet does not count towards its limit.
    for (std::size_t i = 0; i < headerRow.cells.size() && mostColumns_ == options.mostColumns; ++i) {
        mostColumns_ += headerRow.cells[i] == "profit_bound" ? mostAddedColumns : 0;
    }
    limitWidth(headerRow);
    header_ = headerRow.cells;
    if (titleRows > 0) {
        notify({detail::say("the header is on line %1; the rows above it were skipped", headerRow.line)});
    }
    if (form_.isWorkbook) {
        widenHeader();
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

FileForm TableReader::form() const { return stream_->form(); }

std::string TableReader::currencyShownIn(std::size_t column) const { return stream_->currencyShownIn(column); }

DecimalMark TableReader::mark() const {
    if (form_.isWorkbook) {
        return DecimalMark::Point;
    }
    return mark_.value_or(DecimalMark::Point);
}

std::vector<std::string>& TableReader::notices() {
    while (noticesWorded_ < notices_.size()) {
        noticeTexts_.push_back(notices_[noticesWorded_++].withAdvice());
    }
    return noticeTexts_;
}

/// In a workbook a cell cannot slip, so one beyond the last header is in a column that has none.
void TableReader::widenHeader() {
    std::size_t bytes = 0;
    for (std::size_t i = 0; bytes < 4 * batchBytes && stream_->has(i + 1); ++i) {
        const Row& row = stream_->waiting()[i];
        limitWidth(row);
        bytes += footprintOf(row);
        if (row.cells.size() > header_.size()) {
            header_.set(row.cells.size() - 1, {});
        }
    }
}

void TableReader::limitWidth(const Row& row) const {
    if (row.cells.size() > mostColumns_) {
        detail::refuseWideRow(row.line);
    }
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
        limitWidth(row);
        if (form_.isWorkbook) {
            fitWorkbookRow(row);
        } else {
            inspect(row);
        }
    }
    return rows;
}

double TableReader::fractionRead() const { return stream_->fractionRead(); }

void TableReader::decideMark(std::size_t rowsToSettle) {
    detail::MarkVotes votes(form_.delimiter);
    const auto needsMark = [&] { return votes.hasDoubt() || (settlesMarkAtOnce_ && !form_.isWorkbook); };
    std::size_t bytes = 0;
    for (std::size_t i = 0;
         i < rowsToSettle || (needsMark() && !votes.winner() && bytes < lookaheadBytes && stream_->has(i + 1)); ++i) {
        const Row& row = stream_->waiting()[i];
        bytes += footprintOf(row);
        for (const std::size_t column : numberColumns_) {
            if (!form_.isWorkbook || std::ranges::count(row.numbersAsText, column) > 0) {
                votes.count(row.cells[column], row.line);
            }
        }
    }
    mark_ = votes.winner();
    if (!mark_ && needsMark()) {
        if (votes.hasDoubt() && !votes.mayAssumePoint()) {
            throw SheetError(Notice{votes.doubt(), "settle it with --input-decimal point or --input-decimal comma"},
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

void TableReader::fitWorkbookRow(Row& row) {
    for (const std::size_t cell : row.numbersAsText) {
        if (mark_ == DecimalMark::Comma && std::ranges::count(numberColumns_, cell) > 0) {
            row.cells.set(cell, withMarksSwapped(row.cells[cell]));
        }
    }
    if (row.cells.size() < header_.size()) {
        row.cells.set(header_.size() - 1, {});
    } else if (row.cells.size() > header_.size()) {
        if (!hasOnlyEmptySurplus(row.cells) && rowNotices_++ < mostOddRowNotices) {
            notify({detail::say("line %1 has a cell to the right of the table, which is left out", row.line)});
        }
        Record kept;
        while (kept.size() < header_.size()) {
            kept.append(row.cells[kept.size()]);
        }
        row.cells = std::move(kept);
    }
}

void TableReader::inspect(Row& row) {
    const char delimiter = form_.delimiter;
    // Between commas, one empty cell too many may be the trace of a decimal comma that shifted the rest.
    const bool fits = row.cells.size() <= header_.size() ||
                      (hasOnlyEmptySurplus(row.cells) && (delimiter != ',' || row.cells.size() <= usualSize_));
    if (!fits && row.damage.empty()) {
        row.markDamaged(
            {delimiter == ',' ? translatable("line %1 has %2 cells under %3 headers; put a cell with a comma in quotes")
                              : translatable("line %1 has %2 cells under %3 headers"),
             {detail::textTerm(row.line), detail::textTerm(row.cells.size()), detail::textTerm(header_.size())}});
    }
    if (!row.cells.contains('\n') && !row.cells.contains('\r')) {
        return;
    }
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        if (looksLikeRows(row.cells[i], delimiter, header_.size()) && rowNotices_++ < mostOddRowNotices) {
            notify({detail::say(
                "a quote on line %1 makes one cell of %2 lines that look like rows; check for a stray quote", row.line,
                detail::countLineEnds(row.cells[i]) + 1)});
        }
    }
}

} // namespace pricelot
