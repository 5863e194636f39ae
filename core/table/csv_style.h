#pragma once

#include "core/table/numbers.h"

namespace pricelot {

struct CsvStyle {
    char delimiter = ',';
    DecimalMark mark = DecimalMark::Point;
    bool hasByteOrderMark = false; ///< Excel needs one to read UTF-8.
    bool isForWorkbook = false;    ///< Set by `SheetOutput`, whose `RowWriter` then builds no CSV.

    /// What a spreadsheet expects where this mark is used: semicolons go with a decimal comma.
    static CsvStyle with(DecimalMark mark) { return {mark == DecimalMark::Comma ? ';' : ',', mark}; }
};

} // namespace pricelot
