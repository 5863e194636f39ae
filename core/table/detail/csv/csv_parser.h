#pragma once

#include "core/table/file_options.h"
#include "core/table/record.h"
#include "core/table/sheet_error.h"

#include <deque>
#include <optional>

namespace pricelot::detail {

inline constexpr std::size_t mostRowBytes = std::size_t{1} << 20;
/// In any table. `FileOptions` has the limit of each kind.
inline constexpr std::size_t mostColumns = mostWideColumns;

/// A row is too long or too wide.
class TooLargeError : public SheetError {
public:
    using SheetError::SheetError;
};

/// These throw `TooLargeError`.
[[noreturn]] void refuseLongRow(std::size_t line, std::string_view remark = {});
[[noreturn]] void refuseWideRow(std::size_t line);

/// Splits UTF-8 text into rows. Cells are not trimmed. Beyond RFC 4180 it allows spaces round a quoted cell and a lone
/// quote inside one, and keeps a cell such as `"Earl Grey" tea` as typed. To tell these apart it looks ahead.
class CsvParser {
public:
    enum class BlankRows { Drop, Keep };

    explicit CsvParser(char delimiter, BlankRows blankRows = BlankRows::Drop)
        : delimiter_(delimiter), blankRows_(blankRows) {}

    /// Adds the rows that this text completes. Throws `SheetError` at a limit, after adding the rows before it.
    void feed(std::string_view text, std::deque<Row>& rows);
    /// Adds the last row. A quote left open damages that row, or throws if it has swallowed others.
    void finish(std::deque<Row>& rows);

private:
    void takeRows(std::string_view lines, std::deque<Row>& rows);
    /// These return the place after what they took; empty if the text ends inside quotes.
    std::optional<std::size_t> takeRow(std::string_view text);
    std::optional<std::size_t> takeCell(std::string_view text, std::size_t start);
    std::optional<std::size_t> takeQuotedCell(std::string_view text, std::size_t start, std::size_t quote);
    std::size_t takePlainCell(std::string_view text, std::size_t start, std::size_t from);

    [[nodiscard]] bool endsCell(char character) const {
        return character == delimiter_ || character == '\n' || character == '\r';
    }
    [[nodiscard]] std::size_t afterSpaces(std::string_view text, std::size_t at) const;
    [[nodiscard]] bool closesOnThisLine(std::string_view text, std::size_t from) const;

    char delimiter_;
    BlankRows blankRows_;
    std::string pending_; ///< From the start of the first row that is not complete.
    Record cells_;
    std::string quoted_;
    std::size_t line_ = 1;
    std::size_t linesInRow_ = 0;
    bool isInQuotes_ = false;
};

std::size_t countLineEnds(std::string_view text);

} // namespace pricelot::detail
