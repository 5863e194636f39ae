#include "core/sheet/csv_writer.h"

#include "core/sheet/detail/text.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pricelot {

void CsvWriter::startFile() { out_ += style_.hasByteOrderMark ? "\xEF\xBB\xBF" : ""; }

void CsvWriter::startCell() {
    if (std::exchange(isInRow_, true)) {
        out_ += style_.delimiter;
    }
}

void CsvWriter::text(std::string_view cell) {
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
        startCell();
    } else if (style_.mark == DecimalMark::Comma && style_.delimiter == ',') {
        text(numberText(*value, style_.mark));
    } else {
        startCell();
        appendNumberText(out_, *value, style_.mark);
    }
}

void CsvWriter::endRow() {
    out_ += '\n';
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
            text != nullptr ? csv.text(*text) : csv.number(std::get<std::optional<double>>(cell));
        }
        csv.endRow();
    }
    return csv.take();
}

} // namespace pricelot
