#pragma once

#include "core/sales/detail/columns/headers.h"
#include "core/table/detail/text.h"
#include "core/table/table_reader.h"

namespace pricelot::detail {

/// The place of a row's only text, if it has no other cell and is no number: the heading of a group of rows.
std::optional<std::size_t> headingIn(const Record& row);

/// Whether the row is the header again, as on each page of a report.
bool repeatsHeader(const Record& row, const Record& header);

/// The first rows of a sales file, by which its columns are told apart. Headings and totals are not among them.
class SalesSample {
public:
    SalesSample(TableReader& table, std::size_t mostRows, std::optional<DecimalMark> mark);

    [[nodiscard]] const Record& header() const { return header_; }
    [[nodiscard]] const Keywords& words(std::size_t column) const { return words_[column]; }
    [[nodiscard]] std::size_t size() const { return rows_.size(); }
    [[nodiscard]] bool isWholeFile() const { return isWholeFile_; }
    [[nodiscard]] DecimalMark mark() const { return mark_; }

    /// A column past the last, in which each row has the heading above it, unless that is a date.
    [[nodiscard]] std::size_t headingColumn() const { return header_.size(); }
    /// Whether dates stand as headings in this column.
    [[nodiscard]] bool hasDateHeadings(std::size_t column) const { return dateHeadings_ == column; }

    [[nodiscard]] std::string_view text(std::size_t row, std::size_t column) const;
    /// With each empty cell taking the text above it.
    [[nodiscard]] std::vector<std::string_view> filledDown(std::size_t column) const;
    /// `noValue` where there is none.
    [[nodiscard]] std::vector<double> numbers(std::size_t column) const;

    [[nodiscard]] double filledShare(std::size_t column) const;
    /// The share of the first few filled cells that pass; 0 if there is none.
    [[nodiscard]] double shareOf(std::size_t column, const std::function<bool(std::string_view)>& passes) const;
    [[nodiscard]] bool holdsNumbers(std::size_t column) const;
    [[nodiscard]] bool showsCurrency(std::size_t column) const;

private:
    Record header_;
    std::vector<Keywords> words_;
    std::vector<bool> isFormattedAsMoney_;
    std::vector<Record> rows_;
    std::vector<std::string> headings_{""};
    std::vector<std::size_t> headingOfRow_;
    std::optional<std::size_t> dateHeadings_;
    DecimalMark mark_ = DecimalMark::Point;
    bool isWholeFile_ = false;
};

} // namespace pricelot::detail
