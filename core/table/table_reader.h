#pragma once

#include "core/table/file_options.h"
#include "core/table/notice.h"

#include <memory>

class QIODevice;

namespace pricelot {

namespace detail {
class RowStream;
}

/// The visible tabs of a workbook; none for any other file. May throw `SheetError`.
std::vector<std::string> tabsOf(QIODevice& device);

/// The cells of a block copied from a spreadsheet, blank rows included. May throw `SheetError`.
std::vector<Record> splitCopiedCells(std::string_view text);

/// Streams any CSV file or workbook that has a header: finds its encoding, its delimiter or its tab, its header row
/// and its decimal mark. A workbook's dates come as 2024-12-31. Every function may throw `SheetError`.
class TableReader {
public:
    TableReader(QIODevice& device, const FileOptions& options, const HeaderTest& isKnownHeader);
    /// Of a workbook's tabs it takes the first that is usable, or else the one with most known headers.
    TableReader(QIODevice& device, const FileOptions& options, const HeaderTest& isKnownHeader,
                const TableTest& isUsable);
    ~TableReader();
    TableReader(const TableReader&) = delete;
    TableReader& operator=(const TableReader&) = delete;

    [[nodiscard]] const Record& header() const { return header_; }
    /// The rows above the table that are not blank, and then the header.
    [[nodiscard]] const std::vector<Row>& topRows() const { return topRows_; }
    [[nodiscard]] FileForm form() const;
    /// The first rows, without taking them.
    std::vector<Record> peek(std::size_t count);
    /// Whether the file is short, and has nothing in this column.
    bool isKnownToBeEmpty(std::size_t column);

    /// The sign that a workbook shows beside the numbers of this column, which their cells do not hold.
    [[nodiscard]] std::string currencyShownIn(std::size_t column) const;

    /// The columns whose cells decide the decimal mark.
    void setNumberColumns(std::vector<std::size_t> columns) { numberColumns_ = std::move(columns); }
    /// Fixes the mark with the first rows, reading far ahead if need be, for a caller who writes decimals into them.
    void settleMarkAtOnce() { settlesMarkAtOnce_ = true; }
    /// The next few hundred rows; none at the end. A row with more cells than the header is marked as damaged.
    std::vector<Row> nextRows();
    /// Right for all rows given so far. It changes at most once, and only while no cell has depended on it.
    [[nodiscard]] DecimalMark mark() const;

    /// What was assumed or skipped, for the user to read.
    [[nodiscard]] const std::vector<Notice>& noticeList() const { return notices_; }
    void notify(Notice notice) { notices_.push_back(std::move(notice)); }
    /// The same with their advice, for the command line. One that is taken out does not come again.
    [[nodiscard]] std::vector<std::string>& notices();
    /// From 0 to 1; always 0 for a pipe.
    [[nodiscard]] double fractionRead() const;

private:
    void decideMark(std::size_t rowsToSettle);
    void widenHeader();
    void limitWidth(const Row& row) const;
    void inspect(Row& row);
    void fitWorkbookRow(Row& row);
    [[nodiscard]] bool hasOnlyEmptySurplus(const Record& cells) const;

    std::vector<Notice> notices_;
    std::vector<std::string> noticeTexts_;
    std::size_t noticesWorded_ = 0;
    std::unique_ptr<detail::RowStream> stream_;
    FileForm form_;
    std::vector<Row> topRows_;
    Record header_;
    std::vector<std::size_t> numberColumns_;
    std::optional<DecimalMark> mark_;
    bool settlesMarkAtOnce_ = false;
    std::size_t mostColumns_;
    std::size_t usualSize_ = 0;
    std::size_t rowNotices_ = 0;
};

} // namespace pricelot
