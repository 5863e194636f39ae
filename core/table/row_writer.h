#pragma once

#include "core/table/detail/csv/csv_text.h"
#include "core/table/detail/workbook/typed_cells.h"

#include <variant>

namespace pricelot {

/// Builds rows for a `SheetOutput`, in whichever form the style asks for.
class RowWriter {
public:
    explicit RowWriter(CsvStyle style);

    /// Writes the byte-order mark, if the style has one.
    void startFile();
    void text(std::string_view cell);
    /// An empty cell for no value or NaN.
    void number(std::optional<double> value);
    /// A cell of the user's own, whose type is unknown.
    void carried(std::string_view cell, DecimalMark mark);
    void endRow();

    [[nodiscard]] const CsvStyle& style() const { return style_; }
    /// Hands over the rows so far.
    std::string take();

private:
    CsvStyle style_;
    std::variant<detail::TypedRows, detail::CsvText> rows_;
};

/// Its name in the first releases.
using CsvWriter = RowWriter;

} // namespace pricelot
