#include "core/table/detail/csv/csv_parser.h"

#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

namespace pricelot::detail {

void refuseLongRow(std::size_t line, std::string_view remark) {
    throw TooLargeError(say("the row at line %1 is longer than 1 MB, which is the limit", line) + std::string(remark));
}

void refuseWideRow(std::size_t line) {
    throw TooLargeError(say("line %1 is too wide: the limit is 1,000 columns, or 5,000 in a sales history", line));
}

std::size_t countLineEnds(std::string_view text) {
    std::size_t count = 0;
    char previous = 0;
    for (const char character : text) {
        count += static_cast<std::size_t>(character == '\r' || (character == '\n' && previous != '\r'));
        previous = character;
    }
    return count;
}

void CsvParser::feed(std::string_view text, std::deque<Row>& rows) {
    pending_ += text;
    // Only whole lines are read, and a last CR may be half of a line end.
    std::string_view lines = pending_;
    if (lines.ends_with('\r')) {
        lines.remove_suffix(1);
    }
    takeRows(lines.substr(0, lines.find_last_of("\r\n") + 1), rows);
    if (pending_.size() > 2 * mostRowBytes || (!isInQuotes_ && pending_.size() > mostRowBytes + 1)) {
        refuseLongRow(line_, isInQuotes_ ? "; " + say("it may have an open quote") : "");
    }
}

void CsvParser::finish(std::deque<Row>& rows) {
    if (!pending_.empty() && !pending_.ends_with('\n')) {
        pending_ += '\n';
    }
    takeRows(pending_, rows);
    if (pending_.empty()) {
        return;
    }
    const std::string line = std::to_string(line_ + linesInRow_);
    if (countLineEnds(trimmed(quoted_)) > 0) {
        throw SheetError(
            say("line %1 has an open quote that is never closed, so the rest of the file cannot be read", line));
    }
    // With its quote, as typed, a number that was cut short can never pass for a whole one.
    cells_.append('"' + std::string(trimmed(quoted_)));
    rows.push_back({cells_, line_});
    rows.back().markDamaged(
        {translatable("line %1 has an open quote that is never closed; the file may be cut off"), {line}});
    pending_.clear();
}

void CsvParser::takeRows(std::string_view lines, std::deque<Row>& rows) {
    std::size_t taken = 0;
    isInQuotes_ = false;
    while (taken < lines.size() && !isInQuotes_) {
        const std::optional<std::size_t> length = takeRow(lines.substr(taken));
        isInQuotes_ = !length;
        if (length) {
            if (blankRows_ == BlankRows::Keep || !cells_.isBlank()) {
                rows.push_back({cells_, line_});
            }
            line_ += linesInRow_ + 1;
            taken += *length;
        }
    }
    pending_.erase(0, taken);
}

std::optional<std::size_t> CsvParser::takeRow(std::string_view text) {
    cells_.clear();
    linesInRow_ = 0;
    for (std::size_t start = 0;;) {
        if (cells_.size() == mostColumns) {
            refuseWideRow(line_);
        }
        const std::optional<std::size_t> end = takeCell(text, start);
        if (!end) {
            return std::nullopt;
        }
        if (cells_.bytes() + cells_.size() > mostRowBytes + 1) {
            refuseLongRow(line_);
        }
        start = *end + 1;
        if (text[*end] != delimiter_) {
            return start + static_cast<std::size_t>(text.substr(*end, 2) == "\r\n");
        }
    }
}

std::optional<std::size_t> CsvParser::takeCell(std::string_view text, std::size_t start) {
    const std::size_t first = isDigit(text[start]) ? start : afterSpaces(text, start);
    if (text[first] == '"' && (first == start || closesOnThisLine(text, first + 1))) {
        return takeQuotedCell(text, start, first);
    }
    return takePlainCell(text, start, first);
}

std::size_t CsvParser::takePlainCell(std::string_view text, std::size_t start, std::size_t from) {
    while (!endsCell(text[from])) {
        ++from;
    }
    cells_.append(text.substr(start, from - start));
    return from;
}

std::optional<std::size_t> CsvParser::takeQuotedCell(std::string_view text, std::size_t start, std::size_t quote) {
    quoted_.clear();
    bool isKnownToClose = false;
    for (std::size_t from = quote + 1;; from = quote + 1) {
        quote = text.find('"', from);
        quoted_ += text.substr(from, quote - from);
        if (quote == std::string_view::npos) {
            return std::nullopt;
        }
        if (text[quote + 1] == '"') {
            ++quote;
        } else if (const std::size_t end = afterSpaces(text, quote + 1); endsCell(text[end])) {
            linesInRow_ += countLineEnds(quoted_);
            cells_.append(quoted_);
            return end;
        } else if (isKnownToClose || closesOnThisLine(text, quote + 1)) {
            isKnownToClose = true;
        } else {
            linesInRow_ += countLineEnds(quoted_);
            return takePlainCell(text, start, quote);
        }
        quoted_ += '"';
    }
}

std::size_t CsvParser::afterSpaces(std::string_view text, std::size_t at) const {
    while ((text[at] == ' ' || text[at] == '\t') && text[at] != delimiter_) {
        ++at;
    }
    return at;
}

/// Whether a quote ends a cell before the line ends, and before another cell opens with one.
bool CsvParser::closesOnThisLine(std::string_view text, std::size_t from) const {
    for (std::size_t at = from; text[at] != '\n' && text[at] != '\r'; ++at) {
        if (text[at] == delimiter_ && text[afterSpaces(text, at + 1)] == '"') {
            const std::size_t next = afterSpaces(text, afterSpaces(text, at + 1) + 1);
            return endsCell(text[next]);
        }
        if (text[at] == '"' && text[at + 1] == '"') {
            ++at;
        } else if (text[at] == '"' && endsCell(text[afterSpaces(text, at + 1)])) {
            return true;
        }
    }
    return false;
}

} // namespace pricelot::detail
