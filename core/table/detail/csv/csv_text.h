#pragma once

#include "core/table/csv_style.h"

#include <utility>

namespace pricelot::detail {

/// Builds CSV text. Text that a spreadsheet would run as a formula gets an apostrophe, which reading removes.
class CsvText {
public:
    explicit CsvText(CsvStyle style) : style_(style) {}

    void startFile();
    void text(std::string_view cell);
    void number(double value);
    void carried(std::string_view cell, DecimalMark /*mark*/) { text(cell); }
    void endRow();
    std::string take() { return std::exchange(out_, {}); }

private:
    void startCell();

    CsvStyle style_;
    std::string out_;
    bool isInRow_ = false;
};

} // namespace pricelot::detail
