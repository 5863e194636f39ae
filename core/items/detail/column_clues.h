#pragma once

#include "core/items/column_reading.h"
#include "core/table/detail/words.h"

namespace pricelot::detail {

/// A sample cell that is a number.
struct SampleValue {
    std::string text;
    double number = 0;
    Unit unit;
};

/// What a column's header and first cells say about it.
struct ColumnClues {
    /// Of the header and of a row of units, with any % sign or currency that all the cells have.
    Wording wording;
    std::vector<SampleValue> values;
    bool hasOnlyText = false;
};

ColumnClues cluesOf(const ColumnReading& column, std::string_view unitBelow, const std::string& shownCurrency,
                    bool isSecondFormat);

/// The field's name, as a term of a phrase.
Phrase::Term termOf(Field field);

} // namespace pricelot::detail
