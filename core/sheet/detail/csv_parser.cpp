#include "core/sheet/detail/csv_parser.h"

#include "core/sheet/detail/text.h"
#include "core/sheet/sheet_error.h"

namespace pricelot::detail {

std::size_t countLineEnds(std::string_view text) {
    std::size_t count = 0;
    char previous = 0;
    for (const char character : text) {
        count += character == '\r' || (character == '\n' && previous != '\r') ? 1 : 0;
        previous = character;
    }
    return count;
}

CsvParser::CsvParser(char delimiter, BlankRows blankRows) : blankRows_(blankRows) {
    csv_init(&parser_, CSV_REPALL_NL);
    csv_set_delim(&parser_, static_cast<unsigned char>(delimiter));
    csv_set_space_func(&parser_, [](unsigned char) { return 0; });
    csv_set_blk_size(&parser_, mostRowBytes / 16);
}

CsvParser::~CsvParser() { csv_free(&parser_); }

void CsvParser::feed(std::string_view text, std::deque<Row>& rows) {
    rows_ = &rows;
    if (csv_parse(&parser_, text.data(), text.size(), onCell, onRowEnd, this) != text.size()) {
        error_ = "line " + std::to_string(line_) + ": " + csv_strerror(csv_error(&parser_));
    }
    if (cells_.bytes() + parser_.entry_pos > mostRowBytes) {
        refuseLongRow();
    }
    if (!error_.empty()) {
        throw SheetError(error_);
    }
}

void CsvParser::finish(std::deque<Row>& rows) {
    rows_ = &rows;
    // Only now strict: a stray quote inside a cell is harmless, but one left open is not.
    csv_set_opts(&parser_, CSV_REPALL_NL | CSV_STRICT | CSV_STRICT_FINI);
    if (csv_fini(&parser_, onCell, onRowEnd, this) != 0) {
        const std::size_t line = line_ + linesInRow_;
        const std::string problem = "line " + std::to_string(line) + " has an open quote that is never closed";
        const std::size_t before = rows.size();
        const std::size_t openCell = cells_.size();
        csv_set_opts(&parser_, CSV_REPALL_NL);
        csv_fini(&parser_, onCell, onRowEnd, this);
        if (rows.size() == before || countLineEnds(trimmed(rows.back().cells[openCell])) > 0) {
            throw SheetError(problem + ", so the rest of the file cannot be read");
        }
        // With its quote, as typed, a number that was cut short can never pass for a whole one.
        rows.back().cells.set(openCell, '"' + std::string(rows.back().cells[openCell]));
        rows.back().damage = problem + "; the file may be cut off";
    }
    if (!error_.empty()) {
        throw SheetError(error_);
    }
}

void CsvParser::onCell(void* data, std::size_t size, void* self) {
    static_cast<CsvParser*>(self)->addCell({static_cast<const char*>(data), size});
}

void CsvParser::onRowEnd(int terminator, void* self) { static_cast<CsvParser*>(self)->endRow(terminator); }

void CsvParser::addCell(std::string_view cell) {
    if (cells_.bytes() + cells_.size() + cell.size() > mostRowBytes) {
        refuseLongRow();
    } else if (cells_.size() == mostColumns && error_.empty()) {
        error_ = "line " + std::to_string(line_) + " has more than 1,000 columns, which is the limit";
    }
    if (error_.empty()) {
        cells_.append(cell);
        linesInRow_ += countLineEnds(cell);
    }
}

void CsvParser::endRow(int terminator) {
    const bool endsTheSameLine = terminator == '\n' && isAfterReturn_ && cells_.size() == 0;
    isAfterReturn_ = terminator == '\r';
    if (endsTheSameLine || !error_.empty()) {
        return;
    }
    if (blankRows_ == BlankRows::Keep || !cells_.isBlank()) {
        rows_->push_back({cells_, line_});
    }
    cells_.clear();
    line_ += linesInRow_ + 1;
    linesInRow_ = 0;
}

void CsvParser::refuseLongRow() {
    if (error_.empty()) {
        error_ = "the row at line " + std::to_string(line_) + " is longer than 1 MB, which is the limit" +
                 (parser_.quoted != 0 ? "; it may have an open quote" : "");
    }
}

} // namespace pricelot::detail
