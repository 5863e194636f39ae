#pragma once

#include "core/sheet/record.h"

#include <csv.h>

#include <deque>

namespace pricelot::detail {

inline constexpr std::size_t mostRowBytes = std::size_t{1} << 20;
inline constexpr std::size_t mostColumns = 1000;

/// Splits UTF-8 text into rows, with libcsv. Cells are not trimmed.
class CsvParser {
public:
    enum class BlankRows { Drop, Keep };

    explicit CsvParser(char delimiter, BlankRows blankRows = BlankRows::Drop);
    ~CsvParser();
    CsvParser(const CsvParser&) = delete;
    CsvParser& operator=(const CsvParser&) = delete;

    /// Adds the rows that this text completes. Throws `SheetError` at a limit, after adding the rows before it.
    void feed(std::string_view text, std::deque<Row>& rows);
    /// Adds the last row. A quote left open damages that row, or throws if it has swallowed others.
    void finish(std::deque<Row>& rows);

private:
    static void onCell(void* data, std::size_t size, void* self);
    static void onRowEnd(int terminator, void* self);
    void addCell(std::string_view cell);
    void endRow(int terminator);
    void refuseLongRow();

    csv_parser parser_{};
    std::deque<Row>* rows_ = nullptr;
    Record cells_;
    BlankRows blankRows_;
    std::size_t line_ = 1;
    std::size_t linesInRow_ = 0;
    bool isAfterReturn_ = false;
    std::string error_; ///< Held until libcsv returns: an exception cannot pass through C.
};

std::size_t countLineEnds(std::string_view text);

} // namespace pricelot::detail
