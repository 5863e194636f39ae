#pragma once

#include "core/sheet/numbers.h"
#include "core/sheet/record.h"

#include <functional>
#include <memory>

class QIODevice;

namespace pricelot {

namespace detail {
class RowStream;
}

/// What the user says about a file, where its contents may not settle it.
struct FileOptions {
    std::string encoding{};
    std::optional<DecimalMark> decimalMark{};
};

/// How a file is written, apart from its contents.
struct FileForm {
    char delimiter = ',';
    bool isUtf8 = true;
    bool hasTitleRows = false;
    bool hasDelimiterHint = false;
};

using HeaderTest = std::function<bool(std::string_view)>;

/// The cells of a block copied from a spreadsheet, blank rows included. May throw `SheetError`.
std::vector<Record> splitCopiedCells(std::string_view text);

/// Streams any CSV file that has a header: finds its encoding, its delimiter, its header row and its decimal mark.
/// Every function may throw `SheetError`.
class TableReader {
public:
    TableReader(QIODevice& device, const FileOptions& options, const HeaderTest& isKnownHeader);
    ~TableReader();
    TableReader(const TableReader&) = delete;
    TableReader& operator=(const TableReader&) = delete;

    [[nodiscard]] const Record& header() const { return header_; }
    [[nodiscard]] FileForm form() const;
    /// The first rows, without taking them.
    std::vector<Record> peek(std::size_t count);
    /// Whether the file is short, and has nothing in this column.
    bool isKnownToBeEmpty(std::size_t column);

    /// The columns whose cells decide the decimal mark.
    void setNumberColumns(std::vector<std::size_t> columns) { numberColumns_ = std::move(columns); }
    /// The next few hundred rows; none at the end. A row with more cells than the header is marked as damaged.
    std::vector<Row> nextRows();
    /// Right for all rows given so far. It changes at most once, and only while no cell has depended on it.
    [[nodiscard]] DecimalMark mark() const { return mark_.value_or(DecimalMark::Point); }

    /// What was assumed or skipped, for the user to read.
    [[nodiscard]] std::vector<std::string>& notices() { return notices_; }
    /// From 0 to 1; always 0 for a pipe.
    [[nodiscard]] double fractionRead() const;

private:
    void decideMark(std::size_t rowsToSettle);
    void inspect(Row& row);
    [[nodiscard]] bool hasOnlyEmptySurplus(const Record& cells) const;

    QIODevice& device_;
    std::vector<std::string> notices_;
    std::unique_ptr<detail::RowStream> stream_;
    Record header_;
    std::vector<std::size_t> numberColumns_;
    std::optional<DecimalMark> mark_;
    std::size_t usualSize_ = 0;
    std::size_t quoteNotices_ = 0;
};

} // namespace pricelot
