#include "core/sales/detail/columns/sample.h"

#include "core/sales/detail/cells.h"
#include "core/table/detail/dates.h"
#include "core/table/detail/mark_votes.h"

namespace pricelot::detail {
namespace {

constexpr std::size_t cellsTried = 200;

bool hasTotalLabel(const Record& row) {
    for (std::size_t cell = 0; cell < row.size(); ++cell) {
        if (totalLabelOf(trimmed(row[cell])) == TotalLabel::Certain) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<std::size_t> headingIn(const Record& row) {
    std::optional<std::size_t> only;
    for (std::size_t cell = 0; cell < row.size(); ++cell) {
        if (!trimmed(row[cell]).empty()) {
            if (only) {
                return std::nullopt;
            }
            only = cell;
        }
    }
    // Further right, a lone number is a sum. In the first column it may be an item's code.
    if (only > 0U && parseTypedNumber(row[*only], DecimalMark::Point)) {
        return std::nullopt;
    }
    return only;
}

bool repeatsHeader(const Record& row, const Record& header) { return row == header; }

SalesSample::SalesSample(TableReader& table, std::size_t mostRows, std::optional<DecimalMark> mark)
    : header_(table.header()) {
    constexpr std::size_t mostCells = 1'000'000;
    mostRows = std::min(mostRows, mostCells / std::max<std::size_t>(header_.size(), 1));
    std::vector<Record> rows = table.peek(mostRows);
    isWholeFile_ = rows.size() < mostRows;
    for (Record& row : rows) {
        if (repeatsHeader(row, header_) || hasTotalLabel(row)) {
            continue;
        }
        const std::optional<std::size_t> heading = headingIn(row);
        if (!heading) {
            rows_.push_back(std::move(row));
            headingOfRow_.push_back(headings_.size() - 1);
        } else if (isClearlyADate(row[*heading])) {
            dateHeadings_ = heading;
        } else {
            headings_.emplace_back(trimmed(row[*heading]));
        }
    }
    MarkVotes votes(table.form().delimiter);
    for (std::size_t column = 0; column < header_.size(); ++column) {
        words_.emplace_back(header_[column]);
        isFormattedAsMoney_.push_back(!table.currencyShownIn(column).empty());
        for (std::size_t row = 0; row < std::min(size(), cellsTried); ++row) {
            votes.count(text(row, column), row);
        }
    }
    words_.emplace_back("");
    mark_ = mark.value_or(votes.winner().value_or(DecimalMark::Point));
}

std::string_view SalesSample::text(std::size_t row, std::size_t column) const {
    if (column == headingColumn()) {
        return headings_[headingOfRow_[row]];
    }
    return trimmed(rows_[row][column]);
}

std::vector<std::string_view> SalesSample::filledDown(std::size_t column) const {
    std::vector<std::string_view> texts;
    std::string_view last;
    for (std::size_t row = 0; row < size(); ++row) {
        if (const std::string_view cell = text(row, column); !cell.empty()) {
            last = cell;
        }
        texts.push_back(last);
    }
    return texts;
}

std::vector<double> SalesSample::numbers(std::size_t column) const {
    std::vector<double> values(size());
    for (std::size_t row = 0; row < size(); ++row) {
        values[row] = parseFigure(text(row, column), mark_).value_or(noValue);
    }
    return values;
}

double SalesSample::filledShare(std::size_t column) const {
    double filled = 0;
    for (std::size_t row = 0; row < size(); ++row) {
        filled += static_cast<double>(!text(row, column).empty());
    }
    return filled / std::max(1.0, static_cast<double>(size()));
}

double SalesSample::shareOf(std::size_t column, const std::function<bool(std::string_view)>& passes) const {
    double tried = 0;
    double passed = 0;
    for (std::size_t row = 0; row < size() && tried < cellsTried; ++row) {
        if (const std::string_view cell = text(row, column); !cell.empty()) {
            ++tried;
            passed += static_cast<double>(passes(cell));
        }
    }
    return passed / std::max(1.0, tried);
}

bool SalesSample::holdsNumbers(std::size_t column) const {
    return shareOf(column, [](std::string_view cell) {
               return std::ranges::any_of(std::array{DecimalMark::Point, DecimalMark::Comma}, [&](DecimalMark mark) {
                   return parseFigure(cell, mark) || parseQuantity(cell, mark);
               });
           }) >= 0.5;
}

bool SalesSample::showsCurrency(std::size_t column) const {
    return isFormattedAsMoney_[column] || words(column).has("money usd eur gbp chf") ||
           shareOf(column, hasCurrencySign) > 0;
}

} // namespace pricelot::detail
