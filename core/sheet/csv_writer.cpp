#include "core/sheet/csv_writer.h"

#include "core/sheet/detail/number_text.h"
#include "core/sheet/detail/text.h"
#include "core/sheet/detail/typed_cells.h"

#include <QDate>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pricelot {
namespace {

using detail::TypedCell;

TypedCell typedLosslessly(std::string_view cell, DecimalMark mark) {
    // A spreadsheet would show a longer number, such as a bar code, with an exponent.
    constexpr double longestShown = 1e11;
    const bool isPercentage = cell.ends_with('%');
    const std::string_view digits = cell.substr(0, cell.size() - static_cast<std::size_t>(isPercentage));
    if (const std::optional<double> value = parseNumber(digits, mark); value && std::abs(*value) < longestShown) {
        std::string shortest = numberText(*value, mark);
        const char point = mark == DecimalMark::Point ? '.' : ',';
        if (digits.size() > shortest.size() && shortest.find(point) == std::string::npos) {
            shortest += point;
        }
        // 4.50 is a number, but 0017 and 1e5 are codes.
        if (digits.starts_with(shortest) && digits.find_first_not_of('0', shortest.size()) == std::string_view::npos &&
            digits.find('e') == std::string_view::npos) {
            if (isPercentage) {
                return TypedCell{TypedCell::Kind::Percentage, {}, detail::withPointMoved(*value, -2)};
            }
            return TypedCell{TypedCell::Kind::Number, {}, *value};
        }
    }
    if (cell.size() == 10 && cell[4] == '-' && cell[7] == '-') {
        if (const QDate date = QDate::fromString(QString::fromUtf8(cell), Qt::ISODate); date.year() > 1900) {
            return {TypedCell::Kind::Date, {}, static_cast<double>(QDate(1899, 12, 30).daysTo(date))};
        }
    }
    return {TypedCell::Kind::Text, cell};
}

} // namespace

void CsvWriter::startFile() { out_ += style_.hasByteOrderMark ? "\xEF\xBB\xBF" : ""; }

void CsvWriter::startCell() {
    if (std::exchange(isInRow_, true)) {
        out_ += style_.delimiter;
    }
}

void CsvWriter::text(std::string_view cell) {
    if (style_.isForWorkbook) {
        TypedCell{TypedCell::Kind::Text, cell}.appendTo(out_);
        return;
    }
    startCell();
    // Every usual delimiter is quoted: a spreadsheet may split at one that is not ours.
    const bool needsQuotes = std::ranges::any_of(cell, [&](char each) {
        const bool isUsualDelimiter = (each == ',' || each == ';') && style_.delimiter != '\t';
        return isUsualDelimiter || each == '"' || each == '\t' || each == '\n' || each == '\r' ||
               each == style_.delimiter;
    });
    out_ += needsQuotes ? "\"" : "";
    out_ += detail::needsApostrophe(cell) ? "'" : "";
    if (!needsQuotes) {
        out_ += cell;
        return;
    }
    for (const char each : cell) {
        out_.append(each == '"' ? 2 : 1, each);
    }
    out_ += '"';
}

void CsvWriter::number(std::optional<double> value) {
    if (!value || std::isnan(*value)) {
        text({});
    } else if (style_.isForWorkbook && std::isfinite(*value)) {
        TypedCell{TypedCell::Kind::Number, {}, *value}.appendTo(out_);
    } else if (style_.isForWorkbook || (style_.mark == DecimalMark::Comma && style_.delimiter == ',')) {
        text(numberText(*value, style_.mark));
    } else {
        startCell();
        appendNumberText(out_, *value, style_.mark);
    }
}

void CsvWriter::carried(std::string_view cell, DecimalMark mark) {
    if (style_.isForWorkbook) {
        typedLosslessly(cell, mark).appendTo(out_);
    } else {
        text(cell);
    }
}

void CsvWriter::endRow() {
    if (style_.isForWorkbook) {
        TypedCell{TypedCell::Kind::RowEnd}.appendTo(out_);
    } else {
        out_ += '\n';
    }
    isInRow_ = false;
}

std::string CsvWriter::take() { return std::exchange(out_, {}); }

std::string toCsv(const Table& table, CsvStyle style) {
    CsvWriter csv(style);
    csv.startFile();
    for (const std::string& header : table.headers) {
        csv.text(header);
    }
    csv.endRow();
    for (const std::vector<Table::Cell>& row : table.rows) {
        for (const Table::Cell& cell : row) {
            const auto* text = std::get_if<std::string>(&cell);
            if (text != nullptr) {
                csv.text(*text);
            } else {
                csv.number(std::get<std::optional<double>>(cell));
            }
        }
        csv.endRow();
    }
    return csv.take();
}

} // namespace pricelot
