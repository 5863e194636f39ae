#include "core/table/detail/dialect.h"

#include "core/table/detail/csv/csv_parser.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"

#include <algorithm>

namespace pricelot::detail {
namespace {

struct Guess {
    std::size_t known = 0;
    std::size_t regularity = 0;
    std::size_t row = 0;

    /// At the wrong delimiter a quoted cell falls apart, and the words in it may pass for any number of headers.
    /// So among headers that are complete enough, the earliest wins.
    [[nodiscard]] bool beats(const Guess& other) const {
        constexpr std::size_t enough = 5;
        if (known != other.known && std::min(known, other.known) < enough) {
            return known > other.known;
        }
        if (known >= enough && row != other.row) {
            return row < other.row;
        }
        return regularity > other.regularity;
    }
};

template <typename Test> std::size_t countCells(const Record& cells, Test test) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        count += test(cells[i]) ? 1 : 0;
    }
    return count;
}

std::deque<Row> firstRows(std::string_view text, char delimiter) {
    constexpr std::size_t step = 4096;
    std::deque<Row> rows;
    CsvParser parser(delimiter);
    try {
        for (; !text.empty() && rows.size() <= mostTitleRows; text.remove_prefix(std::min(step, text.size()))) {
            parser.feed(text.substr(0, step), rows);
        }
        parser.finish(rows);
    } catch (const SheetError&) {
        // The rows so far are enough for a guess. Reading for real reports the error, if it holds.
        if (rows.empty()) {
            rows.push_back({{"", ""}});
        }
    }
    rows.resize(std::min(rows.size(), mostTitleRows + 1));
    return rows;
}

Guess guessHeader(const std::deque<Row>& rows, const HeaderTest& isKnownHeader) {
    Guess guess;
    const auto filled = [](const Row& row) {
        return countCells(row.cells, [](auto cell) { return !trimmed(cell).empty(); });
    };
    std::size_t fullest = 0;
    for (const Row& row : rows) {
        fullest = std::max(fullest, filled(row));
    }
    const auto isFull = [&](const Row& row) { return 2 * filled(row) > fullest; };
    guess.row = fullest == 0 ? 0 : static_cast<std::size_t>(std::ranges::find_if(rows, isFull) - rows.begin());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::size_t known = countCells(rows[i].cells, isKnownHeader);
        const std::size_t numbers =
            countCells(rows[i].cells, [](auto cell) { return parseTypedNumber(cell, DecimalMark::Point).has_value(); });
        // One known word may be a title, or the name of an item.
        if (known > guess.known && (known > 1 || (numbers == 0 && (isFull(rows[i]) || fullest <= 2)))) {
            guess = {.known = known, .row = i};
        }
    }
    if (guess.row < rows.size() && rows[guess.row].cells.size() > 1) {
        const std::size_t width = rows[guess.row].cells.size();
        guess.regularity =
            width *
            static_cast<std::size_t>(std::ranges::count(rows, width, [](const Row& row) { return row.cells.size(); }));
    }
    return guess;
}

/// "sep=;" on a line of its own, which Excel writes in quotes or with trailing delimiters at times.
std::optional<Dialect> delimiterHint(std::string_view start) {
    const std::string_view line = start.substr(0, start.find_first_of("\r\n"));
    const std::string_view hint = line.substr(line.starts_with('"') ? 1 : 0);
    if (hint.size() < 5 || !(hint.starts_with("sep=") || hint.starts_with("SEP=") || hint.starts_with("Sep=")) ||
        hint[4] == '"' || static_cast<unsigned char>(hint[4]) > '~' ||
        hint.find_first_not_of(std::string{hint[4], '"', ' ', ',', ';'}, 5) != std::string_view::npos) {
        return std::nullopt;
    }
    return Dialect{hint[4], line.size()};
}

} // namespace

HeaderPlace findHeaderRow(const std::deque<Row>& rows, const HeaderTest& isKnownHeader) {
    const Guess guess = guessHeader(rows, isKnownHeader);
    return {guess.row, guess.known};
}

Dialect findDialect(std::string_view start, const HeaderTest& isKnownHeader) {
    if (std::optional<Dialect> hinted = delimiterHint(start)) {
        hinted->titleRows =
            guessHeader(firstRows(start.substr(hinted->hintLength), hinted->delimiter), isKnownHeader).row;
        return *hinted;
    }
    Dialect dialect;
    std::optional<Guess> best;
    for (const char delimiter : {',', ';', '\t', '|'}) {
        const Guess guess = guessHeader(firstRows(start, delimiter), isKnownHeader);
        if (!best || guess.beats(*best)) {
            best = guess;
            dialect = {.delimiter = delimiter, .titleRows = guess.row};
        }
    }
    return dialect;
}

} // namespace pricelot::detail
