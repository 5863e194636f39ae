#include "core/table/detail/csv/csv_text.h"

#include "core/table/detail/text.h"

#include <algorithm>

namespace pricelot::detail {

void CsvText::startFile() { out_ += style_.hasByteOrderMark ? "\xEF\xBB\xBF" : ""; }

void CsvText::startCell() {
    if (std::exchange(isInRow_, true)) {
        out_ += style_.delimiter;
    }
}

void CsvText::text(std::string_view cell) {
    startCell();
    // Every usual delimiter is quoted: a spreadsheet may split at one that is not ours.
    const bool needsQuotes = std::ranges::any_of(cell, [&](char each) {
        const bool isUsualDelimiter = (each == ',' || each == ';') && style_.delimiter != '\t';
        return isUsualDelimiter || each == '"' || each == '\t' || each == '\n' || each == '\r' ||
               each == style_.delimiter;
    });
    out_ += needsQuotes ? "\"" : "";
    out_ += needsApostrophe(cell) ? "'" : "";
    if (!needsQuotes) {
        out_ += cell;
        return;
    }
    for (const char each : cell) {
        out_.append(each == '"' ? 2 : 1, each);
    }
    out_ += '"';
}

void CsvText::number(double value) {
    if (style_.mark == DecimalMark::Comma && style_.delimiter == ',') {
        text(numberText(value, style_.mark));
    } else {
        startCell();
        appendNumberText(out_, value, style_.mark);
    }
}

void CsvText::endRow() {
    out_ += '\n';
    isInRow_ = false;
}

} // namespace pricelot::detail
