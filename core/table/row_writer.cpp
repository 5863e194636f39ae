#include "core/table/row_writer.h"

#include <cmath>

namespace pricelot {

RowWriter::RowWriter(CsvStyle style) : style_(style) {
    if (!style.isForWorkbook) {
        rows_ = detail::CsvText(style);
    }
}

void RowWriter::startFile() {
    std::visit([](auto& rows) { rows.startFile(); }, rows_);
}

void RowWriter::text(std::string_view cell) {
    std::visit([&](auto& rows) { rows.text(cell); }, rows_);
}

void RowWriter::number(std::optional<double> value) {
    if (!value || std::isnan(*value)) {
        text({});
    } else {
        std::visit([&](auto& rows) { rows.number(*value); }, rows_);
    }
}

void RowWriter::carried(std::string_view cell, DecimalMark mark) {
    std::visit([&](auto& rows) { rows.carried(cell, mark); }, rows_);
}

void RowWriter::endRow() {
    std::visit([](auto& rows) { rows.endRow(); }, rows_);
}

std::string RowWriter::take() {
    return std::visit([](auto& rows) { return rows.take(); }, rows_);
}

} // namespace pricelot
