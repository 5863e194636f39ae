#pragma once

#include "core/sheet/numbers.h"

#include <variant>
#include <vector>

namespace pricelot {

struct CsvStyle {
    char delimiter = ',';
    DecimalMark mark = DecimalMark::Point;
    bool hasByteOrderMark = false; ///< Excel needs one to read UTF-8.
    bool isForWorkbook = false;    ///< Set by `SheetOutput`: what is built is then no text, but typed cells for it.

    /// What a spreadsheet expects where this mark is used: semicolons go with a decimal comma.
    static CsvStyle with(DecimalMark mark) { return {mark == DecimalMark::Comma ? ';' : ',', mark}; }
};

/// Builds CSV text. Text that a spreadsheet would run as a formula gets an apostrophe, which reading removes.
class CsvWriter {
public:
    explicit CsvWriter(CsvStyle style) : style_(style) {}

    /// Writes the byte-order mark, if the style has one.
    void startFile();
    void text(std::string_view cell);
    /// An empty cell for no value or NaN.
    void number(std::optional<double> value);
    /// A cell of the user's own, whose type is unknown. A workbook gets a number or a date if that loses nothing.
    void carried(std::string_view cell, DecimalMark mark);
    void endRow();

    [[nodiscard]] const CsvStyle& style() const { return style_; }
    /// Hands over the text so far.
    std::string take();

private:
    void startCell();

    CsvStyle style_;
    std::string out_;
    bool isInRow_ = false;
};

/// A small table of text and numbers, such as the data of a plot.
struct Table {
    using Cell = std::variant<std::optional<double>, std::string>;

    std::vector<std::string> headers{};
    std::vector<std::vector<Cell>> rows{};
};

std::string toCsv(const Table& table, CsvStyle style);

} // namespace pricelot
